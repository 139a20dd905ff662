import type { Scalar } from '../../field/field.ts';
import { independentRows, leftKernel, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { PencilCertificate, SpinCertificate, SubspaceCertificate } from '../../result/certificates.ts';
import { readRows } from '../../result/scalar-text.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import { getOrCreate } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { Random, scramble } from '../../support/random.ts';
import { withinReach } from '../audit.ts';
import { insist } from '../claim.ts';
import { NO_MAPS, type Bound } from './bound.ts';
import { DomainInSpan } from './domain-in-span.ts';
import { correspondencesOf, pencilOf, topPiece, type Correspondences } from './pencil.ts';
import { SpunMaps, type Relations, type SpinMove } from './spun-maps.ts';

/** They are solved for in one dense elimination. */
const MOST_UNKNOWNS = 16_000;

/** Reaches a basis of V from a few seeds. Each new vector is independent of those before it. */
export class Spin {
  readonly span: RowSpace;
  readonly moves: SpinMove[] = [];
  /** The vectors in order, as rows. */
  reached: Matrix;
  private readonly side: Correspondences;
  private readonly subspaces: readonly SubspaceCertificate[];
  private readonly domains: DomainInSpan[];

  constructor(side: Correspondences, subspaces: readonly SubspaceCertificate[]) {
    this.subspaces = subspaces;
    this.side = side;
    this.span = new RowSpace(side.field, side.size);
    this.reached = Matrix.zero(side.field, 0, side.size);
    this.domains = side.list.map(({ domainEquations }) => new DomainInSpan(domainEquations));
  }

  /** Takes a step, and then follows the correspondences with one value as far as they go. */
  take(step: SpinCertificate['steps'][number]): void {
    if ('seeds' in step) {
      const seeds = readRows(this.side.field, step.seeds, this.side.size);
      insist(
        RowSpace.of(this.side.subspace(this.subspaces, step.subspace)).contains(seeds),
        'a seed lies outside its subspace',
      );
      this.reach(seeds, { count: seeds.rows, subspace: step.subspace });
    } else this.follow(step.correspondence, step.count);
    for (let before = 0; before < this.span.rank && this.span.rank < this.side.size;) {
      before = this.span.rank;
      this.side.list.forEach(({ indeterminacy }, k) => indeterminacy.rows === 0 && this.follow(k, Infinity));
    }
  }

  /** For a move, the subspace of the target up to which the image of each of its vectors is unknown. */
  freedomOf(move: SpinMove, target: Correspondences): Matrix {
    return 'subspace' in move
      ? target.subspace(this.subspaces, move.subspace)
      : target.at(move.correspondence).indeterminacy;
  }

  private follow(correspondence: number, most: number): void {
    const { operator } = this.side.at(correspondence);
    const { reached } = this;
    if (reached.rows === reached.columns) return;
    const domain = this.domains[correspondence];
    const inputs = domain.unspent(reached);
    if (inputs.rows === 0) return;
    const values = inputs.mul(reached).mul(operator);
    const fresh = independentRows(this.span.classesOf(values));
    domain.keepOnly(fresh.slice(most));
    const taken = fresh.slice(0, most);
    if (taken.length > 0)
      this.reach(values.selectRows(taken), { count: taken.length, correspondence, inputs: inputs.selectRows(taken) });
  }

  private reach(vectors: Matrix, move: SpinMove): void {
    insist(this.span.add(vectors) === vectors.rows, 'a seed was reached before');
    this.reached = Matrix.stack([this.reached, vectors]);
    this.moves.push(move);
  }
}

/** Replays a spin, which must reach all of V. */
function replay(side: Correspondences, { subspaces, steps }: SpinCertificate): Spin {
  const spin = new Spin(side, subspaces);
  for (const step of steps) spin.take(step);
  insist(spin.span.rank === side.size, 'its spin does not reach every vector');
  return spin;
}

/**
 * The isomorphisms, on V; of a module with itself, all endomorphisms. Such a map preserves the correspondences, so the
 * spin fixes it up to a few unknowns. It also takes the relations of each pencil to relations, which cuts those down.
 */
export function boundBySpin(
  source: GradedModule,
  target: GradedModule,
  certificate: SpinCertificate,
  enough: number,
): Bound {
  const key = [source, target].flatMap(({ presentation, grading }) => [presentation.relations, grading]);
  const begun = getOrCreate(narrowings, certificate, () => []);
  const narrowing = begun.find((each) => each.key.every((part, k) => part === key[k])) ?? {
    key,
    narrow: beginNarrowing(source, target, certificate),
  };
  if (!begun.includes(narrowing)) begun.push(narrowing);
  return narrowing.narrow(enough);
}

type Narrow = (enough: number) => Bound;

/** In a run, the solver has asked for the same bounds. */
const narrowings = new WeakMap<SpinCertificate, { key: readonly object[]; narrow: Narrow }[]>();

function beginNarrowing(source: GradedModule, target: GradedModule, certificate: SpinCertificate): Narrow {
  const { pencils, transposed, derived = [], subspaces } = certificate;
  insist(isFaithful(source) && isFaithful(target), 'the piece of its spin does not determine a map');
  const [from, to] = (transposed ? [target, source] : [source, target]).map((each) =>
    correspondencesOf(each, pencils, transposed),
  );
  const shape = ({ size, list }: Correspondences): string =>
    `${size} ${list.map((each) => [each.domain.rows, each.defect])}`;
  for (const side of [from, to]) side.derive(derived, subspaces);
  if (shape(from) !== shape(to)) return () => NO_MAPS;
  const maps = new SpunMaps(replay(from, certificate), to, transposed);
  withinReach(maps.unknowns <= MOST_UNKNOWNS, `its spin has ${maps.unknowns} unknowns`);
  const distinct = [...new Map(pencils.map((pencil) => [`${pencil.monomials}`, pencil])).values()];
  const batches = relationBatches(source, target, distinct, maps.unknowns);
  // A row of values of the unknowns for each map that is left.
  let left = Matrix.identity(from.field, maps.unknowns);
  return (enough) => {
    for (; left.rows > enough && batches.length > 0; batches.shift()) {
      const batch = batches[0]();
      if (seemsMet(maps, left, batch)) continue;
      const defects = maps.defects(left, batch);
      if (!defects.isZero()) left = leftKernel(defects).mul(left);
    }
    const choices = left;
    const sample = (random: Random): Matrix =>
      maps.matrices(Matrix.random(from.field, 1, choices.rows, random).mul(choices))[0];
    return { dimension: choices.rows, matrices: once(() => maps.matrices(choices)), sample };
  };
}

/** A batch that would have narrowed the bound is passed over once in two to this power times. */
const BITS_OF_A_TRIAL = 48;

/**
 * Whether a few random maps of many take a batch to relations, so that it is not worth imposing on all. A bound without
 * it is still a bound.
 */
function seemsMet(maps: SpunMaps, left: Matrix, batch: readonly Relations[]): boolean {
  const { field, rows } = left;
  const count = field.order && Math.ceil(BITS_OF_A_TRIAL / Math.log2(Number(field.order)));
  if (!count || rows < 2 * count) return false;
  const random = new Random(rows);
  // One map mostly shows that the batch is needed.
  return [1, count].every((some) => maps.defects(Matrix.random(field, some, rows, random).mul(left), batch).isZero());
}

/**
 * All relations of the pencils, in batches that grow. Each relation of the first batch has some later ones added to
 * it, which keeps their span. Those in echelon form would each test a small part of a map.
 */
function relationBatches(
  source: GradedModule,
  target: GradedModule,
  pencils: readonly PencilCertificate[],
  unknowns: number,
): (() => Relations[])[] {
  const batches = [];
  const n = topPiece(source).piece.dimension;
  const most = Math.max(0, ...pencils.map(({ monomials }) => monomials.length * n));
  for (let first = 0, count = 2 + Math.floor(unknowns / n); first < most; first += count, count *= 4) {
    const [start, end] = [first, first + count];
    batches.push(() =>
      pencils.flatMap((pencil) => {
        const { relations } = pencilOf(source, pencil);
        const height = Math.min(end, relations.rows) - start;
        if (height <= 0) return [];
        const { field, rows, columns } = relations;
        const added = (i: number, j: number): Scalar =>
          j === i || (j > i && scramble(i * rows + j) & 64) ? field.one : field.zero;
        const batch =
          start === 0
            ? Matrix.build(field, height, rows, added).mul(relations)
            : relations.block(start, 0, height, columns);
        return [{ rows: batch, target: pencilOf(target, pencil) }];
      }),
    );
  }
  return batches;
}

/** Whether an element in the degree of a generator is zero as soon as its multiples in V are. */
export function isFaithful(module: GradedModule): boolean {
  const { degree, piece } = topPiece(module);
  return module.generators.slice(0, -1).every((group) => {
    const { monomials } = module.grading.basis(subtractDegrees(degree, group.degree));
    const basis = module.piece(group.degree).basisVectors();
    return (
      rank(piece.coordinates(basis, monomials).regroup(1, monomials.length, basis.length, piece.dimension)) ===
      basis.length
    );
  });
}
