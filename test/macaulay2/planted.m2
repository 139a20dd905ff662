-- Plants a decomposition, hides it by changes of basis, and has Macaulay2 confirm what comes back.
needsPackage "Summands"

trial = (name, run') -> (setRandomSeed 1; run'(); print name)

-- A product of a lower and an upper triangular matrix with ones on the diagonal, homogeneous if F is graded.
automorphism = (F, entry) -> (
    n := numgens F;
    triangle := side -> map(F, F, (i, j) -> if i == j then 1 else if (i ? j) === side then entry((degrees F)#j - (degrees F)#i) else 0);
    triangle(symbol <) * triangle(symbol >))

scalarOf = R -> (
    K := R;
    while not isField K do K = coefficientRing K;
    generators' := apply(gens(K, CoefficientRing => if char K == 0 then QQ else ZZ), a -> promote(a, R));
    () -> (random 7 - 3) * 1_R + sum(generators', a -> (random 3) * a))

-- Not `random`, which is slow or wrong over some of these rings.
formOf = R -> (
    scalar := scalarOf R;
    variables := gens(R, CoefficientRing => (K := R; while not isField K do K = coefficientRing K; K));
    d -> if all(d, k -> k == 0) then scalar() else sum(select(variables, x -> x != 0 and degree x == d), x -> scalar() * x) + 0_R)

hidden = parts -> (
    A := presentation directSum parts;
    entry := formOf ring A;
    coker(automorphism(target A, entry) * A * automorphism(source A, entry)))

-- The same module as the image of a matrix in a cokernel, with a generator too many.
asSubquotient = M -> (
    P := automorphism(cover M, formOf ring M);
    subquotient(P | P_{0}, presentation M))

confirmMaps = (M, L) -> (
    u := splittingUnit M;
    assert all(L, N -> instance(N, Module) and ring N === ring M);
    assert all(#L, i -> isWellDefined M_[i] and isWellDefined M^[i] and source M_[i] === L#i and target M_[i] === M);
    assert all(#L, i -> all(#L, j -> M^[j] * M_[i] == if i == j then u * id_(L#i) else 0));
    assert(sum(#L, i -> M_[i] * M^[i]) == u * id_M))

shapeOf = N -> sort degrees prune N

confirmGraded = parts -> for M in {hidden parts, asSubquotient hidden parts} do (
    assert isHomogeneous M;
    L := summands M;
    assert(sort(shapeOf \ L) == sort(shapeOf \ parts));
    assert(splittingUnit M == 1 and all(L, isIndecomposable));
    assert all(#L, i -> isHomogeneous L#i and isHomogeneous M_[i] and isHomogeneous M^[i]);
    assert same apply({L, parts}, modules -> tally apply(modules, N -> entries gens gb annihilator N));
    confirmMaps(M, L))

-- The changes of basis are invertible at the origin only.
confirmLocal = (parts, x) -> (
    A := presentation directSum parts;
    R := ring A;
    scalar := scalarOf R;
    change := n -> automorphism(R^n, d -> scalar()) + x * (R^n)_{0} * (R^n)^{n - 1};
    M := coker(change numrows A * map(R^(numrows A), R^(numcols A), A) * change numcols A);
    L := summands M;
    assert(sort(numgens \ L) == sort(numgens \ parts) and all(L, isIndecomposable));
    confirmMaps(M, L))

-- Over any ring with two independent forms x, y of one degree. The third part splits when c is a square.
usualParts = (x, y, c) -> (
    R := ring x;
    {coker matrix {{x + c * y}}, coker matrix {{x + c * y}}, coker matrix {{x, c * y}, {y, x}}, coker matrix {{y^2}} ** R^{-degree x}})
