-- The Frobenius pushforward of a homomorphism.

-- The engine presents the ends of the map on other generators than its blocks. This is an isomorphism from such an end
-- N to the pushforward of the module, where they are isomorphic graded modules, and otherwise the identity of N.
-- It depends on the module alone, so the pushforward respects composition.
identification := (N, pushed) -> (
    f := if isHomogeneous N and isHomogeneous pushed then findSplitInclusion(N, pushed);
    if f =!= null and coker f == 0 then f else id_N)

pushedMap := (e, T, f, ofSheaves, push) -> (
    (M, N) := (target f, source f);
    q := frobeniusPower(e, ring f);
    recipe := L -> (subjectOf L)#"recipe" if ofSheaves then 1 else q;
    reply := askAbout(M, "pushMap",
        {"source" => recipe N, "target" => recipe M, "matrix" => matrixJson {cover f}, "iterate" => e, "ofSheaves" => ofSheaves});
    chart := chartOf T;
    (M', N') := toSequence modulesFromJson(chart, reply, {reply#"target", reply#"source"});
    g := map(M', N', map(cover M', cover N', (tableOf(chart, reply)) reply#"matrix"), Degree => degree f);
    identified := (L, L') -> kept(L.cache, ("identification", e, ofSheaves, reply#"setting"), () -> identification(L', push L));
    identified(M, M') * g * inverse identified(N, N'))

frobeniusPushforward(ZZ, Matrix) := Matrix => (e, f) ->
    pushedMap(e, frobeniusRing(e, ring f), f, false, M -> frobeniusPushforward(e, M))

if sheafMapType =!= null then (
    installMethod(frobeniusPushforward, ZZ, sheafMapType, (e, f) -> (
            X := variety f;
            sheaf(X, pushedMap(e, ring X, matrix f, true, M -> module frobeniusPushforward(e, sheaf(X, M))))));
    installMethod(frobeniusPullback, ZZ, sheafMapType, (e, f) -> (
            g := frobeniusPullback(e, matrix f);
            sheaf(varietyLike(variety f, ring g), g))))
