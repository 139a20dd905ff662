import { Correspondence } from '../../linalg/correspondence.ts';
import { independentRows, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { FineGrading } from '../../module/grading/fine-grading.ts';
import type { GradedModule, Group } from '../../module/pieces/pieces.ts';
import type { PencilCertificate, SpinCertificate, SubspaceCertificate } from '../../result/certificates.ts';
import { printRows } from '../../result/scalar-text.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import type { Monomial } from '../../ring/monomials.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import type { TextMatrix } from '../../ring/text-matrix.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { correspondencesOf, pencilOf, topPiece, type Correspondences } from '../../verify/bounds/pencil.ts';
import { countUnknowns } from '../../verify/bounds/relations.ts';
import { isFaithful, Spin } from '../../verify/bounds/spin.ts';
import { LEAST_DENSE_UNKNOWNS } from './dense.ts';
import { MOST_PRODUCTS, pencilFamilies, syzygyLevels, type DrawnPencil } from './pencils.ts';
import { completeOperators } from './completion.ts';
import { SmallSubspaces } from './subspaces.ts';

/** Of each pencil. A few already generate all that more would, and each is followed in every round. */
const MOST_PAIRS = 4;
/** Another plan costs about as much as spinning this many unknowns. */
const FEW_UNKNOWNS = 300;

/** Whether some degree has enough generators for the solver to spin them. */
export function isDense(module: GradedModule): boolean {
  const isLarge = ({ members, degree }: Group<number>): boolean =>
    members.length * module.piece(degree).dimension >= LEAST_DENSE_UNKNOWNS;
  return module.ring.field.order !== undefined && module.generators.some(isLarge) && !hasLargeTop(module);
}

/** Up to so many unknowns, one elimination is quicker than a spin in a piece V with at least so many times more entries. */
const [MOST_FOR_ELIMINATION, LEAST_EXCESS] = [2600, 6];

/** Whether a few heavy generators make V so large that a dense module is better left to elimination. */
export function hasLargeTop(module: GradedModule): boolean {
  if (!module.ring.field.order) return false;
  const unknowns = countUnknowns(module, module);
  const isMiddling = unknowns >= LEAST_DENSE_UNKNOWNS && unknowns <= MOST_FOR_ELIMINATION;
  return isMiddling && topPiece(module).piece.dimension ** 2 >= LEAST_EXCESS * unknowns;
}

export interface FoundSpin {
  readonly certificate: SpinCertificate;
  /** Whether it ends with every relation of the module. */
  readonly isExact: boolean;
}

/** With more unknowns for each dimension of V, the solver that settles them on its way is the quicker one. */
const QUICK_UNKNOWNS = 6;

/** The solver, the classification and the certificates all ask for the spin of one summand. */
const ownSpins = new WeakMap<PolyMatrix, Map<FineGrading, FoundSpin | null>>();

function ownSpin(module: GradedModule): FoundSpin | null {
  const known = getOrCreate(ownSpins, module.presentation.relations, () => new Map());
  return getOrCreate(known, module.grading, () => findSpin(module, module, (n) => QUICK_UNKNOWNS * n) ?? null);
}

/** A spin with a few unknowns for each dimension of V, which bounds the isomorphisms. It starts in the module that it spins. */
export function quickSpin(source: GradedModule, target: GradedModule): FoundSpin | undefined {
  const own = isDense(source) ? ownSpin(source) : null;
  if (!own || source === target || !isFaithful(target)) return source === target ? (own ?? undefined) : undefined;
  if (!own.certificate.transposed) return own;
  const other = ownSpin(target);
  return other?.certificate.transposed ? { certificate: other.certificate, isExact: false } : undefined;
}

/**
 * A spin that bounds the isomorphisms, with fewer unknowns than the budget for the dimension of V. It is the MeatAxe of
 * Parker, with Norton's choice of seeds, on operators that `completeOperators` makes of the relations.
 */
export function findSpin(
  source: GradedModule,
  target: GradedModule,
  budget: (dimension: number) => number,
): FoundSpin | undefined {
  if (!isFaithful(source) || !isFaithful(target)) return undefined;
  const { degree, piece } = topPiece(source);
  const n = piece.dimension;
  const random = new Random(0);
  const closing = closingPencils(source);
  const relationsOf = (monomials: readonly Monomial[]): Matrix =>
    pencilOf(source, printPencil(source.ring, { monomials, zeros: [], forms: [] })).relations;
  const singleValued: Lead[][] = [[], []];
  let best: { certificate: SpinCertificate; unknowns: number } | undefined;
  const most = Math.min(budget(n), n ** 2);
  const isGoodAfter = ({ pencils: own, transposed }: Lead): boolean => {
    const pencils = [...closing.pencils, ...own];
    const side = correspondencesOf(transposed ? target : source, pencils, transposed);
    const plan = planSteps(side, best?.unknowns ?? most, random);
    if (plan) best = { certificate: { pencils, transposed, ...plan.recipes }, unknowns: plan.unknowns };
    return best !== undefined && best.unknowns <= FEW_UNKNOWNS;
  };
  const deferred: Lead[] = [];
  const tryDeferred = (): unknown =>
    best ??
    deferred
      .splice(0)
      .sort((a, b) => a.estimate - b.estimate)
      .some((lead) => isGoodAfter(lead) || best);
  search: for (const level of syzygyLevels(source, degree, relationsOf)) {
    for (const family of pencilFamilies(source.ring, level, random)) {
      for (const transposed of [false, true]) {
        const lead = leadFrom(source.ring, family, transposed, singleValued[Number(transposed)]);
        if (lead.estimate >= most) continue;
        if (lead.estimate > n) deferred.push(lead);
        else if (isGoodAfter(lead)) break search;
      }
    }
    // The relations of the next level cost about as much as spinning so many unknowns.
    const ahead = 3 * Math.max(...level.map(({ monomials }) => monomials.length)) ** 3;
    if (n <= ahead) tryDeferred();
    if (best && best.unknowns <= ahead) break;
  }
  tryDeferred();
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

/** Partial maps cost no unknowns, so such families are joined with the `earlier` ones, which grow. */
function leadFrom(ring: Ring, family: readonly DrawnPencil[], transposed: boolean, earlier: Lead[]): Lead {
  const usable = family.filter(({ forms }) => forms.length > 1);
  const pencils = usable.flatMap(inPairs).map((pencil) => printPencil(ring, pencil));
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
  // Too few relations leave part of V untouched.
  const reach = sumOf(usable, ({ monomials }) => monomials.length) * (size - Math.min(...all));
  return {
    pencils: earlier.flatMap((lead) => lead.pencils),
    transposed,
    codimensions: all,
    estimate: reach > size ? 0 : Infinity,
  };
}

/** Correspondences that share a form, or have one of low rank, are in special position. Small fields leave little choice. */
function inPairs({ monomials, zeros, forms, values }: DrawnPencil): Omit<DrawnPencil, 'values'>[] {
  const ranks = values.map(rank);
  const good = range(0, forms.length).filter((k) => ranks[k] >= ranks[0]);
  const apart = range(0, good.length >> 1).map((k) => [good[2 * k], good[2 * k + 1]]);
  const shared = range(1, forms.length)
    .filter((k) => k !== good[1])
    .sort((a, b) => ranks[b] - ranks[a])
    .map((k) => [0, k]);
  return [...apart, ...shared]
    .slice(0, MOST_PAIRS)
    .map((pair) => ({ monomials, zeros, forms: pair.map((k) => forms[k]) }));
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
  most: number,
  random: Random,
): { recipes: Pick<SpinCertificate, 'derived' | 'subspaces' | 'steps'>; unknowns: number } | undefined {
  const subspaces: SubspaceCertificate[] = [];
  const derived = completeOperators(side, subspaces, random);
  const small = new SmallSubspaces(side, subspaces, random);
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
  return { recipes: { derived, subspaces, steps }, unknowns };
}
