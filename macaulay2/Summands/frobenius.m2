-- The Frobenius map, with q = p^e. The engine builds the pushforward; the rest is substitution.

frobeniusPower = (e, R) -> (
    if not isCommutative R then error "the Frobenius map needs a ring with no skew variables";
    if char R == 0 then error "expected a ring of positive characteristic";
    if e < 0 then error("expected an iterate of Frobenius that is not negative, got ", toString e);
    (char R)^e)

-- The way into the same ring with its degrees multiplied by q.
regrading = (e, R) -> kept(R, ("regrading", e), () -> (
        q := frobeniusPower(e, R);
        chart := chartOf R;
        passage(R, ambientLike(R, chart#"field", q), chart#"fieldChart"#"values")))

frobeniusRing = method()
frobeniusRing(ZZ, Ring) := Ring => (e, R) -> (regrading(e, R))#"target"

-- The images of the generators of the field under the e-th power of its Frobenius automorphism, for any integer e.
conjugates := (e, R) -> (
    field := (chartOf R)#"fieldChart";
    apply(field#"values", a -> a^((char R)^(e % field#"degree"))))

-- The way that conjugates the coefficients. It leads back into R if that fixes the equations.
conjugation := (e, R) -> kept(R, ("conjugation", e), () -> (
        chart := chartOf R;
        images := join(chart#"variables", apply(conjugates(e, R), a -> promote(a, R)));
        if all(evaluate(chart#"names", images, chart#"equations"), f -> f == 0)
        then hashTable {"source" => R, "target" => R, "names" => chart#"names", "images" => images}
        else passage(R, if #chart#"polynomialRings" == 1 then first chart#"polynomialRings" else ambientLike(R, chart#"field", 1), conjugates(e, R))))

twisting := (e, R) -> (frobeniusPower(e, R); conjugation(e, R))

frobeniusTwist = method()
frobeniusTwist(ZZ, Ring) := Ring => (e, R) -> (twisting(e, R))#"target"
frobeniusTwist(ZZ, Module) := Module => (e, M) -> carryModule(twisting(e, ring M), M, 1)
frobeniusTwist(ZZ, Matrix) := Matrix => (e, f) -> carryMap(twisting(e, ring f), f, 1, M -> frobeniusTwist(e, M))
frobeniusTwist(ZZ, Ideal) := Ideal => (e, I) -> ideal frobeniusTwist(e, gens I)

-- A ring map of Macaulay2 fixes the field, so it is defined when the equations of its target have the q-th roots of
-- the coefficients.
frobeniusMap = method()
frobeniusMap(ZZ, Ring) := RingMap => (e, R) -> (
    q := frobeniusPower(e, R);
    way := conjugation(-e, R);
    map(way#"target", frobeniusRing(e, R), apply(take(way#"images", #(chartOf R)#"variables"), x -> x^q)))
frobeniusMap(Ring, ZZ) := RingMap => (R, e) -> frobeniusMap(e, R)

-- The way from R to itself that raises each element to the power q.
absoluteFrobenius := (e, R) -> (
    q := frobeniusPower(e, R);
    chart := chartOf R;
    hashTable {"source" => R, "target" => R, "names" => chart#"names", "images" => apply(chart#"values", x -> x^q)})

-- As in DirectSummands the result lies over the twisted ring. If that is another ring, the argument is twisted first.
overTwistedRing := (e, x) -> if frobeniusTwist(e, ring x) === ring x then x else frobeniusTwist(e, x)

pulledBack := (e, M) -> carryModule(absoluteFrobenius(e, ring M), asCokernel M, frobeniusPower(e, ring M))

frobeniusPullback = method()
frobeniusPullback(ZZ, Module) := Module => (e, M) -> if e == 0 then M else pulledBack(e, overTwistedRing(e, M))
frobeniusPullback(ZZ, Ring) := Module => (e, R) -> frobeniusPullback(e, R^1)
frobeniusPullback(ZZ, Ideal) := Module => (e, I) -> frobeniusPullback(e, quotient I)
frobeniusPullback(ZZ, Matrix) := Matrix => (e, f) -> if e == 0 then f else (
    f = overTwistedRing(e, f);
    carryMap(absoluteFrobenius(e, ring f), f, frobeniusPower(e, ring f), M -> pulledBack(e, M)))
frobeniusPullback(ZZ, CoherentSheaf) := CoherentSheaf => (e, F) -> (
    N := frobeniusPullback(e, module F);
    sheaf(varietyLike(variety F, ring N), N))

-- The sum of the blocks of a recipe, which come a page at a time.
blocksOf := (R, recipe) -> (
    chart := chartOf R;
    (done, count) := (0, 1);
    blocks := flatten while done < count list (
        reply := ask("blocks", {"module" => recipe, "from" => done}, inUserNames chart);
        (done, count) = (done + #reply#"blocks", reply#"count");
        modulesFromJson(chart, reply, reply#"blocks"));
    sumOf(R, select(blocks, N -> numgens N > 0)))

-- The engine gives a generator of degree d the degree floor(d/q). With all degrees multiplied by q beforehand, that is
-- the pushforward over frobeniusRing, in which each element keeps its degree.
pushedSubject := (e, M, stretch) -> (
    subject := subjectOf M;
    recipe := scale -> {"kind" => "pushforward", "iterate" => e, "of" => subject#"recipe"(stretch * scale)};
    subjectWith(recipe, true))

frobeniusPushforward = method()
frobeniusPushforward(ZZ, Module) := Module => (e, M) -> kept(M.cache, ("pushforward", e), () -> (
        subject := pushedSubject(e, M, frobeniusPower(e, ring M));
        knownAs(blocksOf(frobeniusRing(e, ring M), asJson subject#"recipe" 1), subject)))
frobeniusPushforward(ZZ, Ring) := Module => (e, R) -> frobeniusPushforward(e, R^1)
frobeniusPushforward(ZZ, Ideal) := Module => (e, I) -> frobeniusPushforward(e, quotient I)
frobeniusPushforward(ZZ, SheafOfRings) := CoherentSheaf => (e, O) -> frobeniusPushforward(e, O^1)
frobeniusPushforward(ZZ, CoherentSheaf) := CoherentSheaf => (e, F) -> (
    (X, M) := (variety F, module F);
    frobeniusPower(e, ring M);
    if e == 0 then F
    else if not isProjectiveSheaf F then sheaf(varietyLike(X, frobeniusRing(e, ring M)), frobeniusPushforward(e, M))
    else kept(M.cache, ("pushforward", e, X), () -> (
            subject := pushedSubject(e, F, 1);
            knownAs(sheaf(X, blocksOf(ring M, asJson subject#"recipe" 1)), subject))))
