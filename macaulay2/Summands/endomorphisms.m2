-- Idempotents and general endomorphisms.

-- For each summand the endomorphism that projects onto it.
idempotentsOf := (M, verbose, complaint) -> (
    splitting := splittingOf(M, verbose);
    if #splitting#"parts" < 2 then error(complaint, ": ",
        if splitting#"isIndecomposable" === null then "no splitting is known" else "there is at most one summand");
    apply(#splitting#"parts", i -> times mapsOf(M, splitting, {i})))

findProjectors = method(Options => searchOptions)
findProjectors Module := findProjectors CoherentSheaf := List => opts -> M -> (
    if not isHomogeneous moduleOf M then error "expected a homogeneous module";
    idempotentsOf(M, opts.Verbose, "no projectors found"))

findIdempotents = method(Options => searchOptions)
findIdempotents Module := findIdempotents CoherentSheaf := List => opts -> M -> idempotentsOf(M, opts.Verbose, "no idempotent found")

-- The options are those of `random`, which DirectSummands accepts. The coefficients always come from the whole field.
generalEndomorphism = method(Options => options random)
generalEndomorphism Module := Matrix => opts -> M -> (
    if isElementary M then (
        H := Hom(M, M);
        return sum(numgens H, i -> random ring M * homomorphism H_{i}) + map(M, M, 0));
    reply := askAbout(M, "endomorphism", {"module" => recipeOf M, "seed" => random 2^30});
    onCovers(M, M, matrixFromJson(chartOf ring M, reply#"matrix")))

-- A sheaf may have endomorphisms that its module lacks. The sum of its summands has all of them.
generalEndomorphism CoherentSheaf := opts -> F -> (
    splitting := splittingOf(F, false);
    if splitting#"isOwn" or #splitting#"parts" == 0 or not hasSheafMaps variety F then return sheafMap(F, F, generalEndomorphism module F);
    (d, S, fromSum, toSum) := comparisonOf(F, splitting);
    map(F, F, fromSum * ((generalEndomorphism S * toSum) // inducedMap(S, source fromSum)), d))

-- An endomorphism of a summand, which is given by its projection, its inclusion or both.
generalEndomorphism(Module, Matrix, Matrix) := Matrix => opts -> (M, back, into) -> back * generalEndomorphism M * into
generalEndomorphism(Module, Matrix) := Matrix => opts -> (M, f) -> generalEndomorphism if source f === M then target f else source f
generalEndomorphism(Module, Matrix, Nothing) := Matrix => opts -> (M, back, into) -> generalEndomorphism target back
generalEndomorphism(Matrix, Nothing, Matrix) := Matrix => opts -> (f, back, into) -> generalEndomorphism source into
