import { describe, expect, test } from 'vitest';
import { printed } from './live.ts';

const start =
  'S = QQ[x,y,z]; I = ideal(x^2, x*y); M = S^1/I; G = S^2; A = matrix{{x,y},{y,z}}; N = image A; X = Proj S; R = S/I; use S;';

/** Each value is that of Macaulay2 1.26, up to the order of relations and of factors, and the twists that it leaves out. */
const values = {
  sizes: [
    ['(rank G, rank M, rank N, rank A, rank matrix{{1,2},{2,4}}, rank tangentSheaf X)', '(2,0,2,2,1,2)'],
    [
      '(dim M, codim M, degree M, dim I, codim I, degree I, dim R, codim R, dim X, degree Proj R)',
      '(2,1,1,2,1,1,2,1,2,1)',
    ],
    [
      '(dim S^0, codim S^0, degree S^0, length S^0, rank S^0, pdim S^0, regularity S^0)',
      '(-1,infinity,0,0,0,0,-infinity)',
    ],
    ['(length(S^1/(x^2,y^3,z)), length M, length res M)', '(6,infinity,2)'],
    ['rank coker vars(QQ[s,t]/(s^2,s*t,t^3))', '1/4'],
    [
      '(degree(x*y), degree 0_S, degree(x, x^2*y), degree(x*A), degree A, degree(y*N_0))',
      '({2},-infinity,2,{1},{0},{2})',
    ],
    [
      '(degrees I, degrees N, degrees A, degrees(A*A), degrees S^{1,-2}, degrees image map(S^1, S^{-3}, 0))',
      '({{2}, {2}},{{1}, {1}},{{{0}, {0}}, {{1}, {1}}},{{{0}, {0}}, {{2}, {2}}},{{-1}, {2}},{{3}})',
    ],
    ['(numrows A, numcols gens I, numgens N, degreeLength S, heft S)', '(2,2,2,1,{1})'],
    ['(degree ideal(x^2+y, y^3, z), dim coker matrix{{x-1}}, rank coker matrix{{x-1},{y}})', '(6,2,1)'],
    ['degrees ker(vars S * (transpose vars S | transpose vars S))', '{{2}}'],
  ],
  'Hilbert functions': [
    ['apply(5, d -> hilbertFunction(d, M))', '{1, 3, 4, 5, 6}'],
    ['hilbertFunction(1000, S)', '501501'],
    ['hilbertFunction({2,3}, QQ[p,q,r,Degrees=>{{1,0},{0,1},{0,1}}])', '4'],
    ['hilbertSeries M', '(1-2*T^2+T^3)/((1-T)^3)'],
    ['reduceHilbert hilbertSeries I', '(1+T-T^2)/((1-T)^2)'],
    ['hilbertSeries(S^{2}, Order => 2)', 'T^(-2)+3*T^(-1)+6+10*T'],
    ['hilbertSeries(QQ[u,v,w,Degrees=>{1,2,3}])', '(1)/((1-T^3)*(1-T^2)*(1-T))'],
    ['(poincare M, poincare res M, numerator hilbertSeries N)', '(1-2*T^2+T^3,1-2*T^2+T^3,2*T)'],
    [
      'hilbertPolynomial(S^1/x^3, Projective => false) == 3*(ring hilbertPolynomial(S^1, Projective => false))_0',
      'true',
    ],
    ['((hilbertPolynomial M) 3, dim hilbertPolynomial M, degree hilbertPolynomial I)', '(5,1,1)'],
    [
      '(poincare(M ++ N) == poincare M + poincare N, hilbertPolynomial(M ++ M) == 2 * hilbertPolynomial M)',
      '(true,true)',
    ],
  ],
  resolutions: [
    ['betti res M', 'new BettiTally from {(0,{0},0) => 1, (1,{2},2) => 2, (2,{3},3) => 1}'],
    [
      'betti res(coker vars R, LengthLimit => 3)',
      'new BettiTally from {(0,{0},0) => 1, (1,{1},1) => 3, (2,{2},2) => 5, (3,{3},3) => 8}',
    ],
    ['(betti I == betti M, betti res(M ++ M) == betti res M + betti res M, (betti res M)_(1,{2},2))', '(true,true,2)'],
    ['(pdim M, pdim R^1, regularity M, regularity I, regularity res M, regularity ideal 0_S)', '(2,2,1,2,1,-infinity)'],
    [
      '(depth M, depth S, depth(ideal x, M), depth(ideal(y,z), S^1), depth(ideal 1_S, M), isCM R, isCM(S/x^2))',
      '(1,3,0,2,infinity,false,true)',
    ],
  ],
  comparisons: [
    [
      '(I == ideal(x*y, x^2+x*y), I == ideal x, I == 0, ideal(x, x-1) == 1, I == module I)',
      '(true,false,false,true,true)',
    ],
    [
      '(S^1 == S^{1}, S^1 == module ideal 1_S, M == 0, M/ideal 1_S == 0, R^1 == S^1, N == image(A | x*A))',
      '(false,true,false,true,false,true)',
    ],
    [
      '(A == transpose transpose A, A*A == matrix{{x^2+y^2, x*y+y*z},{x*y+y*z, y^2+z^2}}, matrix{{x}} == map(S^1,S^1,{{x}}))',
      '(true,true,false)',
    ],
    [
      '(id_M == 1, (map(M,M,x))^2 == 0, map(M,M,x) == 0, matrix{{x}} == x, x*G_0 == G_0*x, x*y*M_0 == 0)',
      '(true,true,false,true,true,true)',
    ],
    [
      '(sheaf coker vars S == 0, sheaf M == 0, sheaf module ideal vars S == OO_X^1, OO_X(1) == OO_X(2))',
      '(true,false,true,false)',
    ],
    [
      '(isSubset(I, ideal x), isSubset(ideal x, I), isSubset(x*N, N), isSubset(G, N), isMember(x^3, I))',
      '(true,false,true,false,true)',
    ],
    [
      '(isFreeModule G, isFreeModule N, isFreeModule prune N, isFreeModule dual G, isFreeModule coker matrix{{0_S}})',
      '(true,false,true,true,true)',
    ],
    [
      '(isHomogeneous A, isHomogeneous(x+y^2), isHomogeneous(x*A), isHomogeneous map(G,G,{{x,0},{0,x}}), isHomogeneous(S/(x-1)))',
      '(true,false,true,false,false)',
    ],
    [
      '(isWellDefined map(S^1, M, 1), isWellDefined map(M, S^1, 1), isWellDefined map(S, R), isWellDefined map(R, S))',
      '(false,true,false,true)',
    ],
    [
      '(isInjective A, isSurjective A, isInjective vars S, isSurjective sheaf vars S, isIsomorphism matrix{{1,x},{0,1}})',
      '(true,false,false,true,true)',
    ],
    [
      '(isUnit x, isUnit(2_S), isConstant x, isField QQ, isPolynomialRing R, isIdeal module I, isSubmodule N, isQuotientModule N)',
      '(false,true,false,true,false,true,true,false)',
    ],
  ],
  polynomials: [
    [
      '(sub(x+y, x => 1), sub(x^2*y, {x => y, y => x}), (x+y*z)(1,2,3), sub(A, matrix{{y,x,0}}))',
      '(y+1,x*y^2,7,matrix {{y, x}, {x, 0}})',
    ],
    ['(x^2//x, (x^2+y)%x, (x^2+y)%I, x^3//gens I, (x^2+y)//(x+1))', '(x,y,y,matrix {{x}, {0}},x-1)'],
    ['factor(2*(x-y)^2*(x+y/3)*z*(x^2+y^2))', '(z)*(x-y)^2*(3*x+y)*(x^2+y^2)*(2/3)'],
    [
      '(factor(-12), factor(-10/21), #factor 360, (factor(x^2*y))#1#1, value factor(x^2-y^2))',
      '(-2^2*3,(-2*5)/(3*7),3,2,x^2-y^2)',
    ],
    ['(gcd(x^2-y^2, 2*x-2*y), lcm(x*y, y*z))', '(x-y,x*y*z)'],
    [
      '(terms(2*x+y), exponents(2*x+y^3), size(x+y), support(x*z), index y, leadTerm(2*x+y), leadMonomial(2*x+y), leadCoefficient(2*x+y))',
      '({2*x, y},{{0, 3, 0}, {1, 0, 0}},2,{x, z},1,2*x,x,2)',
    ],
    [
      '(coefficients(2*x+y), coefficient(x, 2*x+y), monomials(x^2+3*z), S_{1,2}, S_"z")',
      '((matrix {{x, y}},matrix {{2}, {1}}),2,matrix {{x^2, z}},x*y^2,z)',
    ],
    [
      '(diff(x, x^2*y), diff(vars S, x^2*y), contract(x, x^3*y), jacobian I, jacobian R)',
      '(2*x*y,matrix {{2*x*y, x^2, 0}},x^2*y,matrix {{2*x, y}, {0, x}, {0, 0}},matrix {{2*x, y}, {0, x}, {0, 0}})',
    ],
    [
      '(homogenize(x^2+y, z), homogenize(ideal(x^2+y, x^2+1), z) == ideal(y-z, x^2+z^2), dim singularLocus(S/(x*y)))',
      '(x^2+y*z,true,1)',
    ],
    [
      '(lift(R_1, S), lift(ideal R_1, S) == I + ideal y, promote(x^2+y, R), lift(2_S, QQ), lift(3_(ZZ/7), ZZ))',
      '(y,true,y,2,3)',
    ],
  ],
  ideals: [
    [
      '(intersect(ideal x, ideal y), I : x, I : ideal(x,y), saturate(I, y), saturate(ideal x * ideal vars S))',
      '(ideal(x*y),ideal(y,x),ideal x,ideal x,ideal x)',
    ],
    [
      '(ann M, ann R_0, ann G, fittingIdeal(0, coker A), fittingIdeal(1, coker A), fittingIdeal(1, M))',
      '(ideal(x*y,x^2),ideal(y,x),ideal(),ideal(y^2-x*z),ideal(z,y,x),ideal 1)',
    ],
    [
      '(gens gb ideal(x^2-y^2, x*y), leadTerm ideal(x^2-y^2, x*y), mingens ideal(x, y, x+y), (ideal(x+2*y))^[2])',
      '(matrix {{x*y, x^2-y^2, y^3}},ideal(x*y,x^2,y^3),matrix {{y, x}},ideal(x^2+2*y^2))',
    ],
    ['eliminate(x, ideal(x-y, x^2-z))', 'ideal(y^2-z)'],
    [
      '(radical I, minimalPrimes ideal(x*y, x*z), ass I, topComponents I, isPrime I, isPrime ideal(x^2+y^2), #primaryDecomposition I)',
      '(ideal x,{ideal x, ideal(z,y)},{ideal x, ideal(y,x)},ideal x,false,true,2)',
    ],
    [
      'betti res monomialCurveIdeal(QQ[a..d], {1,3,4})',
      'new BettiTally from {(0,{0},0) => 1, (1,{2},2) => 1, (1,{3},3) => 3, (2,{4},4) => 4, (3,{5},5) => 1}',
    ],
    [
      '(dim symmetricAlgebra coker A, degrees symmetricAlgebra module I, numgens reesIdeal ideal(x,y,z), dim reesAlgebra I)',
      '(3,{{1, 2}, {1, 2}},3,4)',
    ],
  ],
  matrices: [
    [
      "(entries A, flatten A, reshape(S^4, S^1, A), submatrix(A, {0}, {1}), submatrix'(A, {0}), compress(A | 0*A), trace A)",
      '({{x, y}, {y, z}},matrix {{x, y, y, z}},matrix {{x}, {y}, {y}, {z}},matrix {{y}},matrix {{y}, {z}},matrix {{x, y}, {y, z}},x+z)',
    ],
    [
      '(inverse matrix{{1,x},{0,1}}, (matrix(QQ, {{1,2},{3,4}}))^-1 * matrix(QQ, {{1},{3}}), det matrix{{1,2},{3,4}})',
      '(matrix {{1, -x}, {0, 1}},matrix {{1}, {0}},-2)',
    ],
    ['det matrix table(30, 30, (i,j) -> min(i,j) + 1)', '1'],
    [
      '(map(S^2, S^2, (i,j) -> x^i*y^j), map(G, G, {(0,1) => x}), id_(ZZ^2) ** matrix{{x}})',
      '(matrix {{1, y}, {x, x*y}},matrix {{0, x}, {0, 0}},matrix {{x, 0}, {0, x}})',
    ],
    [
      '(basis(2, M), super basis(3, I), basis(0, 2, QQ[s,t]), basis(S/(x^2,y^2,z)))',
      '(matrix {{x*z, y^2, y*z, z^2}},matrix {{x^3, x^2*y, x^2*z, x*y^2, x*y*z}},matrix {{1, s, s^2, s*t, t, t^2}},matrix {{1, x, x*y, y}})',
    ],
    ['(koszul(2, vars S), koszul(3, vars S))', '(matrix {{-y, -z, 0}, {x, 0, -z}, {0, x, y}},matrix {{z}, {-y}, {x}})'],
  ],
  'elements and maps': [
    [
      '(x*G_0 + y*G_1, N_1, A_0, A*G_1, entries N_0, matrix{x*G_0, y*G_1}, G/(x*G_0), I*G_0)',
      '(vector {x, y},vector {y, z},vector {x, y},vector {y, z},{x, y},matrix {{x, 0}, {0, y}},cokernel matrix {{x}, {0}},image matrix {{x^2, x*y}, {0, 0}})',
    ],
    [
      '(target id_N === N, source map(N, G, 1) === G, image map(N, N, x) == x*N, coker map(N, N, x) == N/(x*N))',
      '(true,true,true,true)',
    ],
    [
      '(ker map(M, M, x) == ideal(x,y)*M, super N == G, cover N, coimage A == G, preimage(A, x*N) == x*G)',
      '(true,true,S^{-1, -1},false,false)',
    ],
    [
      '(inducedMap(G, N), inducedMap(N, x*N), image inducedMap(M, S^1) == M, (x*A)//A)',
      '(matrix {{x, y}, {y, z}},matrix {{x, 0}, {0, x}},true,matrix {{x, 0}, {0, x}})',
    ],
    [
      '(N + image matrix{{1_S},{0}} == image matrix{{1,0,0},{0,y,z}}, intersect(x*G, y*G) == x*y*G, x*N : ideal x == N, N : G)',
      '(true,true,true,ideal(y^2-x*z))',
    ],
    [
      "(homomorphism homomorphism' map(M,M,y) == map(M,M,y), degree homomorphism (Hom(module ideal x, S^1))_0)",
      '(true,{-1})',
    ],
    [
      '(prune End M, degrees prune Tor_1(coker vars S, M), Tor_3(M, M) == 0, Ext^-1(M, M))',
      '(cokernel matrix {{x^2, x*y}},{{2}, {2}},true,S^0)',
    ],
    [
      '(prune coker dual inducedMap(S^1, module I), isInjective Hom(M, inducedMap(M, x*M)))',
      '(cokernel matrix {{x}},true)',
    ],
    ['((M ++ N)^[0] * (M ++ N)_[0] == id_M, #components(M ++ N ++ M), #components directSum(M, N, M))', '(true,2,3)'],
    ['isIsomorphism (prune coker matrix{{1,x},{1,y}}).cache.pruningMap', 'true'],
    [
      '(prune HH_1 koszul gens I, HH_0 res M == M, degrees prune HH^2 Hom(res M, S^1), prune homology(gens I, koszul(2, gens I)))',
      '(cokernel matrix {{x}},true,{{-3}},cokernel matrix {{x}})',
    ],
    [
      '(isWellDefined complex{vars S, koszul(2, vars S)}, isWellDefined complex{A, A}, degrees (dual res M)_(-2))',
      '(true,false,{{-3}})',
    ],
    [
      '(degrees module canonicalBundle X, rank idealSheaf Proj R, variety OO_X(1) === X, rank ker sheaf vars S, prune det tangentSheaf X == OO_X(3))',
      '({{3}},1,true,2,true)',
    ],
  ],
  rings: [
    [
      'T = QQ[s][t,u]; (degrees T, gens T, numgens T, dim T, degree(s*t), degrees first flattenRing T)',
      '({{1, 0}, {1, 0}},{t, u},2,3,{1, 1},{{1, 0}, {1, 0}, {0, 1}})',
    ],
    [
      'U = (QQ[s]/s^2)[t]; (dim U, degree U, basis({1,1}, U), coefficientRing U === ring sub(s, coefficientRing U))',
      '(1,2,matrix {{t*s}},true)',
    ],
    [
      'T = QQ[s,t]; h = map(T, S, {s^2, s*t, t^2}); (ker h, preimage(h, ideal s), isInjective h, isHomogeneous h, matrix h)',
      '(ideal(y^2-x*z),ideal(y,x),false,false,matrix {{s^2, s*t, t^2}})',
    ],
    ['(map(S, S, {x => y}) * map(S, S, {z,x,y})) x^2*y', 'y*z^2'],
    ['(numgens prune(S/(x-y, z^2)), degrees newRing(S, Degrees => {1,2,3}))', '(2,{{1}, {2}, {3}})'],
    [
      'T = QQ[s,t]/(s^3-2*t^3); U = QQ[u]; (degrees pushFwd(map(T, U, {T_1}), T^1), (pushFwd map(T, U, {T_1}))_1)',
      '({{0}, {1}, {2}},matrix {{1, s, s^2}})',
    ],
    [
      'T = QQ[p,q,r,s, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]; sort degrees truncate({0,1}, T^1)',
      '{{0, 1}, {0, 1}, {0, 1}, {0, 1}}',
    ],
    [
      '(degrees(QQ[s][t, Join => false]), degrees tensor(QQ[s], QQ[t], Join => false), degrees tensor(QQ[s], QQ[t], Degrees => {1,2}))',
      '({{1}},{{1}, {1}},{{1}, {2}})',
    ],
    ['(numgens ideal ambient GF 4, isQuotientRing R, isQuotientRing(ZZ/3), isQuotientRing S)', '(1,true,true,false)'],
  ],
  'further forms': [
    [
      'B = mutableMatrix(S, 2, 3); for i to 1 do B_(i,i+1) = x^i; (matrix B, B_(1,2), numcols B)',
      '(matrix {{0, 1, 0}, {0, 0, x}},x,3)',
    ],
    ['v = x*G_0 + y*G_1; B = betti res M; (v_1, B_(1,{2},2), min res M, max res M)', '(y,2,0,2)'],
    [
      '(sort matrix{{x^2,y,x,z^3}}, wedgeProduct(1, 2, S^3), flip(S^2, S^3), part(2, x^2+y), basis(2, S, Variables => {x,y}))',
      '(matrix {{y, x, x^2, z^3}},matrix {{0, 0, 1, 0, -1, 0, 1, 0, 0}},matrix {{1, 0, 0, 0, 0, 0}, {0, 0, 0, 1, 0, 0}, {0, 1, 0, 0, 0, 0}, {0, 0, 0, 0, 1, 0}, {0, 0, 1, 0, 0, 0}, {0, 0, 0, 0, 0, 1}},x^2,matrix {{x^2, x*y, y^2}})',
    ],
    [
      '(solve(matrix(QQ, {{1,2},{3,4}}), matrix(QQ, {{1},{1}})), reducedRowEchelonForm matrix(QQ, {{2,4},{1,2}}))',
      '(matrix {{-1}, {1}},matrix {{1, 2}, {0, 0}})',
    ],
    [
      '(resultant(x^2-y, x-z, x), resultant(x^3-y, 2*x-z, x), resultant(x*y-1, x^2+z, x), resultant(x-y, x-z, x))',
      '(z^2-y,-z^3+8*y,y^2*z+1,y-z)',
    ],
    [
      '(image x, ker x == 0, subquotient(G, A, x*A) == N/(x*N), subquotient(A, null), M.relations, N.generators, ambient map(M, M, x))',
      '(image matrix {{x}},true,true,image matrix {{x, y}, {y, z}},matrix {{x^2, x*y}},matrix {{x, y}, {y, z}},matrix {{x}})',
    ],
    [
      '(Hom(I, R) == Hom(module I ** R, R^1), Hom(M, M), isPrimary I, isPrimary ideal(x^2, y), rank random(QQ^3, QQ^3, MaximalRank => true))',
      '(true,cokernel matrix {{x^2, x*y}},false,true,3)',
    ],
    [
      '(for i to 2 list rank HH^i cotangentSheaf X, rank HH^2(OO_X(-4)), rank HH^0((sheaf M)(-2)), euler OO_X(2), euler M)',
      '({0, 1, 0},3,1,6,2)',
    ],
  ],
};

describe.each(Object.entries(values))('%s', (_, cases) => {
  test.each(cases)('%s', (script, value) => expect(printed(`${start}\nprint toString (${script})`)).toBe(value));
});
