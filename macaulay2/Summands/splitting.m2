-- The summands of a module or a sheaf. A splitting has:
--   "parts"             the summands, as modules;
--   "maps"              a function from a position to the inclusion and the projection, as matrices between the covers;
--   "unit"              a function that gives the unit to which a projection and its inclusion compose;
--   "isOwn"             whether the maps are on the generators of the module, and not of another with the same sheaf;
--   "isIndecomposable"  true or false with a proof, and otherwise null.

splittingWith = (parts, maps, unit, isOwn, verdict) -> hashTable {
    "parts" => parts, "maps" => maps, "unit" => unit, "isOwn" => isOwn, "isIndecomposable" => verdict}

-- A splitting into summands that are all proved indecomposable, with inverse maps.
exactSplitting := (M, parts, maps) -> splittingWith(parts, maps, () -> 1_(ring M), true, #parts == 1)

unsplit := (M, verdict) -> splittingWith({M}, i -> (id_(cover M), id_(cover M)), () -> 1_(ring M), true, verdict)

-- The splitting of a module whose generators are those of the parts, in order.
blockwise := (M, parts) -> (
    places := ranges(numgens \ parts);
    exactSplitting(M, parts, i -> ((cover M)_(places#i), (cover M)^(places#i))))

elementarySplitting := M -> (
    found := cyclicParts M;
    exactSplitting(M, apply(found, (order, into, back) -> cyclicModule(ring M, order, into)), i -> drop(found#i, 1)))

-- The maps come in pages, the first time that one of a page is wanted.
fetchedMaps := (M, question, checksum) -> (
    chart := chartOf ring moduleOf M;
    known := new MutableHashTable;
    fetch := start -> (
        reply := askAbout(M, "maps", append(question, "from" => start));
        if reply#"checksum" != checksum then error "this is a fault of Summands: the maps belong to other summands than those listed";
        matrixAt := tableOf(chart, reply);
        unit := promote(first evaluate(chart#"names", chart#"values", {reply#"unit"}), chart#"ring");
        -- A unit at the origin may be one in the whole ring, as it is in a local ring.
        factor' := if unit == 1 or not isUnit unit then 1 else if chart#"isLocalRing" then 1 / unit else 1 // unit;
        known#"unit" = factor' * unit;
        scan(#reply#"maps", k -> (
                pair := fieldsOf reply#"maps"#k;
                known#(start + k) = () -> (matrixAt pair#"inclusion", factor' * matrixAt pair#"projection"))));
    (i -> (if not known#?i then fetch i; known#i()), () -> (if not known#?"unit" then fetch 0; known#"unit")))

report := (M, reply, classes, isFaithful, verbose) -> (
    chart := chartOf ring moduleOf M;
    reword := inUserNames chart;
    if verbose then scan(reply#"notes", note -> printerr reword note);
    if not chart#"isPositive" then warn "the grading is not positive, so the module is split at the origin and its summands are not graded";
    if not isFaithful then warn("the module was split, not its sheaf, whose summands may be fewer or may split further: "
        | "outside the standard grading the sections are found on the smooth part of a toric variety, and for a reflexive sheaf on a Cox ring");
    for k to #classes - 1 do if classes#k#?"reason" then
        warn("the summands at the positions " | toString positions(toList reply#"copies", c -> c == k)
            | " are not proved indecomposable: " | reword classes#k#"reason"))

-- The splitting that the engine found. `question` names the module to it again, for the maps.
splittingFromReply = (M, subject, question, reply, verbose) -> (
    chart := chartOf ring moduleOf M;
    classes := fieldsOf \ toList reply#"classes";
    modules := modulesFromJson(chart, reply, reply#"classes");
    isFaithful := not reply#"standsForSheaf";
    report(M, reply, classes, isFaithful, verbose);
    if isFaithful then for k to #classes - 1 do if not classes#k#?"reason" then (
        N := modules#k;
        for X in unique {null, varietyOf M} do keep(N.cache, ("splitting", X), unsplit(N, true)));
    parts := modules_(toList reply#"copies");
    verdict := if #parts == 0 then false
    else if isFaithful then (if #parts > 1 then false else if not classes#0#?"reason" then true);
    (maps, unit) := fetchedMaps(M, question, reply#"checksum");
    splittingWith(parts, maps, unit, subject#"isOwn" and reply#"onPresentation", verdict))

engineSplitting := (M, verbose) -> (
    blocks := if not isProjectiveSheaf M then lookUp((moduleOf M).cache, "blocks");
    subject := if blocks =!= null then subjectWith(blocks#"recipe", true) else subjectOf M;
    question := {"module" => asJson subject#"recipe" 1};
    reply := askAbout(M, "summands", question);
    found := splittingFromReply(M, subject, question, reply, verbose);
    if isProjectiveSheaf M then return found;
    M = moduleOf M;
    count := #found#"parts";
    if count == 0 and reply#"setting" == "local" and M != 0 then (
        warn "the module is not homogeneous and is zero at the origin, so it is left whole";
        unsplit(M, false))
    else if count == 1 then unsplit(M, found#"isIndecomposable")
    -- With as many summands as components that are not zero, each component is one. M_[i] then keeps its meaning.
    else if count > 1 and reply#"setting" == "graded" and reply#"complete" and lookUp(M.cache, "isBuilt") === null
    and #components M == count and all(components M, N -> N != 0) then blockwise(M, components M)
    else found)

-- A ring with a positive grading has no idempotents but 0 and 1.
isGradedFree := M -> instance(M, Module) and isFreeModule M and not isAlwaysLocal chartOf ring M and isHomogeneous ring M

splittingOf = (M, verbose) -> kept((moduleOf M).cache, ("splitting", varietyOf M), () -> (
        if isElementary M then elementarySplitting M
        else if isGradedFree M then blockwise(M, apply(degrees M, memoize(d -> (ring M)^{-d})))
        else engineSplitting(M, verbose)))

-- The list for the user. M_[i] and M^[i] belong to the last one that was made for M.
listed = (M, splitting) -> (
    keep((moduleOf M).cache, ("listed", varietyOf M), new MutableHashTable from splitting);
    parts := splitting#"parts";
    if #parts == 1 and instance(M, CoherentSheaf) then {M} else apply(parts, N -> like(M, N)))

-- DirectSummands has these options for its random search, which has no counterpart here.
searchOptions = {Limit => null, Strategy => null, Tries => null, Verbose => false}

directSummands = method(Options => searchOptions)
directSummands Module := directSummands CoherentSheaf := List => opts -> M -> listed(M, splittingOf(M, opts.Verbose))
directSummands Ring := directSummands SheafOfRings := List => opts -> R -> directSummands(R^1, opts)
directSummands Ideal := List => opts -> I -> directSummands(module I, opts)

isIndecomposable = method(Options => {Strategy => null, Verbose => false})
isIndecomposable Module := opts -> M -> M.cache.isIndecomposable = (splittingOf(M, opts.Verbose))#"isIndecomposable"
isIndecomposable CoherentSheaf := opts -> F -> (splittingOf(F, opts.Verbose))#"isIndecomposable"

splittingUnit = method()
splittingUnit Module := RingElement => M -> (
    last' := lookUp(M.cache, ("listed", null));
    (if last' =!= null then last' else splittingOf(M, false))#"unit"())
