-- A module or a sheaf as a recipe for the engine. A subject has:
--   "recipe"  a function from a scale to the recipe with all degrees multiplied by it;
--   "isOwn"   whether that is on the generators of the module, and not of another with the same sheaf.

presentationRecipe := (M, setting, geometry) -> (
    chart := chartOf ring M;
    startEngine();
    relations' := matrixJson apply(leavesOf M, presentation);
    degrees' := if chart#"isPositive" then degrees M else toList(numgens M : {0});
    scale -> {
        "kind" => "presentation",
        "setting" => setting,
        "ring" => ringJson(chart, scale, geometry),
        "degrees" => scale * degrees',
        "relations" => relations'})

subjectWith = (recipe, isOwn) -> hashTable {"recipe" => recipe, "isOwn" => isOwn}

isToric = X -> isOfType(X, "NormalToricVariety")

-- The package to which `rays` belongs depends on the version.
raysOf = X -> X#(first select(keys X, key -> toString key == "rays"))

-- A sheaf on an affine variety is its module.
isProjectiveSheaf = M -> instance(M, CoherentSheaf) and not instance(variety M, AffineVariety)

withoutTorsion := (M, B) -> (
    torsion := saturate(0_(ring M) * M, B);
    if torsion == 0 then M else M / torsion)

-- The engine knows a toric variety by its fan, and Proj by its ring.
sheafSubject := F -> (
    (X, M) := (variety F, module F);
    chart := chartOf ring M;
    if not chart#"isPositive" then error "Summands cannot work with this sheaf: the grading of its ring is not positive, so the variety is not complete";
    if isToric X then return subjectWith(presentationRecipe(M, "sheaf", {"fan" => {"rays" => raysOf X, "cones" => max X}}), true);
    N := if all(chart#"degrees", d -> d == {1}) then M else withoutTorsion(M, ideal chart#"variables");
    subjectWith(presentationRecipe(N, "sheaf", {}), N === M))

subjectOf = M -> (
    if not isProjectiveSheaf M then M = moduleOf M;
    kept((moduleOf M).cache, ("subject", varietyOf M), () -> if isProjectiveSheaf M then sheafSubject M
        else subjectWith(presentationRecipe(M, if isAlwaysLocal chartOf ring M then "local" else "graded", {}), true)))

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
