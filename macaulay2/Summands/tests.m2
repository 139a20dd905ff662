TEST /// -- summands, with maps that Macaulay2 confirms
  R = ZZ/32003[x_(1,1), x_(1,2), e', MonomialOrder => Lex]/(x_(1,1)^2, x_(1,1)*x_(1,2), x_(1,1)*e', e'^3);
  M = image (res(coker vars R, LengthLimit => 2)).dd_2;
  L = summands M;
  assert(#L > 1 and all(L, N -> ring N === R and isHomogeneous N and isIndecomposable N))
  assert all(#L, i -> isWellDefined M_[i] and isWellDefined M^[i] and M^[i] * M_[i] == id_(L#i))
  assert(sum(#L, i -> M_[i] * M^[i]) == id_M)
  assert(M^[1,0] * M_[1,0] == id_(L#1 ++ L#0))
  assert(isIndecomposable M === false and splittingUnit M == 1)
  assert(summands L#0 === {L#0} and summands R^0 === {})
  -- A direct sum of indecomposable modules keeps its components and their maps.
  N = L#-1 ++ L#0;
  f = N_[0];
  assert(summands N === components N and N_[0] == f)
///

TEST /// -- at the origin the maps are inverse up to a unit
  R = QQ[x,y];
  M = coker matrix{{x*(1+y), 0, 0}, {0, y^2+x^3, 0}, {x, y, 1+x}};
  L = summands M;
  u = splittingUnit M;
  assert(#L == 2 and sub(u, {x => 0, y => 0}) == 1)
  assert all(2, i -> isWellDefined M_[i] and isWellDefined M^[i] and M^[i] * M_[i] == u * id_(L#i))
  assert(sum(2, i -> M_[i] * M^[i]) == u * id_M)
  assert(isIndecomposable coker matrix{{x, y}, {y*(1+y), x}} === null)
///

TEST /// -- modules over ZZ and over a field
  M = coker matrix{{12, 6}, {0, 10}, {0, 0}};
  L = summands M;
  assert(L == append(apply({2,3,4,5}, n -> coker matrix{{n}}), ZZ^1))
  assert(all(5, i -> isWellDefined M_[i] and M^[i] * M_[i] == id_(L#i)) and sum(5, i -> M_[i] * M^[i]) == id_M)
  assert(isDirectSummand(coker matrix{{6}}, M) and not isDirectSummand(coker matrix{{8}}, M))
  assert(isWellDefined findSplitInclusion(coker matrix{{6}}, M) and #summands(coker matrix{{6}}, M) == 2)
  V = coker matrix(QQ, {{1}, {2}, {3}});
  assert(summands V == {QQ^1, QQ^1} and V_[0] * V^[0] + V_[1] * V^[1] == id_V)
///

TEST /// -- comparisons and endomorphisms
  R = ZZ/101[x,y,z];
  N = module ideal vars R;
  M = coker presentation(N ++ R^{1} ++ N ** R^{2} ++ N);
  assert(last \ isomorphismTally summands M == {1, 3})
  assert(last \ isomorphismTally(summands M, Strict => true) == {1, 1, 2})
  assert(isDirectSummand(N ++ N, M) and not isDirectSummand(N ** R^{1}, M) and findSplitInclusion(R^1, M) === null)
  f = findSplitInclusion(N, M);
  assert(isWellDefined f and isHomogeneous f and isInjective f and #summands coker f == 3)
  L = summands(R^1, M);
  assert(apply(L, numgens) == {1, 9} and M_[0] * M^[0] + M_[1] * M^[1] == id_M)
  P = findProjectors M;
  assert(#P == 4 and all(P, p -> p * p == p) and sum P == id_M)
  g = generalEndomorphism M;
  assert(isWellDefined g and isHomogeneous g and g != 0)
///

TEST /// -- extension of scalars
  R = ZZ/7[a,b];
  M = coker matrix{{a, b}, {-b, a}};
  assert(isIndecomposable M and (potentialExtension M).order == 49 and ring a === R)
  assert(#summands changeBaseField(2, M) == 2 and #summands changeBaseField(3, M) == 1)
  assert(#summands changeBaseField(4, changeBaseField(2, M)) == 2)
  S = QQ[a,b];
  M = coker matrix{{a, 2*b}, {b, a}};
  assert(#summands M == 1 and #summands changeBaseField(potentialExtension M, M) == 2)
///

TEST /// -- Frobenius
  R = ZZ/7[x,y,z]/(x^3+y^3+z^3);
  F = frobeniusPushforward(1, OO_(Proj R));
  assert(rank \ summands F == {1,2,2,2} and rank \ summands changeBaseField(2, F) == toList(7:1))
  R = ZZ/3[x,y,z]/(y^2-x*z);
  M = frobeniusPushforward(1, R);
  assert(ring M === frobeniusRing(1, R) and #select(summands M, isFreeModule) == 5)
  assert all(8, d -> hilbertFunction(d, M) == hilbertFunction(d, R))
  assert(sum(9, i -> M_[i] * M^[i]) == id_M)
  f = map(R^1, R^{-1}, {{x}});
  g = map(R^{-1}, R^{-2}, {{y}});
  assert(target frobeniusPushforward(1, f) === M and isWellDefined frobeniusPushforward(1, f))
  assert(frobeniusPushforward(1, f) * frobeniusPushforward(1, g) == frobeniusPushforward(1, f * g))
  assert(frobeniusPullback(1, coker f) == coker matrix{{x^3}})
  K = GF(8, Variable => w);
  Q = K[u,v]/(u^2+w*v^2);
  assert(isWellDefined frobeniusMap(1, Q) and frobeniusTwist(3, Q) === Q and frobeniusTwist(1, Q) =!= Q)
///

TEST /// -- sheaves
  S = ZZ/101[x,y,z];
  M = module tangentSheaf Proj S ** (S/(x*y-z^2));
  F = sheaf M;
  L = summands F;
  assert(#summands M == 1 and rank \ L == {1,1} and all(L, G -> variety G === variety F))
  if isGlobalSymbol "SheafMap" then assert(F_[0] * F^[0] + F_[1] * F^[1] == id_F and F^[1] * F_[0] == 0)
  needsPackage "NormalToricVarieties";
  X = hirzebruchSurface(2, CoefficientRing => ZZ/3);
  assert(#summands frobeniusPushforward(1, OO_X) == 9)
  assert(#summands sheaf(X, module ideal X ++ comodule ideal X ++ (ring X)^{{1,0}}) == 2)
///

TEST /// -- what is refused, after which the engine still answers
  isRefused = M -> try (summands M; false) else true;
  assert all({RR[x], ZZ[x], (frac(QQ[t]))[x], QQ[x, dx, WeylAlgebra => {x => dx}]}, R -> isRefused coker vars R)
  R = QQ[x,y]/(x^2+y^2-1);
  assert isRefused coker vars R
  assert(#summands coker diagonalMatrix vars(QQ[s,t]) == 2)
///
