import { gcd } from '../../field/integers.ts';
import { Correspondence } from '../../linalg/correspondence.ts';
import { independentRows } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { GradedModule, Group } from '../../module/pieces/pieces.ts';
import type { PencilCertificate, SpinCertificate } from '../../result/certificates.ts';
import { printRows } from '../../result/scalar-text.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { Ring } from '../../ring/ring.ts';
import type { TextMatrix } from '../../ring/text-matrix.ts';
import { range, sumOf } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { correspondencesOf, pencilOf, topPiece, type Correspondences } from '../../verify/bounds/pencil.ts';
import { isFaithful, replay, Spin, spunImages } from '../../verify/bounds/spin.ts';
import { LEAST_DENSE_UNKNOWNS } from '../endomorphisms/dense.ts';
import { MOST_PRODUCTS, pencilFamilies, syzygyLevels, type DrawnPencil } from '../endomorphisms/pencils.ts';
import type { Effort } from './prover.ts';
import { SmallSubspaces } from './subspaces.ts';

/** Of each pencil. A few already generate all that more would, and each is followed in every round. */
const MOST_FORMS = 6;
/** Half of them or more generate the residue field. After these, the whole bound is computed. */
const MOST_SPUN_SAMPLES = 8;
/** A plan with at most so many unknowns for each dimension of V is not improved on, as in the solver. */
const FEW_UNKNOWNS = 8;

/** Whether some degree has enough generators for the solver to spin them. */
export function isDense(module: GradedModule): boolean {
  const isLarge = ({ members, degree }: Group<number>): boolean =>
    members.length * module.piece(degree).dimension >= LEAST_DENSE_UNKNOWNS;
  return module.ring.field.order !== undefined && module.generators.some(isLarge);
}

/**
 * A spin that bounds the isomorphisms with few unknowns. It is exact if it ends with every relation of the module.
 *
 * The solver spins a whole block from seeds with many unknowns. One summand is indecomposable, so it has much smaller
 * invariant subspaces, and its spin costs a fraction of the solver's.
 */
export function findSpin(
  source: GradedModule,
  target: GradedModule,
  enough: number,
  effort: Effort,
): { certificate: SpinCertificate; isExact: boolean } | undefined {
  if (!isDense(source) || !isFaithful(source) || !isFaithful(target)) return undefined;
  const { degree, piece } = topPiece(source);
  const n = piece.dimension;
  const random = new Random(0);
  const closing = closingPencils(source);
  const relationsOf = (monomials: readonly Monomial[]): Matrix =>
    pencilOf(source, printPencil(source.ring, { monomials, zeros: [], forms: [] })).relations;
  const singleValued: Lead[][] = [[], []];
  let best: { certificate: SpinCertificate; unknowns: number } | undefined;
  const isGoodAfter = ({ pencils: own, transposed }: Lead): boolean => {
    const pencils = [...closing.pencils, ...own];
    const side = correspondencesOf(transposed ? target : source, pencils, transposed);
    const plan = planSteps(side, enough, best?.unknowns ?? Math.min(effort.spin / n ** 3, n ** 2), random);
    if (plan)
      best = {
        certificate: { pencils, transposed, subspaces: plan.subspaces, steps: plan.steps },
        unknowns: plan.unknowns,
      };
    return best !== undefined && best.unknowns <= FEW_UNKNOWNS * n;
  };
  search: for (const level of syzygyLevels(source, degree, relationsOf)) {
    const deferred: Lead[] = [];
    for (const family of pencilFamilies(source.ring, level, random)) {
      for (const transposed of [false, true]) {
        const lead = leadFrom(source.ring, family, transposed, singleValued[Number(transposed)]);
        if (lead.estimate > n) deferred.push(lead);
        else if (isGoodAfter(lead)) break search;
      }
    }
    if (deferred.sort((a, b) => a.estimate - b.estimate).some(isGoodAfter)) break;
  }
  return best && { certificate: best.certificate, isExact: closing.isExact };
}

/** Pencils that are worth a plan, with a guess at its unknowns. */
interface Lead {
  readonly pencils: readonly PencilCertificate[];
  readonly transposed: boolean;
  readonly estimate: number;
  /** The codimensions of the domains. */
  readonly codimensions: readonly number[];
}

/**
 * Partial maps with domains of codimension c spin by themselves from c + 1 seeds on, and Euclid's algorithm finds seeds in
 * subspaces whose dimension is a common divisor. So such families are joined with the `earlier` ones, which grow.
 */
