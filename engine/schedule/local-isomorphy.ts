import { within } from '../algebra/piece.ts';
import type { RunSettings } from '../decompose/context.ts';
import type { Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { LocalCatalogue, type LocalClass } from '../decompose/local/classify/catalogue.ts';
import { findIsomorphismAtOrigin } from '../decompose/local/classify/isomorphism.ts';
import { piecesOf, type FormalPiece } from '../decompose/local/part.ts';
import { refineAtOrigin, withoutDenominator, type LocalSplitting } from '../decompose/local/splitting.ts';
import { Matrix } from '../linalg/matrix.ts';
import { assemble, type ModuleSubject } from '../module/blocks.ts';
import { directSum, type Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { invariant, present } from '../support/errors.ts';
import { complement, range, sumOf } from '../support/lists.ts';
import { faultAtOrigin } from '../verify/maps/local.ts';
import { sorting, type Isomorphy } from './isomorphy.ts';
import { decomposeAtOrigin } from './local.ts';

/**
 * Whether two modules over one ring are isomorphic at the origin.
 *
 * Summands over a local ring are not unique, but they cancel. So the common ones are set aside, and what is left of the
 * two modules is compared through the completions.
 */
export function compareAtOrigin(first: ModuleSubject, second: ModuleSubject, settings: RunSettings): Isomorphy {
  const { ring } = first.blocks;
  const catalogue = new LocalCatalogue();
  const described = new Map<LocalClass, SummandClass>();
  const [a, b] = [first, second].map((subject) =>
    intoCommonClasses(decomposeAtOrigin(subject, { ...settings, witness: true }), catalogue, described),
  );
  const [inA, inB] = [a, b].map(({ parts }) =>
    catalogue.classes.map((each) => range(0, parts.length).filter((k) => parts[k] === each)),
  );
  const arrange = (splitting: LocalSplitting<LocalClass>, copies: number[][]): Arrangement =>
    commonFirst(
      splitting,
      copies.flatMap((positions, k) => positions.slice(0, Math.min(inA[k].length, inB[k].length))),
    );
  const [left, right] = [arrange(a, inA), arrange(b, inB)];
  const [restA, restB] = [left, right].map(({ rest }) =>
    directSum(
      ring,
      rest.map(({ module }) => module),
    ),
  );

  const match = findIsomorphismAtOrigin(restA, piecesOfSum(left.rest), restB);
  if (typeof match === 'string') {
    const classes = catalogue.classes.map((each, family) => ({ ...present(described.get(each), 'a class'), family }));
    const sides = [a, b].map(({ parts, ...maps }) => ({ ...maps, copies: parts.map(({ index }) => index) }));
    return { mismatches: [{ shift: ring.zeroDegree, classes, sides, isProved: match === 'different' }] };
  }
  const common = PolyMatrix.identity(ring, left.to.rowCount - restA.degrees.length);
  const to = multiply(
    right.from,
    multiply(PolyMatrix.diagonal(ring, [common.scale(match.denominator), match.to]), left.to),
  );
  const from = multiply(left.from, multiply(PolyMatrix.diagonal(ring, [common, match.from]), right.to));
  const denominator = ring.mul(match.denominator, ring.mul(a.denominator, b.denominator));
  const [source, target] = [first, second].map(({ blocks }) => assemble(blocks));
  const fault = faultAtOrigin(source, [target], to, from, denominator);
  invariant(fault === undefined, `an isomorphism failed its verification: ${fault}`);
  return { identification: { source, target, shift: [], to, from, denominator }, mismatches: [] };
}

/** The splitting of the whole subject into classes of the catalogue. */
function intoCommonClasses(
  { subject, classes, blocks = [] }: Decomposition,
  catalogue: LocalCatalogue,
  described: Map<LocalClass, SummandClass>,
): LocalSplitting<LocalClass> {
  const { ring } = subject.blocks;
  const common = classes.map((summand) => {
    const match = catalogue.classify(present(summand.local, 'a local part'));
    if (!described.has(match.parts[0])) described.set(match.parts[0], summand);
    return match;
  });
  const identity = PolyMatrix.identity(
    ring,
    sumOf(blocks, ({ from }) => from.rowCount),
  );
  return refineAtOrigin(
    withoutDenominator({ parts: blocks, to: identity, from: identity }),
    ({ copies, to, from, denominator = ring.one }) =>
      refineAtOrigin({ parts: copies, to, from, denominator }, (copy) => common[copy]),
  );
}

interface Arrangement extends Pick<LocalSplitting<Presentation>, 'to' | 'from'> {
  readonly rest: readonly LocalClass[];
}

/** The maps with the parts at these positions moved to the front. */
function commonFirst(splitting: LocalSplitting<LocalClass>, common: readonly number[]): Arrangement {
  const others = complement(common, splitting.parts.length);
  const order = sorting(splitting, [...common, ...others]);
  return {
    rest: others.map((position) => splitting.parts[position]),
    to: multiply(order.transpose(), splitting.to),
    from: multiply(splitting.from, order),
  };
}

function piecesOfSum(parts: readonly LocalClass[]): FormalPiece[] {
  const size = sumOf(parts, ({ module }) => module.degrees.length);
  let end = 0;
  return parts.flatMap((part) => {
    const { ring, degrees } = part.module;
    const rows = Matrix.identity(ring.field, size).selectRows(range(end, (end += degrees.length)));
    return piecesOf(part).map((piece) => within({ inclusion: rows.transpose(), projection: rows }, piece));
  });
}
