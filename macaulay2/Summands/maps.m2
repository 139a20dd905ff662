-- M_[i] and M^[i] after `summands M`. They are fetched when they are asked for, since most lists are never followed by
-- one. For any other module or sheaf, and for an index that is not an integer, the methods of Macaulay2 apply.

-- The inclusion and the projection of the sum of the parts at these positions, as matrices between the covers.
coverMaps = (splitting, places) -> (
    found := apply(places, splitting#"maps");
    if #found == 1 then first found else (matrix {first \ found}, matrix apply(found, pair -> {last pair})))

-- The same as homomorphisms, for a splitting that is on the generators of M.
moduleMaps = (M, splitting, places) -> (
    N := sumOf(ring M, splitting#"parts"_places);
    if #places == 0 then return (map(M, N, 0), map(N, M, 0));
    (into, back) := coverMaps(splitting, places);
    (onCovers(M, N, into), onCovers(N, M, back)))

-- Where F is given by another module M than the sum S of the parts, the two agree from some degree d on.
-- This is (d, S, the isomorphism from the truncation of S into M, that from the truncation of M into S).
comparisonOf = (F, splitting) -> kept((module F).cache, ("comparison", variety F, splitting#"parts"), () -> (
        (M, parts) := (module F, splitting#"parts");
        if not hasSheafMaps variety F or degreeLength ring M > 1 then error("the summands are those of another module "
            | "with the same sheaf, and this version of Macaulay2 has no maps of sheaves on this variety");
        S := sumOf(ring M, parts);
        lowest := max apply(append(parts, M), N -> min flatten degrees N);
        for doubling to 10 do (
            d := lowest + 2^doubling - 1;
            (M', S') := (truncate(d, M), truncate(d, S));
            f := if poincare M' == poincare S' then findSplitInclusion(S', M');
            if f =!= null then return (d, S, inducedMap(M, M') * f, inducedMap(S, S') * inverse f));
        error "no isomorphism between the sheaf and the sum of its summands could be written down"))

-- f after g, where f is defined on a truncation only, from the degree d on.
afterTruncating = (d, f, g) -> (
    N := truncate(d, source g);
    f * ((g * inducedMap(source g, N)) // inducedMap(target g, source f)))

sheafMap = (G, F, f) -> if hasSheafMaps variety F then map(G, F, f) else f

sheafMaps = (F, splitting, places) -> (
    parts := splitting#"parts";
    if #parts == 1 and places == {0} then return 2 : sheafMap(F, F, id_(module F));
    G := like(F, sumOf(ring module F, parts_places));
    if splitting#"isOwn" then (
        (into, back) := moduleMaps(module F, splitting, places);
        return (sheafMap(F, G, into), sheafMap(G, F, back)));
    (d, S, fromSum, toSum) := comparisonOf(F, splitting);
    chosen := flatten (ranges(numgens \ parts))_places;
    (map(F, G, afterTruncating(d, fromSum, onCovers(S, module G, (cover S)_chosen)), d),
        map(G, F, onCovers(module G, S, (cover S)^chosen) * toSum, d)))

mapsOf = (M, splitting, places) -> (if instance(M, Module) then moduleMaps else sheafMaps)(M, splitting, places)

for T in {Module, CoherentSheaf} do scan({(symbol _, first), (symbol ^, last)}, (operator, side) -> (
        usual := lookup(operator, T, Array);
        installMethod(operator, T, Array, (M, w) -> (
                splitting := lookUp((moduleOf M).cache, ("listed", varietyOf M));
                if splitting === null or not all(w, i -> instance(i, ZZ)) then return usual(M, w);
                count := #splitting#"parts";
                if any(w, i -> i < 0 or i >= count) then error("expected the position of a summand, from 0 to ", toString(count - 1));
                side kept(splitting, w, () -> mapsOf(M, splitting, toList w))))))
