-- Questions about several modules: which are isomorphic, and which is a summand of which.

requireSameRing := (M, N) -> if ring moduleOf M =!= ring moduleOf N or varietyOf M =!= varietyOf N then error "expected objects over the same ring"

-- The positions of modules over one ring, grouped by isomorphism.
classesOver := (L, opts) -> (
    if isElementary first L then return values partition(i -> ordersOf L#i, toList(0 ..< #L));
    if #L == 1 then return {{0}};
    reply := askAbout(first L, "classify", {"modules" => recipeOf \ L, "strict" => opts.Strict, "atOrigin" => not opts.Homogeneous});
    if not reply#"proved" then warn "some of the classes that are listed apart could not be compared, and may be isomorphic";
    toList \ toList reply#"groups")

tallyOptions := {Strategy => null, Homogeneous => true, Tries => null, Strict => false, Verbose => false}

isomorphismTally = method(Options => tallyOptions)
isomorphismTally List := List => opts -> L -> (
    if not all(L, M -> instance(M, Module) or instance(M, CoherentSheaf)) then error "expected a list of modules or coherent sheaves";
    counts := tally L;
    L = unique L;
    alike := values partition(i -> (ring moduleOf L#i, varietyOf L#i), toList(0 ..< #L));
    groups := sort flatten apply(alike, places -> apply(classesOver(L_places, opts), group -> places_group));
    apply(groups, group -> (L#(first group), sum(group, i -> counts#(L#i)))))

tallySummands = method(Options => tallyOptions)
tallySummands List := Tally => opts -> L -> new Tally from isomorphismTally(L, opts)

-- The splitting whose parts are the sums of these groups of parts.
grouped := (M, splitting, groups) -> (
    parts := apply(groups, group -> sumOf(ring moduleOf M, splitting#"parts"_group));
    splittingWith(parts, i -> coverMaps(splitting, groups#i), splitting#"unit", splitting#"isOwn", null))

elementaryGroups := (L, M) -> (
    (stock, groups, found) := (ordersOf M, {}, null);
    for N in L do if #ordersOf N > 0 then
        while (found = matchOrders(ordersOf N, stock, flatten groups)) =!= null do groups = append(groups, found);
    rest := toList(0 ..< #stock) - set flatten groups;
    if #rest > 0 then append(groups, rest) else groups)

directSummands(Module, Module) := directSummands(CoherentSheaf, CoherentSheaf) := List => opts -> (N, M) -> directSummands({N}, M, opts)
directSummands(List, Module) := directSummands(List, CoherentSheaf) := List => opts -> (L, M) -> (
    scan(L, N -> requireSameRing(N, M));
    if isElementary M then return listed(M, grouped(M, splittingOf(M, false), elementaryGroups(L, M)));
    recipe := asJson recipeOf M;
    reply := askAbout(M, "splitOff", {"module" => recipe, "known" => recipeOf \ L});
    question := {"module" => recipe, "atOrigin" => reply#"setting" == "local"};
    listed(M, grouped(M, splittingFromReply(M, subjectOf M, question, reply, opts.Verbose), toList \ toList reply#"groups")))

-- A split inclusion, or false if there is none, or null if that is not decided.
splitInclusion := (N, M) -> (
    requireSameRing(N, M);
    if isElementary M then (
        places := matchOrders(ordersOf N, ordersOf M, {});
        if places === null then return false;
        if #places == 0 then return map(M, N, 0);
        return onCovers(M, N, sum(places, cyclicParts N, (i, part) -> map(cover M, cover N, (cyclicParts M)#i#1 * part#2))));
    reply := askAbout(M, "splitInclusion", {"part" => recipeOf N, "module" => recipeOf M});
    if reply#"found" === true then onCovers(M, N, matrixFromJson(chartOf ring M, reply#"matrix")) else reply#"found")

findSplitInclusion = method(Options => {Tries => null})
findSplitInclusion(Module, Module) := opts -> (N, M) -> (
    f := splitInclusion(N, M);
    if f === null then warn "no split inclusion was found, but it is not proved that there is none";
    if f =!= false then f)

isDirectSummand = method(Options => searchOptions)
isDirectSummand(Module, Module) := opts -> (N, M) -> (
    f := splitInclusion(N, M);
    if instance(f, Matrix) then true else f)
