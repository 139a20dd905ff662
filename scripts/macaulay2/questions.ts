import { range } from '../../engine/support/lists.ts';
import { reducedBasis, sameAnnihilator, sameFittingIdeals, sameKernel, sameSections } from './answers.ts';
import { cohomology } from './cohomology.ts';
import { everyday } from './everyday.ts';
import { exterior } from './exterior.ts';
import { list, type Inputs } from './inputs.ts';
import { construction, type Question } from './question.ts';
import { toric } from './toric.ts';

function linearMatrix(inputs: Inputs, rows: number, columns: number): string {
  return inputs.matrix(rows, columns, () => inputs.form([1]));
}

function inhomogeneousMatrix(inputs: Inputs): string {
  return inputs.matrix(1 + inputs.random.below(2), 2 + inputs.random.below(2), () => inputs.polynomial());
}

/** A finite map: pure powers of the variables, and one more form. */
function pushForward(inputs: Inputs): string {
  const degree = 1 + inputs.random.below(2);
  const start = `${inputs.ring(1)} M = ${inputs.module()};`;
  const images = [inputs.form([degree]), ...inputs.grading.variables.map((name) => `${name}^${degree}`)];
  const source = `T = K[u_1..u_${images.length}, Degrees => ${list(images.map(() => degree))}];`;
  return `${start} L = ${list(images)}; ${source} X = pushForward(map(R, T, L), M)`;
}

function grassmannian({ random }: Inputs): string {
  const [k, n] = random.pick([
    [1, 3],
    [1, 4],
    [2, 4],
    [2, 5],
  ]);
  return `I = Grassmannian(${k}, ${n}, CoefficientRing => ZZ/${random.pick([2, 3, 101])}); R = ring I; X = gens I`;
}

const standard = { standard: true };
const sheaf = { standard: true, answer: sameSections };

export const questions: Record<string, Question> = {
  'Groebner basis of an ideal': {
    script: (inputs) => `${inputs.ring()} X = ${inputs.matrix(1, 4, () => inputs.form(inputs.degree(2, 4)))}`,
    answer: reducedBasis,
  },
  'Groebner basis of a module': {
    ...standard,
    script: (inputs) => `${inputs.ring()} X = ${inputs.matrix(2, 3, () => inputs.form([2]))}`,
    answer: reducedBasis,
  },
  'inhomogeneous Groebner basis': {
    script: (inputs) => `${inputs.ring(1)} X = ${inputs.matrix(1, 3, () => inputs.polynomial())}`,
    answer: reducedBasis,
  },
  'inhomogeneous syzygies': {
    script: (inputs) => `${inputs.ring(1)} X = ${inhomogeneousMatrix(inputs)}`,
    answer: sameKernel,
  },
  'inhomogeneous prune': {
    script: (inputs) =>
      `${inputs.ring(0)} X = prune coker(${inhomogeneousMatrix(inputs)} ++ matrix{{1, x+x^2*y}, {y, x^2}})`,
    answer: sameFittingIdeals,
  },
  Grassmannian: { script: grassmannian, answer: reducedBasis },
  cokernel: construction('coker A'),
  image: construction('image A'),
  kernel: construction('ker A'),
  syz: construction('coker syz A'),
  transpose: construction('coker transpose A'),
  subquotient: construction('subquotient(gens I, gens J)'),
  'sum and product of ideals': construction('comodule(I * J + I^2)'),
  trim: construction('coker gens trim(I + J)'),
  minors: {
    ...standard,
    script: (inputs) => `${inputs.ring(1)} X = comodule minors(2, ${linearMatrix(inputs, 2, 3)})`,
  },
  pfaffians: {
    ...standard,
    script: (inputs) =>
      `${inputs.ring(1)} A = ${linearMatrix(inputs, 5, 5)}; X = comodule pfaffians(4, A - transpose A)`,
  },
  'direct sum': construction('M ++ N'),
  'tensor product': construction('M ** N'),
  'quotient by an ideal': construction('M / I'),
  prune: construction('coker presentation prune M'),
  Hom: construction('Hom(M, N)'),
  dual: construction('dual M'),
  ...Object.fromEntries(range(1, 3).map((i) => [`Ext^${i}`, construction(`Ext^${i}(M, N)`)])),
  exteriorPower: construction('exteriorPower(2, coker A ++ R^1)'),
  'exteriorPower of a map': construction('coker exteriorPower(2, A ++ A)'),
  symmetricPower: construction('symmetricPower(2, coker A)', standard),
  truncate: construction('truncate(2, M)', standard),
  resolution: construction('image (res(prune M, LengthLimit => 3)).dd_2'),
  annihilator: construction('M', { answer: sameAnnihilator }),
  frobeniusPullback: construction('frobeniusPullback(1, coker A)', { smallPrimeField: true }),
  // Over GF(4), Macaulay2 1.21 gives zero for the pushforwards of some modules that are not zero.
  pushForward: { ...standard, smallPrimeField: true, script: pushForward },
  'sections of a sheaf': construction('sheaf M', sheaf),
  'sections of a sum': construction('sheaf(truncate(2, M) ++ comodule(I * J))', sheaf),
  'tensor product of sheaves': construction('(sheaf M) ** (sheaf comodule I)', sheaf),
  'dual of a sheaf': construction('(dual sheaf M)(1)', sheaf),
  cotangentSheaf: construction('cotangentSheaf Proj R', sheaf),
  tangentSheaf: construction('tangentSheaf Proj R', sheaf),
  ...everyday,
  ...cohomology,
  ...toric,
  ...exterior,
};
