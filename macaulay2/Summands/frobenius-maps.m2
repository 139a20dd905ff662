-- The Frobenius pushforward of a homomorphism. The engine's blocks do not say which elements their generators are, so
-- the map is written on the generators digit * e_i, for the monomials `digit` with all exponents below q.

-- The pushforward of a free module F over R is free on these, up to the equations of R. A sheaf keeps the degrees
-- that are divisible by q.
digitsOf := (q, F, isSheaf) -> (
    chart := chartOf ring F;
    digits := {{}};
    for x in chart#"variables" do digits = flatten apply(digits, digit -> apply(q, k -> append(digit, k)));
    found := flatten for i to numgens F - 1 list
        apply(digits, digit -> (i, digit, (degrees F)#i + sum(digit, chart#"degrees", times)));
    if isSheaf then select(found, (i, digit, d) -> all(d, k -> k % q == 0)) else found)

-- The polynomial ring of R as one ring, with the values in it of our names.
flatRing := R -> kept(R, "flat", () -> (
        chart := chartOf R;
        if chart#"isLocalRing" then error "expected a map over a quotient of a polynomial ring, not over a LocalRing";
        passageWith(R, S := ambientLike(R, chart#"field", 1), chart#"fieldChart"#"values", equations -> S)))

-- The pushforward of a matrix over that polynomial ring, with entries (row, column, text), as a matrix over T.
-- The term c * digit * u^q is c^(1/q) * u times the generator for that digit.
pushedEntries := (e, T, items, F, G, isSheaf) -> (
    R := ring F;
    q := frobeniusPower(e, R);
    (rows, columns) := (digitsOf(q, F, isSheaf), digitsOf(q, G, isSheaf));
    place := hashTable apply(#rows, k -> (rows#k#0, rows#k#1) => k);
    way := flatRing R;
    variables := (chartOf T)#"variables";
    root := (char R)^((-e) % (chartOf R)#"fieldChart"#"degree");
    polynomials := evaluate(way#"names", way#"images", last \ items);
    byColumn := partition(item -> item#1, apply(items, polynomials, (item, f) -> (item#0, item#1, listForm promote(f, way#"target"))));
    terms' := flatten flatten for j to #columns - 1 list (
        (column, digit, d) := columns#j;
        if not byColumn#?column then continue;
        apply(byColumn#column, item -> apply(item#2, (powers, c) -> (
                    total := powers + digit;
                    (place#(item#0, apply(total, k -> k % q)), j) => promote(c^root, T) * product(variables, total, (x, k) -> x^(k // q))))));
    free := digits -> T^(apply(digits, (i, digit, d) -> if isSheaf then apply(d, k -> -k // q) else -d));
    map(free rows, free columns, if #terms' == 0 then 0 else apply(pairs hashTable(plus, terms'), (at, f) -> at => f)))

-- The pushforward of M on the digits. Its relations are those of M, and the equations of the ring times each generator.
onDigits := (e, T, M, isSheaf) -> kept(M.cache, ("digits", e, isSheaf), () -> (
        (R, A) := (ring M, presentation M);
        way := flatRing R;
        equations := (chartOf R)#"equations";
        shifts := apply(evaluate(way#"names", way#"images", equations), degree);
        multiples := toList(0 ..< numgens M) ** toList(0 ..< #equations);
        items := join(entryTexts A, apply(#multiples, k -> (multiples#k#0, numcols A + k, equations#(multiples#k#1))));
        G := source A ++ R^(apply(multiples, (i, k) -> -(degrees M)#i - shifts#k));
        coker pushedEntries(e, T, items, cover M, G, isSheaf)))

-- An isomorphism from the pushforward on the digits to the engine's, where they are isomorphic graded modules.
-- It is chosen once for each module, so that the pushforward respects composition.
identification := (N, pushed) -> kept(N.cache, "identification", () -> (
        f := if isHomogeneous N and isHomogeneous pushed then findSplitInclusion(N, pushed);
        if f =!= null and coker f == 0 then f else id_N))

pushedMap := (e, T, f, isSheaf, push) -> (
    (M, N) := (target f, source f);
    if isSheaf and (not isHomogeneous f or any(degree f, d -> d != 0)) then error "expected a homogeneous map of degree 0";
    (M', N') := (onDigits(e, T, M, isSheaf), onDigits(e, T, N, isSheaf));
    g := map(M', N', pushedEntries(e, T, entryTexts cover f, cover M, cover N, isSheaf), Degree => degree f);
    identification(M', push M) * g * inverse identification(N', push N))

frobeniusPushforward(ZZ, Matrix) := Matrix => (e, f) ->
    pushedMap(e, frobeniusRing(e, ring f), f, false, M -> frobeniusPushforward(e, M))

if sheafMapType =!= null then (
    installMethod(frobeniusPushforward, ZZ, sheafMapType, (e, f) -> (
            X := variety f;
            sheaf(X, pushedMap(e, ring X, matrix f, true, M -> module frobeniusPushforward(e, sheaf(X, M))))));
    installMethod(frobeniusPullback, ZZ, sheafMapType, (e, f) -> (
            g := frobeniusPullback(e, matrix f);
            sheaf(varietyLike(variety f, ring g), g))))
