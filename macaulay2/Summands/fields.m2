-- Extension of scalars.

galoisField := memoize((p, n) -> keepingValues({getSymbol "a"}, () -> GF(p, n)))

-- Where the generators of K go in L: to themselves if L is built on K, and otherwise where the engine puts them.
imagesIn := (K, L) -> (
    if K === ZZ or isPrimeField K then return {};
    (small, large) := (fieldChart K, fieldChart L);
    if K === L or member(K, L.baseRings) then return apply(small#"values", a -> promote(a, L));
    reply := ask("embedding", {"source" => small#"data", "target" => large#"data"}, identity);
    images := hashTable apply(small#"floors", evaluate(large#"names", large#"values", toList reply#"images"), identity);
    -- A generator without a floor lies in the field below, and occurs in no text.
    apply(small#"names", name -> if images#?name then promote(images#name, L) else 0_L))

-- From ZZ and QQ the coefficients may also be reduced modulo a prime.
extensionOf := (R, L) -> kept(R, ("extension", L), () -> (
        fieldChart L;
        K := (outlineOf R)#"field";
        scalars := if char K == char L then imagesIn(K, L) else if K === ZZ then {} else apply((fieldChart K)#"names", name -> 0_L);
        passage(R, ambientLike(R, L, 1), scalars)))

-- There is a way between different characteristics only from ZZ or QQ, or where no coefficient has to take it.
checkedExtension := (R, L, hasCoefficients) -> (
    outline := outlineOf R;
    K := outline#"field";
    if char K != char L and K =!= ZZ and K =!= QQ and (hasCoefficients or #outline#"equations" > 0)
    then error("expected a field of characteristic ", toString char K, ", got ", toString L);
    extensionOf(R, L))

-- What the engine has built stays a recipe, in which the summands over the small field are reused.
withExtendedRecipe := (M, N, way) -> (
    subject := builtSubject M;
    if subject === null or char way#"source" != char way#"target" then return N;
    (small, large) := ((chartOf way#"source")#"fieldChart", (chartOf way#"target")#"fieldChart");
    images := hashTable apply(small#"names", way#"scalars", identity);
    outer := {"kind" => "extension", "field" => large#"data", "images" => apply(small#"floors", name -> textOf images#name)};
    knownAs(N, subjectWith(scale -> append(outer, "of" => subject#"recipe" scale), true)))

extendModule := (way, M) -> carryModule(way, if char way#"source" == char way#"target" and (outlineOf ring M)#"field" =!= ZZ then M else asCokernel M, 1)

-- The same toric variety over L, and the way into its Cox ring.
toricExtension := (X, L) -> kept(ring X, ("toric", L), () -> (
        toric := name -> borrowed("NormalToricVarieties", name);
        Y := (toric "normalToricVariety")(raysOf X, max X, CoefficientRing => L,
            Variable => X.cache.Variable, (toric "WeilToClass") => (toric "fromWDivToCl") X);
        scalars := (checkedExtension(ring X, L, true))#"scalars";
        (Y, passage(ring X, ring Y, scalars))))

changeBaseField = method()
changeBaseField(Ring, Module) := Module => (L, M) -> (
    if L === (outlineOf ring M)#"field" then return M;
    way := checkedExtension(ring M, L, not isFreeModule M);
    withExtendedRecipe(M, extendModule(way, M), way))

changeBaseField(Ring, Matrix) := Matrix => (L, f) -> (
    if L === (outlineOf ring f)#"field" then return f;
    carryMap(checkedExtension(ring f, L, true), f, 1, M -> changeBaseField(L, M)))

changeBaseField(Ring, CoherentSheaf) := CoherentSheaf => (L, F) -> (
    (X, R) := (variety F, ring module F);
    if L === (outlineOf R)#"field" then return F;
    (Y, way) := if isToric X then toricExtension(X, L) else (null, checkedExtension(R, L, true));
    if Y === null then Y = varietyLike(X, way#"target");
    withExtendedRecipe(F, sheaf(Y, extendModule(way, module F)), way))

-- The field with p^n elements, as in DirectSummands: n is the degree over the prime field.
changeBaseField(ZZ, Module) := changeBaseField(ZZ, CoherentSheaf) := changeBaseField(ZZ, Matrix) := (n, M) -> (
    K := (outlineOf ring moduleOf M)#"field";
    if char K == 0 then error "expected a finite field; in characteristic 0 name the extension, as in toField(QQ[i]/(i^2+1))";
    d := (fieldChart K)#"degree";
    if n < 1 or n % d != 0 then error("expected a positive multiple of ", toString d, ", the degree of the field, got ", toString n);
    if n == d then M else changeBaseField(galoisField(char K, n), M))

-- Assigning the new field to a name also assigns its generator, which must not take a name that is in use.
unusedSymbol = name -> if value getSymbol name === getSymbol name then getSymbol name else unusedSymbol(name | "'")

potentialExtension = method()
potentialExtension Module := potentialExtension CoherentSheaf := Ring => M -> (
    if isElementary M then return ring M;
    chart := chartOf ring moduleOf M;
    (K, field) := (chart#"field", chart#"fieldChart");
    found := (askAbout(M, "splittingField", {"module" => recipeOf M}))#"field";
    if found === null then error "no field could be named over which the summands split further";
    moduli := apply(toList (fieldsOf found)#"floors", floor -> toList (fieldsOf floor)#"modulus");
    n := product(moduli, modulus -> #modulus - 1);
    if n == field#"degree" then return K;
    if char K > 0 then return galoisField(char K, n);
    P := K(monoid[unusedSymbol "t"]);
    coefficients' := evaluate(field#"names", field#"values", last moduli);
    toField(P / ideal sum(#coefficients', k -> coefficients'#k * P_0^k)))
