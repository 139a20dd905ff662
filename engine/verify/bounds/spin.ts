import { independentRows, inverse, leftKernel, rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { RowSpace } from '../../linalg/row-space.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { SpinCertificate, SubspaceCertificate } from '../../result/certificates.ts';
import { readRows } from '../../result/scalar-text.ts';
import { subtractDegrees } from '../../ring/grading.ts';
import { present } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { withinReach } from '../audit.ts';
import { insist } from '../claim.ts';
import { NO_MAPS, type Bound } from './bound.ts';
import { correspondencesOf, pencilOf, topPiece, type Correspondences, type Pencil } from './pencil.ts';

/** The entries of the images of a basis, for all unknowns. */
const MOST_ENTRIES = 2 ** 29;

/** Some new vectors: seeds in an invariant subspace, or values of a correspondence at combinations of earlier vectors. */
export type SpinMove = { readonly count: number } & (
  { readonly subspace: number } | { readonly correspondence: number; readonly inputs: Matrix }
);

/** Reaches a basis of V from a few seeds. Each new vector is independent of those before it. */
export class Spin {
  readonly span: RowSpace;
  readonly moves: SpinMove[] = [];
  /** The vectors in order, as rows. */
  reached: Matrix;
  private readonly side: Correspondences;
  private readonly subspaces: readonly SubspaceCertificate[];
  /** For each correspondence, the number of vectors among whose combinations it has no new value. */
  private readonly exhausted: number[];

  constructor(side: Correspondences, subspaces: readonly SubspaceCertificate[]) {
    this.subspaces = subspaces;
    this.side = side;
    this.span = new RowSpace(side.field, side.size);
    this.reached = Matrix.zero(side.field, 0, side.size);
    this.exhausted = side.list.map(() => 0);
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
    const { domainEquations, operator } = this.side.at(correspondence);
    const { reached } = this;
    const done = this.exhausted[correspondence];
    if (done === reached.rows || reached.rows === reached.columns) return;
    const inputs =
      domainEquations.columns > 0
        ? leftKernel(reached.mul(domainEquations))
        : Matrix.identity(reached.field, reached.rows).selectRows(range(done, reached.rows));
    const values = inputs.mul(reached).mul(operator);
    const fresh = independentRows(this.span.classesOf(values));
    if (fresh.length <= most) this.exhausted[correspondence] = reached.rows;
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

/** The same moves in the target give the images: a row for each basis vector of V, with its image for each unknown. */
export function spunImages({ moves, reached }: Spin, target: Correspondences, freedom: readonly Matrix[]): Matrix {
  const { field, size: n } = target;
  const total = sumOf(range(0, moves.length), (k) => moves[k].count * freedom[k].rows);
  withinReach(total * n * n <= MOST_ENTRIES, `its spin has ${total} unknowns`);
  const images = Matrix.zero(field, n, total * n);
  let [row, unknowns] = [0, 0];
  moves.forEach((move, k) => {
    if ('inputs' in move) {
      const used = new Set<number>();
      move.inputs.forEachNonZero((_, earlier) => used.add(earlier));
      const combined = move.inputs
        .selectColumns([...used])
        .mul(images.selectRows([...used]).block(0, 0, used.size, unknowns * n));
      const values = combined.reshape(move.count * unknowns, n).mul(target.at(move.correspondence).operator);
      images.paste(values.reshape(move.count, unknowns * n), row, 0);
    }
    for (const end = row + move.count; row < end; row++, unknowns += freedom[k].rows) {
      images.paste(freedom[k].reshape(1, freedom[k].rows * n), row, unknowns * n);
    }
  });
  return present(inverse(reached), 'a basis').mul(images);
}

/** Replays a spin, which must reach all of V. */
export function replay(side: Correspondences, { subspaces, steps }: SpinCertificate): Spin {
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
  const { pencils, transposed } = certificate;
  insist(isFaithful(source) && isFaithful(target), 'the piece of its spin does not determine a map');
  const [from, to] = (transposed ? [target, source] : [source, target]).map((each) =>
    correspondencesOf(each, pencils, transposed),
  );
  const shape = ({ size, list }: Correspondences): string =>
    `${size} ${list.map((each) => [each.domain.rows, each.defect])}`;
  if (shape(from) !== shape(to)) return NO_MAPS;
  const spin = replay(from, certificate);
  const freedom = spin.moves.map((move) => spin.freedomOf(move, to));
  const unknowns = sumOf(range(0, freedom.length), (k) => spin.moves[k].count * freedom[k].rows);
  const n = from.size;
  // A row for each candidate, with the entries of its matrix on row vectors.
  const spun = (): Matrix => {
    const images = spunImages(spin, to, freedom);
    return transposed
      ? images
          .reshape(n, unknowns * n)
          .transpose()
          .reshape(unknowns, n * n)
      : images.regroup(1, n, unknowns, n);
  };
  const listed = (rows: Matrix): Matrix[] =>
    range(0, rows.rows).map((k) => rows.selectRows([k]).reshape(n, n).transpose());
  if (unknowns <= enough) return { dimension: unknowns, matrices: once(() => listed(spun())) };
  let candidates = spun();
  for (const pencil of pencils) {
    if (candidates.rows > enough)
      candidates = respecting(candidates, pencilOf(source, pencil), pencilOf(target, pencil), enough);
  }
  return { dimension: candidates.rows, matrices: once(() => listed(candidates)) };
}

/** The combinations of the candidates that take the relations of one pencil to those of another. */
function respecting(given: Matrix, { relations }: Pencil, { products }: Pencil, enough: number): Matrix {
  const n = Math.round(Math.sqrt(given.columns));
  const [m, width] = [products.rows / n, products.columns];
  let candidates = given;
  for (let [first, step] = [0, 1]; first < relations.rows && candidates.rows > enough && width > 0; step *= 2) {
    const t = candidates.rows;
    const count = Math.min(relations.rows - first, step + Math.floor(t / width), Math.ceil(2 ** 24 / (t * m * n)));
    const vectors = relations.block((first += count) - count, 0, count, m * n).reshape(count * m, n);
    const values = vectors
      .mul(candidates.regroup(1, t, n, n))
      .regroup(count, m, t, n)
      .mul(products);
    if (!values.isZero()) candidates = leftKernel(values.regroup(1, count, t, width)).mul(candidates);
  }
  return candidates;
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
