-- A module or a sheaf as a recipe for the engine. A subject has:
--   "recipe"      a function from a scale to the recipe with all degrees multiplied by it;
--   "isOwn"       whether that is on the generators of the module, and not of another with the same sheaf;
--   "isFaithful"  whether the summands of the engine's module are those of the sheaf; null leaves that to the engine.

presentationRecipe := (M, setting) -> (
    chart := chartOf ring M;
    startEngine();
    relations' := matrixJson apply(leavesOf M, presentation);
    degrees' := if chart#"isPositive" then degrees M else toList(numgens M : {0});
    scale -> {
        "kind" => "presentation",
        "setting" => setting,
        "ring" => ringJson(chart, scale),
        "degrees" => scale * degrees',
        "relations" => relations'})

subjectWith = (recipe, isOwn, isFaithful) -> hashTable {"recipe" => recipe, "isOwn" => isOwn, "isFaithful" => isFaithful}

isToric = X -> isOfType(X, "NormalToricVariety")

-- A sheaf on an affine variety is its module.
isProjectiveSheaf = M -> instance(M, CoherentSheaf) and not instance(variety M, AffineVariety)

isIrrelevant := (N, B) -> N == 0 or saturate(annihilator N, B) == 1

-- The double dual, if it has the same sheaf. It is then the module of twisted global sections.
-- With K generating the dual and Z its relations, M -> M** is the map from coker A to ker Z^T that K^T induces.
reflexiveHull := (M, B) -> (
    if isFreeModule M then return M;
    A := presentation M;
    K := gens trim ker transpose A;
    hull := trim ker transpose syz K;
    torsion := subquotient(gens ker transpose K, A);
    missing := subquotient(gens hull, transpose K);
    if torsion == 0 and missing == 0 then M
    else if isIrrelevant(torsion, B) and isIrrelevant(missing, B) then hull)

withoutTorsion := (M, B) -> (
    torsion := saturate(0_(ring M) * M, B);
    if torsion == 0 then M else M / torsion)

-- The engine knows a sheaf on Proj by its ring. Only we know the irrelevant ideal of a toric variety.
sheafSubject := F -> (
    (X, M, R) := (variety F, module F, ring module F);
    chart := chartOf R;
    if not chart#"isPositive" then error "Summands cannot work with this sheaf: the grading of its ring is not positive, so the variety is not complete";
    B := if isToric X then ideal X else ideal chart#"variables";
    if all(chart#"degrees", d -> d == {1}) and (not isToric X or B == ideal vars R)
    then return subjectWith(presentationRecipe(M, "sheaf"), true, null);
    hull := if isToric X then reflexiveHull(M, B);
    N := if hull =!= null then hull else withoutTorsion(M, B);
    subjectWith(presentationRecipe(N, "sheaf"), N === M, if isToric X then hull =!= null))

subjectOf = M -> (
    if not isProjectiveSheaf M then M = moduleOf M;
    kept((moduleOf M).cache, ("subject", varietyOf M), () -> if isProjectiveSheaf M then sheafSubject M
        else subjectWith(presentationRecipe(M, if isAlwaysLocal chartOf ring M then "local" else "graded"), true, true)))

recipeOf = M -> (subjectOf M)#"recipe" 1

-- Records that the engine knows M by this subject, so that M is never sent as a matrix.
-- The blocks of such a sheaf are a module with the same summands, which is recorded for `summands` alone.
knownAs = (M, subject) -> (
    -- A free module that is no direct sum may be the one object R^n, which is everyone's.
    if isFreeModule moduleOf M and #components moduleOf M == 1 then return M;
    cache' := (moduleOf M).cache;
    keep(cache', ("subject", if isProjectiveSheaf M then variety M), subject);
    keep(cache', "isBuilt", true);
    if isProjectiveSheaf M then keep(cache', "blocks", subject);
    M)

-- The subject of a module or a sheaf that the engine has built, and null for any other.
builtSubject = M -> (
    cache' := (moduleOf M).cache;
    if lookUp(cache', "isBuilt") === null then null
    else if isProjectiveSheaf M then lookUp(cache', ("subject", variety M))
    else if lookUp(cache', "blocks") === null then subjectOf M)

askAbout = (M, op, arguments) -> ask(op, arguments, inUserNames chartOf ring moduleOf M)