function leadFrom(ring: Ring, family: readonly DrawnPencil[], transposed: boolean, earlier: Lead[]): Lead {
  const usable = family.filter(({ forms }) => forms.length > 1);
  const pencils = usable.map((pencil) => printPencil(ring, { ...pencil, forms: pencil.forms.slice(0, MOST_FORMS) }));
  const firsts = usable.map(({ values: [inputs, outputs] }) => new Correspondence(inputs, outputs));
  const { size } = firsts[0];
  const sides = firsts.map(({ domainEquations: { columns }, indeterminacy: { rows } }) =>
    transposed ? [rows, columns] : [columns, rows],
  );
  const [codimensions, openings] = [0, 1].map((k) => sides.map((side) => side[k]));
  if (Math.min(...openings) > 0)
    return { pencils, transposed, codimensions, estimate: size * Math.min(...openings) + size };
  earlier.push({ pencils, transposed, codimensions, estimate: 0 });
  const all = earlier.flatMap((lead) => lead.codimensions);
  const divisor = Number(all.reduce((common, each) => gcd(common, BigInt(each)), BigInt(size)));
  const least = Math.min(...all);
  return {
    pencils: earlier.flatMap((lead) => lead.pencils),
    transposed,
    codimensions: all,
    estimate: least === 0 ? 0 : (least + 1) * divisor,
  };
}

function printPencil(
  ring: Ring,
  { monomials, zeros, forms }: Pick<DrawnPencil, 'monomials' | 'zeros' | 'forms'>,
): PencilCertificate {
  const [exponents, print] = [
    monomials.map((each) => ring.monomials.exponents(each)),
    (list: readonly Matrix[]): TextMatrix => list.flatMap(printRows),
  ];
  return { monomials: exponents, zeros: print(zeros), forms: print(forms) };
}

/** The pencils in the degrees of the relations. The verifier builds one only if it has too many candidates left. */
function closingPencils(module: GradedModule): { pencils: PencilCertificate[]; isExact: boolean } {
  const { degree, piece } = topPiece(module);
  const levels = module.relations.map((group) => module.grading.basis(subtractDegrees(group.degree, degree)).monomials);
  const usable = levels.filter(({ length }) => length > 0 && length * piece.dimension <= MOST_PRODUCTS);
  return {
    pencils: usable.map((monomials) => printPencil(module.ring, { monomials, zeros: [], forms: [] })),
    isExact: module.generators.length === 1 && usable.length === levels.length,
  };
}

/** Always takes the step with the fewest unknowns, and gives up when they reach `most`. */
function planSteps(
  side: Correspondences,
  enough: number,
  most: number,
  random: Random,
): (Pick<SpinCertificate, 'subspaces' | 'steps'> & { unknowns: number }) | undefined {
  const small = new SmallSubspaces(side, enough, random);
  const spin = new Spin(side, small.recipes);
  const manyValued = range(0, side.list.length)
    .filter((k) => side.list[k].indeterminacy.rows > 0)
    .sort((a, b) => side.list[a].indeterminacy.rows - side.list[b].indeterminacy.rows);
  const steps: SpinCertificate['steps'] = [];
  let [unknowns, paid] = [0, 0];
  while (spin.span.rank < side.size) {
    const offer = small.smallestOutside(spin.span);
    const subspace = side.subspace(small.recipes, offer);
    // Batches grow, so that a module that needs many steps is planned in few rounds.
    const count = 1 + (paid >> 3);
    const before = spin.moves.length;
    const takes = (step: SpinCertificate['steps'][number]): boolean => (
      spin.take(step),
      spin.moves.length > before && steps.push(step) > 0
    );
    if (
      !manyValued.some((k) => side.list[k].indeterminacy.rows < subspace.rows && takes({ correspondence: k, count }))
    ) {
      const drawn = Matrix.random(side.field, count, subspace.rows, random).mul(subspace);
      const seeds = drawn.selectRows(independentRows(spin.span.classesOf(drawn)));
      if (seeds.rows === 0) continue;
      takes({ subspace: offer, seeds: printRows(seeds) });
    }
    const move = spin.moves[before];
    paid += move.count;
    unknowns += move.count * spin.freedomOf(move, side).rows;
    if (unknowns >= most) return undefined;
  }
  return { subspaces: small.recipes, steps, unknowns };
}

/** Random endomorphisms, one at a time, of a module whose spin has no more unknowns than the bound has dimensions. */
export function* spunSamples(module: GradedModule, certificate: SpinCertificate, dimension: number): Generator<Matrix> {
  const side = correspondencesOf(module, certificate.pencils, certificate.transposed);
  const { field, size: n } = side;
  const spin = replay(side, certificate);
  const freedom = spin.moves.map((move) => spin.freedomOf(move, side));
  if (sumOf(range(0, freedom.length), (k) => spin.moves[k].count * freedom[k].rows) > dimension) return;
  const random = new Random(0);
  for (let drawn = 0; drawn < MOST_SPUN_SAMPLES; drawn++) {
    const images = spunImages(
      spin,
      side,
      freedom.map((open) => (open.rows > 0 ? Matrix.random(field, 1, open.rows, random).mul(open) : open)),
    );
    const count = images.columns / n;
    const sum = Matrix.build(field, 1, count, () => field.one)
      .mul(images.regroup(1, n, count, n))
      .reshape(n, n);
    yield certificate.transposed ? sum : sum.transpose();
  }
}
