import { readdirSync, readFileSync } from 'node:fs';

const plane = 'R = ZZ/3[x,y,z]\nA = matrix{{x,y},{y,z}}; I = ideal(x,y^2); M = coker A; X = Proj R\n';

/** Small scripts that between them use every part of the language. */
export const scripts = [
  ...[
    'summands(Hom(M, M) ++ dual module I ++ R^{1,2:0})',
    'exteriorPower(2, M ** M) ++ symmetricPower(2, module I)',
    'C = res(comodule I, LengthLimit => 2)\nimage C.dd_2 ++ Ext^1(M, R) ++ C_1',
    'subquotient(A | A^2, x*A) ++ prune ker(A || transpose A)',
    'truncate(2, M/I) ++ coker syz gens trim(I^2 + I*minors(1, A))',
    'F = sheaf M\nF(1) ** OO_X(-1)^2 ++ tangentSheaf X ++ cotangentSheaf(2, X)',
    'changeBaseField(2, frobeniusPushforward(1, OO_X(1)))',
    'frobeniusPullback(1, M) ++ coker map(R^{0,1}, R^{-1}, {{x},{y^2}})',
    'S = ZZ/3[u,v,w]; use R\npushForward(map(R, S, {x^2,y,z}), M)',
    'diagonalMatrix{x, det A} ** matrix(R, {{1,2}}) ++ A_{0} ++ id_(R^1) ++ presentation M',
    'T = R/I; N = M ** T\ncoker sub(A, T) ++ N ++ ambient N',
  ].map((ending) => plane + ending),
  'K = toField(QQ[i]/(i^2+1))\nR = K[a..b]\nmatrix"a,-b;b,ia" + 1/2*a',
  'K = GF(2, 2, Variable => t); n = 1\nR = K[x_0..x_n, Degrees => {{1,0},{0,1}}]\ncoker matrix{{(t+1)*x_0, x_1}}',
  'R = GF(4)[a,b]/(a*b) ** ZZ/2[c]\nmodule monomialIdeal(a, c^2)',
  'R = QQ[a..f]/pfaffians(4, genericSkewMatrix(QQ[a..f], 4))\ncoker genericMatrix(R, 2, 2)',
  'X = Proj quotient Grassmannian(1, 3, CoefficientRing => ZZ/2)\nfrobeniusPushforward(1, OO_X)',
  'R = ZZ/5[x,y]/(y^2-x^2-x^3)\nsummands(module ideal(x,y) ++ coker matrix{{1+x,y},{y,x}})',
  'R = ZZ/2[x,y,z]/(x^2*y+x*y^2+x*y*z+z^2)\nfrobeniusPushforward(1, R)',
  'needsPackage "DirectSummands"\nR = QQ[x,y]; M = coker vars R\nbetti res M\nnetList(L = timing summands M)\nexit 0',
  'i1 : R = ZZ/2[x,y,z]/(x³ + y³ −\n     z³)\n\no1 = R\n\no1 : QuotientRing\n\ni2 : time sheaf oo -- note\n\ni3 : frobeniusPushforward(1, o2)\nend',
];

const folder = new URL('../../examples/persistence/', import.meta.url);

export const persistenceFiles = readdirSync(folder)
  .map((name) => readFileSync(new URL(name, folder), 'utf8'))
  .filter((text) => text.length < 5000);
