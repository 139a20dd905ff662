-- A planted decomposition over each kind of ring. Each c is not a square in its field.
load "./planted.m2"

trial("names and orders", () -> for order in {Lex, GLex, Eliminate 1, {1, 2}} do (
        R := ZZ/7[symbol x_(1,2), symbol e', symbol x1, MonomialOrder => order];
        R = R/(R_0^3 - R_1^2 * R_2 + R_2^3);
        confirmGraded usualParts(R_2, R_1, 3)))

trial("normal forms of another order", () -> (
        R := ZZ/7[symbol u, symbol v, symbol w, MonomialOrder => Lex];
        R = R/(R_0 * R_2 - R_1^2);
        confirmGraded {coker matrix {{R_1^70}}, coker matrix {{R_0}}}))

trial("the names of the protocol", () -> (
        R := (GF(9, Variable => symbol x0))[symbol a0, symbol y0];
        confirmGraded usualParts(R_0, R_1, promote((coefficientRing R)_0, R))))

trial("weights and multigradings", () -> for degs in {{2, 2, 3}, {{1, -2}, {1, -2}, {0, 1}}, {-1, -1, -2}} do (
        R := QQ[symbol u, symbol v, symbol w, Degrees => degs];
        confirmGraded usualParts(R_0, R_1, 2/3)))

trial("quotients of quotients", () -> (
        R := ZZ/2147483647[symbol u, symbol v, symbol w, symbol t];
        R = R/(R_2^2 - R_0 * R_3);
        R = R/R_3;
        confirmGraded usualParts(R_0, R_1, -1)))

trial("towers", () -> for joins in {true, false} do (
        A := QQ[symbol s, symbol t];
        A = A/(A_0^3 - A_1^3);
        R := A[symbol u, symbol v, Join => joins];
        (s', t') := (promote(A_0, R), promote(A_1, R));
        confirmGraded append(usualParts(R_0, R_1, 5), coker matrix {{s', t'}});
        confirmGraded usualParts(s', t', -1)))

trial("Galois fields", () -> (
        P := ZZ/3[symbol t];
        t' := P_0;
        -- Modulo t^2+1 the generator is a square, and t+1 is not. GF 7 has a generator too.
        for K in {GF 9, GF(5, 3, Variable => symbol w), GF(P/(t'^2 + 1)), GF(P/(t'^2 + t' + 2)), GF 7, GF(3, 21)} do (
            R := K[symbol u, symbol v];
            c := first select(1, {K_0, K_0 + 1}, c -> c^((K.order - 1) // 2) != 1);
            confirmGraded usualParts(R_0, R_1, promote(c, R));
            assert(#summands coker matrix {{R_0, c^2 * R_1}, {R_1, R_0}} == 2))))

trial("toField", () -> (
        P := QQ[symbol r];
        K := toField(P/(2 * P_0^2 - 1));
        r' := promote(P_0, K);
        Q := K[symbol j];
        P2 := QQ[symbol g, symbol h];
        P5 := ZZ/5[symbol z];
        for pair in {(K, P_0), (toField(Q/(Q_0^2 + 1)), P_0), (toField(P2/(P2_0^2 - 2, P2_1^2 - 3)), P2_0), (toField(P5/(P5_0^2 - 2)), P5_0)} do (
            R := (first pair)[symbol u, symbol v];
            c := promote(last pair, R);
            -- Macaulay2 has no Groebner bases over a tower of two such fields, so there it confirms nothing.
            if coefficientRing coefficientRing first pair =!= K then confirmGraded usualParts(R_0, R_1, c);
            assert(#summands coker matrix {{R_0, c * R_1}, {R_1, R_0}} == 1);
            assert(#summands coker matrix {{R_0, c^2 * R_1}, {R_1, R_0}} == 2))))

trial("at the origin", () -> for K in {ZZ/5, QQ, GF 4} do (
        R := K[symbol u, symbol v];
        (u', v') := (R_0, R_1);
        confirmLocal({coker matrix {{u'^2 + v'^3 + v'^4}}, coker matrix {{u', v'^2}, {v', 0}}, coker matrix {{v' + v'^2}}}, u');
        S := R/(u' * v' + u'^3);
        confirmLocal({coker matrix {{S_0}}, coker matrix {{S_0, S_1}}, S^1}, S_1)))

trial("LocalRing", () -> (
        needsPackage "LocalRings";
        R := ZZ/101[symbol u, symbol v];
        S := (value getGlobalSymbol "localRing")(R, ideal vars R);
        (u', v') := (promote(R_0, S), promote(R_1, S));
        M := coker matrix {{u' / (1 + v'), v' * (1 + u')}, {u', -v'}};
        L := summands M;
        assert(#L == 2 and splittingUnit M == 1);
        confirmMaps(M, L)))

trial("no positive grading", () -> (
        R := ZZ/7[symbol u, symbol v, Degrees => {1, 0}];
        confirmLocal({coker matrix {{R_0}}, coker matrix {{R_0, R_1^2}}}, R_1)))

trial("exterior algebras", () -> for K in {ZZ/7, GF 27} do for skew in {true, {1, 2, 3}} do (
        R := K[symbol u, symbol v, symbol w, symbol t, SkewCommutative => skew];
        for T in {R, R/(R_0 * R_1 * R_2)} do (
            mixed := coker map(T^{0, -1}, , {{T_2 * T_1}, {T_3}});
            M := hidden {mixed, coker matrix {{T_1}}, mixed, coker matrix {{T_1, -T_2}, {T_2, T_1}}};
            L := summands M;
            assert(sort(numgens \ L) == {1, 2, 2, 2} and all(L, isIndecomposable));
            confirmMaps(M, L);
            assert(#summands changeBaseField(if K === ZZ/7 then 2 else 6, M) == 5))))
