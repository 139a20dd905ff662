import { evaluateScript } from '../../engine/language/evaluate.ts';
import { hilbertNumerator } from '../../engine/module/invariants/hilbert.ts';
import type { Presentation } from '../../engine/module/presentation.ts';
import { Resolution } from '../../engine/module/constructions/resolution.ts';
import { assemble } from '../../engine/module/blocks.ts';
import { annihilator } from '../../engine/module/invariants/annihilator.ts';
import { GroebnerBasis } from '../../engine/ring/groebner/basis.ts';
import { syzygies } from '../../engine/ring/groebner/syzygies.ts';
import { generatorRow } from '../../engine/ring/ideal.ts';
import type { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { formatMatrix } from '../../engine/ring/text.ts';
import { present } from '../../engine/support/errors.ts';
import { range } from '../../engine/support/lists.ts';
import { list } from './inputs.ts';
import { printed, termSet } from './values.ts';

/** Our answer for a script, as a Macaulay2 expression that is true if Macaulay2 agrees. The script's value is `X`. */
export type Answer = (script: string) => string;

const BETTI_STEPS = 3;

/** Macaulay2's side of each comparison. */
export const PRELUDE = `
needsPackage "Truncations";
needsPackage "Depth";
primes = P -> set apply(select(toList P, p -> not isConstant p#0), p -> (p#0 * (1 / leadCoefficient p#0), p#1));
ours = (R, rows, columns, entries) -> if rows * columns == 0 then map(R^rows, R^columns, 0) else map(R^rows, , matrix(R, entries));
frobeniusPullback = (e, M) -> (q := (char ring M)^e; A := presentation M; coker map((ring M)^(-q * degrees target A), , applyTable(entries A, f -> f^q)));
series = M -> set listForm poincare M;
steps = M -> (C := res(prune M, LengthLimit => ${BETTI_STEPS}); apply(${BETTI_STEPS}, i -> tally degrees C_i));
monic = A -> set apply(numcols A, j -> (v := A_{j}; flatten entries (v * (1 / leadCoefficient sum flatten entries leadTerm v))));
`;

function moduleOf(script: string): Presentation {
  return assemble(evaluateScript(script).subject.blocks);
}

function matrixOf(script: string): PolyMatrix {
  return present(evaluateScript(script).matrix, 'a matrix').relations;
}

export const seriesAndBetti: Answer = (script) => {
  const module = moduleOf(script);
  const resolution = new Resolution(module);
  const steps = range(0, BETTI_STEPS).map((n) => `tally ${list(resolution.term(n).degrees.map(list))}`);
  return `series X === ${termSet(hilbertNumerator(module))} and steps X === ${list(steps)}`;
};

export const reducedBasis: Answer = (script) =>
  `monic gens gb X === monic ${printed(new GroebnerBasis(matrixOf(script)).reduced())}`;

export const sameKernel: Answer = (script) => {
  const kernel = syzygies(matrixOf(script));
  return `(Z := syz X; image ours(R, numrows Z, numcols Z, entries Z) == image ${printed(kernel)})`;
};

export const sameAnnihilator: Answer = (script) =>
  `ann X == ideal ${printed(generatorRow(annihilator(moduleOf(script))))}`;

/** Fitting ideals do not depend on the presentation. They are compared at the origin, where `prune` is right. */
export const sameFittingIdeals: Answer = (script) =>
  `(N := coker ${printed(moduleOf(script).relations)}; deep := (ideal vars R)^12; all(3, i -> fittingIdeal(i, X) + deep == fittingIdeal(i, N) + deep))`;

export const sameSections: Answer = (script) => {
  const { blocks, truncatedAt } = evaluateScript(script).subject;
  const { degrees, relations } = assemble(blocks);
  const entries = relations.isZero() ? 'R^0, 0' : `, ${list(formatMatrix(relations).map(list))}`;
  const module = degrees.length === 0 ? 'R^0' : `coker map(R^${list(degrees.map(([d]) => 0 - d))}, ${entries})`;
  return `(N := ${module}; all(${truncatedAt ?? -3} .. 3, d -> rank HH^0(X(d)) == hilbertFunction(d, N)))`;
};
