-- Rings like a given one, over another field or with other degrees, and the way of matrices and modules into them.

-- Runs `make` and gives back to these symbols the values that they had, which making a ring may change.
keepingValues = (symbols, make) -> (
    symbols = select(symbols, s -> instance(s, Symbol) and value s =!= s);
    before := value \ symbols;
    first(make(), scan(symbols, before, (s, x) -> s <- x)))

-- The polynomial ring over L with the variables of R, and their degrees multiplied by `scale`.
-- A tower becomes one ring, with its variables from the top level down.
ambientLike = (R, L, scale) -> (
    outline := outlineOf R;
    levels := outline#"polynomialRings";
    if #levels == 0 then return L;
    L(monoid[outline#"symbols",
            Degrees => scale * outline#"degrees",
            DegreeRank => degreeLength R,
            SkewCommutative => outline#"skew",
            Global => all(levels, P -> (options monoid P).Global),
            MonomialOrder => if #levels == 1 then (options monoid first levels).MonomialOrder else GRevLex]))

-- A way from R to a quotient of the polynomial ring S: each variable goes to the one in its place, and the generators
-- of the field to `scalars`. The equations of R go the same way, and a LocalRing stays one.
passage = (R, S, scalars) -> (
    outline := outlineOf R;
    K := outline#"field";
    n := #outline#"variables";
    names := join(namesFor("x", 0, n), if K === ZZ then {} else (fieldChart K)#"names");
    imagesIn := T -> apply(join(take((outlineOf S)#"variables", n), scalars), x -> promote(x, T));
    equations := apply(evaluate(names, imagesIn S, outline#"equations"), f -> promote(f, S));
    T := if #equations == 0 then S else S / ideal equations;
    if outline#"isLocalRing" then T = (borrowed("LocalRings", "localRing"))(T, ideal vars T);
    hashTable {"source" => R, "target" => T, "names" => names, "images" => imagesIn T, "scalars" => scalars})

carryElement := (way, f) -> promote(first evaluate(way#"names", way#"images", {textOf f}), way#"target")

-- The image of the entries of a matrix, between free modules whose degrees are multiplied by `scale`.
carryEntries := (way, A, scale) -> (
    (R, T) := (way#"source", way#"target");
    outline := outlineOf R;
    (rows, columns) := (numrows A, numcols A);
    B := if rows * columns == 0 then 0
    else if outline#"isLocalRing" then applyTable(entries A, f -> carryElement(way, numerator f) / carryElement(way, denominator f))
    else if isPrimeField outline#"field" and char R == char T then (map(T, R, way#"images")) map(R^rows, R^columns, A)
    else matrixFromTexts(T, rows, columns, entryTexts A, way#"names", way#"images");
    map(T^(-scale * degrees cover target A), T^(-scale * degrees cover source A), B, Degree => scale * degree A))

-- The image of a module on the same generators. That is its tensor product if the way is flat or it is a cokernel.
carryModule = (way, M, scale) -> (
    image' := memoize(N -> (
            if isFreeModule N then (way#"target")^(-scale * degrees N)
            else subquotient(
                if N.?generators then carryEntries(way, N.generators, scale),
                if N.?relations then carryEntries(way, N.relations, scale))));
    sumOf(way#"target", image' \ leavesOf M))

carryMap = (way, f, scale, carry) -> map(carry target f, carry source f, carryEntries(way, f, scale), Degree => scale * degree f)

asCokernel = M -> if M.?generators then coker presentation M else M

-- Spec or Proj of another ring, as X is of its own.
varietyLike = (X, T) -> if T === ring X then X else kept(T, ("variety", class X), () -> if instance(X, AffineVariety) then Spec T else Proj T)
