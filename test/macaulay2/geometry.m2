-- Sheaves, Frobenius and changes of field, each against what Macaulay2 computes for itself.
load "./planted.m2"
needsPackage "NormalToricVarieties"

trial("Cox rings", () -> for X in {hirzebruchSurface(1, CoefficientRing => ZZ/5), toricProjectiveSpace(2, CoefficientRing => ZZ/5)} do (
        S := ring X;
        -- The ideal of the irrelevant locus is the structure sheaf, and the quotient by it is zero.
        parts := {module ideal X, comodule ideal X, S^{degree S_0}, module cotangentSheaf X};
        L := summands sheaf(X, hidden parts);
        assert(rank \ L == {1, 1, 2} and all(L, F -> variety F === X and isIndecomposable F));
        assert(sort apply(take(L, 2), F -> degrees module F) == sort {{0 * degree S_0}, {-degree S_0}});
        G := changeBaseField(2, frobeniusPushforward(1, OO_X));
        assert(#summands G == 25 and rays variety G == rays X and degrees ring variety G == degrees S)))

trial("sheaves with torsion", () -> (
        X := hirzebruchSurface(1, CoefficientRing => ZZ/5);
        S := ring X;
        assert isIndecomposable sheaf(X, comodule ideal(S_0 * S_1));
        -- Two fibres, each twice: a twist by a fibre leaves them as they are.
        fibres := comodule ideal(S_0 * S_2);
        L := summands sheaf(X, hidden {fibres, fibres ** S^{degree S_0}, comodule ideal X});
        assert(#L == 4 and last \ isomorphismTally(L, Strict => true) == {2, 2});
        assert(#summands frobeniusPushforward(1, sheaf(X, fibres)) == 10)))

trial("a sheaf through a singular point", () -> (
        X := weightedProjectiveSpace({1, 1, 2}, CoefficientRing => ZZ/5);
        assert(isIndecomposable sheaf(X, coker matrix {{(ring X)_0}}) === null)))

trial("a variety that is not complete", () -> (
        X := normalToricVariety({{1, 0}, {0, 1}, {-1, -1}}, {{0, 1}, {1, 2}}, CoefficientRing => ZZ/5);
        assert try (summands sheaf(X, module ideal X); false) else true))

trial("maps of sheaves", () -> if isGlobalSymbol "SheafMap" then (
        S := ZZ/101[symbol u, symbol v, symbol w];
        T := module tangentSheaf Proj S;
        -- The operator == on maps of sheaves can miss that the inclusion of a truncation is the identity.
        isIdentity := f -> source f === target f and matrix f == inducedMap(module target f, source matrix f);
        point := coker matrix {{S_0, S_1}};
        for M in {hidden {T, S^1}, truncate(1, S^{0, 1}) ++ coker vars S, hidden {point, S^1}} do (
            F := sheaf M;
            L := summands F;
            assert(#L == 2 and all(2, i -> isWellDefined F_[i] and isWellDefined F^[i] and isIdentity(F^[i] * F_[i])));
            assert(isIdentity(F_[0] * F^[0] + F_[1] * F^[1]) and isWellDefined generalEndomorphism F))))

trial("pushforwards", () -> for K in {ZZ/2, GF 4, GF 8} do (
        c := if K === ZZ/2 then 1_K else K_0;
        R := K[symbol u, symbol v, symbol w, Degrees => {1, 1, 2}];
        R = R/(R_2^2 + c * R_0^3 * R_1);
        M := coker matrix {{R_0 + c * R_1}};
        for e in {1, 2} do (
            N := frobeniusPushforward(e, M);
            assert(ring N === frobeniusRing(e, R) and all(12, d -> hilbertFunction(d, N) == hilbertFunction(d, M)));
            -- It has the support of M, which shows that the coefficients got their roots.
            assert(((ring N)_0 + c * (ring N)_1) * id_N == 0);
            confirmMaps(N, summands N));
        N := frobeniusPushforward(1, frobeniusPushforward(1, M));
        assert(sort(shapeOf \ summands N) == sort(shapeOf \ summands frobeniusPushforward(2, M)));
        f := frobeniusPushforward(1, map(R^1, R^{-1}, {{R_0 + c * R_1}}));
        assert(isWellDefined f and isHomogeneous f and target f === frobeniusPushforward(1, R));
        assert(last \ isomorphismTally({coker f, frobeniusPushforward(1, M)}, Strict => true) == {2})))

trial("pushforwards at the origin", () -> (
        R := ZZ/2[symbol u, symbol v, symbol w];
        R = R/(R_0^2 * R_1 + R_0 * R_1^2 + R_0 * R_1 * R_2 + R_2^2);
        N := frobeniusPushforward(1, R);
        L := summands N;
        assert(rank \ L == {1, 1, 1, 1});
        confirmMaps(N, L)))

trial("maps of sheaves under Frobenius", () -> if isGlobalSymbol "SheafMap" then (
        S := ZZ/3[symbol u, symbol v, symbol w];
        f := sheaf map(S^1, S^{-1}, {{S_0}});
        g := frobeniusPushforward(1, f);
        assert(isWellDefined g and ker g == 0 and hilbertPolynomial coker g == hilbertPolynomial frobeniusPushforward(1, coker f));
        assert(matrix frobeniusPullback(1, f) == map(S^1, S^{-3}, {{S_0^3}}))))

trial("changes of field", () -> (
        P := ZZ/3[symbol t];
        for K in {GF 9, GF(P/(P_0^2 + 1))} do for L in {GF 81, GF(P/(P_0^4 + P_0 + 2))} do (
            R := K[symbol u, symbol v, symbol w];
            R = R/(R_2^2 - K_0 * R_0 * R_1);
            c := first select(1, {K_0, K_0 + 1}, c -> c^4 != 1);
            M := asSubquotient hidden usualParts(R_0, R_1, promote(c, R));
            N := changeBaseField(L, M);
            assert(coefficientRing ring N === L and poincare N === sub(poincare M, ring poincare N) and #summands N == 5);
            confirmMaps(N, summands N);
            F := changeBaseField(L, frobeniusPushforward(1, coker matrix {{R_0 + c * R_1}}));
            confirmMaps(F, summands F);
            assert(last \ isomorphismTally {F, coker presentation F} == {2}));
        Z := ZZ[symbol u, symbol v];
        M := coker matrix {{Z_0, Z_1}, {Z_1, Z_0}};
        assert(apply({QQ, ZZ/2}, L -> #summands changeBaseField(L, M)) == {2, 1})))
