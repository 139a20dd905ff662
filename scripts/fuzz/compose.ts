import type { Random } from '../../engine/support/random.ts';

const rings = [
  'ZZ/2[x,y,z]',
  'ZZ/3[x,y,z]/(x*y-z^2)',
  'QQ[x,y,z]',
  'GF(4)[x,y,z]/(x^2,y^2,z^2)',
  'ZZ/2[x,y,z, Degrees => {1,2,1}]',
  'ZZ/2[x,y,z, Degrees => {{1,0},{1,0},{0,1}}]',
  'ZZ/3[x,y,z]/(x*y-z^2-z^3)',
];

/** For each kind of value, the ways to make one. `#k` is a hole for a value of kind k. */
const forms: Record<string, string> = {
  n: '0; 1; 1; 2; 2; (-1)',
  f: 'x; y; z; 0_R; 1_R; (x+z); (#f*#f); (#f-#f); (#f^#n); det(#A)',
  I: 'ideal(x,y); ideal(0_R); ideal(x*z); ideal(#f,#f); (#I+#I); (#I*#I); (#I)^#n; minors(#n,#A); trim(#I); ideal(#A)',
  A:
    'vars(R); (matrix{{x,z},{z,x}}); (map(R^2,R^0,0)); (matrix{{#f,#f},{#f,#f}}); (matrix{{#f,#f}}); gens(#I); gens(#M); ' +
    'transpose(#A); (#A++#A); (#A**#A); (#A*#A); (#A+#A); (#A|#A); (#A||#A); (#f*#A); syz(#A); presentation(#M); ' +
    '(res(#M,LengthLimit=>2)).dd_#n; exteriorPower(#n,#A); id_(#M); map(#M,#M,#f)',
  M:
    'R^1; R^0; coker(vars R); R^{#n,#n}; coker(#A); coker(#A); image(#A); ker(#A); subquotient(#A,#A); module(#I); comodule(#I); ' +
    '((#M)/(#I)); (#I*#M); (#M++#M); (#M**#M); Hom(#M,#M); dual(#M); Ext^#n(#M,#M); exteriorPower(#n,#M); ' +
    'symmetricPower(#n,#M); prune(#M); trim(#M); truncate(#n,#M); frobeniusPushforward(1,#M); frobeniusPullback(1,#M); ' +
    'pushForward(map(R,R,{#f,y^2,z^2}),#M)',
  F:
    'OO_(Proj R); tangentSheaf(Proj R); cotangentSheaf(Proj R); sheaf(#M); sheaf(#M); ((#F)(#n)); (#F++#F); (#F**#F); Hom(#F,#F); ' +
    'dual(#F); exteriorPower(#n,#F); frobeniusPushforward(1,#F); frobeniusPullback(1,#F)',
};

/** A script whose parts are of the right kinds, though often not of the right shapes. */
export function composedScript(random: Random): string {
  const fill = (text: string, depth: number): string =>
    text.replace(/#(\w)/g, (_, kind: string) => {
      const choices = forms[kind].split('; ').filter((form) => depth > 0 || !form.includes('#'));
      return `(${fill(random.pick(choices), depth - 1)})`;
    });
  return `R = ${random.pick(rings)}\n${fill(random.pick(['#M', '#M', '#M', '#F', '#A', 'changeBaseField(2,#M)']), 3)}`;
}
