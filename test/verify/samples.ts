import { readFileSync } from 'node:fs';

const quaternions = (a, b) =>
  `coker matrix{{w,(${a})*x,(${b})*y,-(${a * b})*z},{x,w,(${b})*z,-(${b})*y},{y,-(${a})*z,w,(${a})*x},{z,-y,x,w}}`;

/** The module whose endomorphisms are the quaternions with i^2 = a and j^2 = b. */
export const quaternionModule = (a, b, field = 'QQ') => `R = ${field}[w,x,y,z]; ${quaternions(a, b)}`;

const cubic = (p) => `R = ZZ/${p}[x,y,z]/(x^3+y^3+z^3); X = Proj R; F = frobeniusPushforward(1, OO_X)`;

/** Inputs from every setting, which between them need every kind of certificate. */
export const samples = {
  sheaf: [`${cubic(7)}; F ++ F(1) ++ F`],
  dense: [`${cubic(13)}; F ++ OO_X`],
  graded: [
    'R = ZZ/5[x,y]; J = coker matrix{{x+y,y},{0,x+y}}; J ++ J ++ module ideal(x,y) ++ R^{1}/ideal(x,y) ++ R^1/ideal(x^2)',
    { invariants: true },
  ],
  frobenius: ['R = ZZ/3[x,y,z]/(x*y-z^2); frobeniusPushforward(1, R)'],
  rational: [`R = QQ[w,x,y,z]; H = ${quaternions(-1, 3)}; H ++ H ++ coker matrix{{x,-y},{y,x}}`, { invariants: true }],
  'number field': [`${quaternionModule(-1, -1, 'toField(QQ[r]/(r^2-2))')} ++ R^1`],
  truncated: ['S = QQ[x,y,z]; X = Proj S; F = sheaf(S^1/ideal(x^2,x*y)); F ++ F(1) ++ F ++ OO_X'],
  local: [
    'R = ZZ/7[x,y]/(y^2-x^2-x^3); I = module ideal(x,y); I ++ R^2 ++ coker matrix{{x,y},{0,x}} ++ R^1/ideal(x,y)',
    { invariants: true },
  ],
  'local, with a larger residue field': [
    'R = ZZ/7[x,y]/(y^2+x^2-x^3); I = module ideal(x,y); I ++ I ++ R^1',
    { invariants: true },
  ],
  persistence: [readFileSync('examples/persistence/mixed-shapes.scc', 'utf8')],
  'persistence, with a larger residue field': [readFileSync('examples/persistence/four-subspaces.scc', 'utf8')],
};
