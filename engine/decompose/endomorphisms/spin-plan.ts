import { independentRows, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { complement, range, sumOf } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import { invariantSubspaces, type Correspondence } from './correspondence.ts';

/** Pairs (v, w) of a correspondence, with v in coordinates of the vectors that were reached before. */
export interface Pairs {
  readonly correspondence: Correspondence;
  readonly inputs: Matrix;
  readonly outputs: Matrix;
}

export type Step =
  /** New vectors of an invariant subspace: their images are unknown vectors of it. */
  | { readonly kind: 'seed'; readonly count: number; readonly subspace: Matrix }
  /** New values of a correspondence: their images follow from those of the inputs, up to the indeterminacy. */
  | { readonly kind: 'spin'; readonly pairs: Pairs }
  /** Values that were reached before: they give equations for the unknowns. */
  | { readonly kind: 'settle'; readonly pairs: readonly Pairs[] };

/** A way to reach a basis of V, which determines a matrix that preserves the correspondences from a few unknowns. */
export interface SpinPlan {
  readonly steps: readonly Step[];
  /** The vectors in the order in which they are reached. */
  readonly basis: Matrix;
  /** An estimate of the most unknowns at any one time. */
  readonly unknowns: number;
}

/** The MeatAxe's spinning, for correspondences in place of operators. Gives up past `budget` unknowns. */
export function planSpin(correspondences: readonly Correspondence[], budget: number, random: Random): SpinPlan | undefined {
  return new Planner(correspondences, random).run(budget);
}

/** What one correspondence has made of the vectors reached so far. */
interface Track {
  readonly correspondence: Correspondence;
  /** The number of vectors that have been offered to it. */
  offered: number;
  /** The offered vectors times the equations of the domain. */
  obstructions: Matrix;
  /** Pairs that have not been used yet. */
  waiting: Pairs;
}

class Planner {
  private readonly random: Random;
  private readonly tracks: Track[];
  private readonly span: RowSpace;
  private readonly steps: Step[] = [];
  private subspaces: Matrix[];
  private reached: Matrix;
  private dependent: Pairs[] = [];
  /** Since the equations last outnumbered them: the unknowns, and the vectors that brought some. */
  private unknowns = 0;
  private paid = 0;
  private settledRank = 0;

  constructor(correspondences: readonly Correspondence[], random: Random) {
    const { size, operator: { field } } = correspondences[0];
    this.random = random;
    this.span = new RowSpace(field, size);
    this.reached = Matrix.zero(field, 0, size);
    this.subspaces = invariantSubspaces(correspondences);
    this.tracks = [...correspondences]
      .sort((a, b) => a.indeterminacy.rows - b.indeterminacy.rows)
      .map((correspondence) => ({
        correspondence,
        offered: 0,
        obstructions: Matrix.zero(field, 0, correspondence.domainEquations.columns),
        waiting: { correspondence, inputs: Matrix.zero(field, 0, 0), outputs: this.reached },
      }));
  }

  run(budget: number): SpinPlan | undefined {
    let most = 0;
    for (;;) {
      this.spinFreely();
      const track = this.tracks.find((each) => this.newValues(each).length > 0);
      if (!track) this.settle();
      if (this.span.rank === this.span.columns) return { steps: this.steps, basis: this.reached, unknowns: most };
      this.pay(track);
      most = Math.max(most, this.unknowns);
      if (most > budget) return undefined;
    }
  }

  private spinFreely(): void {
    const singleValued = this.tracks.filter((track) => track.correspondence.indeterminacy.rows === 0);
    for (let before = -1; before < this.span.rank; ) {
      before = this.span.rank;
      for (const track of singleValued) this.take(track, this.newValues(track));
    }
  }

  /** Reaches new vectors at the least cost in unknowns, in batches that grow while that does not help. */
  private pay(track: Track | undefined): void {
    const batch = Math.max(1, Math.floor(this.paid / 4));
    while (this.span.contains(this.subspaces[0])) this.subspaces = this.subspaces.slice(1);
    const [subspace] = this.subspaces;
    const before = this.span.rank;
    const price = Math.min(subspace.rows, track?.correspondence.indeterminacy.rows ?? Infinity);
    if (track && price < subspace.rows) {
      this.take(track, this.newValues(track).slice(0, 2 * batch));
    } else {
      const drawn = Matrix.random(subspace.field, batch, subspace.rows, this.random).mul(subspace);
      const seeds = drawn.selectRows(independentRows(this.span.classesOf(drawn)));
      if (seeds.rows > 0) this.reach(seeds, { kind: 'seed', count: seeds.rows, subspace });
    }
    this.paid += this.span.rank - before;
    this.unknowns += price * (this.span.rank - before);
  }

  /** Offers the latest vectors, and returns the waiting pairs whose values are independent of all that is reached. */
  private newValues(track: Track): number[] {
    if (track.offered < this.reached.rows) this.offer(track);
    const { waiting } = track;
    if (waiting.outputs.rows === 0) return [];
    const fresh = independentRows(this.span.classesOf(waiting.outputs));
    if (fresh.length === 0) {
      this.dependent.push(waiting);
      track.waiting = selectPairs(waiting, []);
    }
    return fresh;
  }

  /** Each new vector whose obstruction depends on those before it gives one more combination in the domain. */
  private offer(track: Track): void {
    const { reached } = this;
    const { correspondence, offered, waiting } = track;
    const latest = reached.block(offered, 0, reached.rows - offered, reached.columns);
    track.obstructions = Matrix.stack([track.obstructions, latest.mul(correspondence.domainEquations)]);
    track.offered = reached.rows;
    const relations = RowSpace.of(track.obstructions.transpose());
    const late = range(0, relations.free.length).filter((k) => relations.free[k] >= offered);
    const inputs = relations.kernel().selectColumns(late).transpose();
    const outputs = inputs.mul(reached).mul(correspondence.operator);
    track.waiting = joinPairs([waiting, { correspondence, inputs, outputs }]);
  }

  private take(track: Track, indices: number[]): void {
    if (indices.length === 0) return;
    const pairs = selectPairs(track.waiting, indices);
    track.waiting = selectPairs(track.waiting, complement(indices, track.waiting.outputs.rows));
    this.reach(pairs.outputs, { kind: 'spin', pairs });
  }

  private reach(vectors: Matrix, step: Step): void {
    this.steps.push(step);
    this.span.add(vectors);
    this.reached = Matrix.stack([this.reached, vectors]);
  }

  private settle(): void {
    const pairs = this.tracks
      .map(({ correspondence }) => this.dependent.filter((each) => each.correspondence === correspondence))
      .filter((list) => list.length > 0)
      .map(joinPairs);
    if (pairs.length > 0) this.steps.push({ kind: 'settle', pairs });
    // Values that are too few to fill a subspace can still depend on each other, for reasons that bind nothing.
    const equations = sumOf(pairs, ({ outputs, correspondence }) => outputs.rows * (outputs.columns - correspondence.indeterminacy.rows));
    if (equations >= this.unknowns && this.span.rank - this.settledRank > 2 * this.paid) {
      [this.unknowns, this.paid, this.settledRank] = [0, 0, this.span.rank];
    }
    this.dependent = [];
  }
}

function selectPairs({ correspondence, inputs, outputs }: Pairs, indices: number[]): Pairs {
  return { correspondence, inputs: inputs.selectRows(indices), outputs: outputs.selectRows(indices) };
}

function joinPairs(list: Pairs[]): Pairs {
  const outputs = Matrix.stack(list.map((pairs) => pairs.outputs));
  const inputs = Matrix.zero(outputs.field, outputs.rows, Math.max(...list.map((pairs) => pairs.inputs.columns)));
  let row = 0;
  for (const pairs of list) {
    inputs.paste(pairs.inputs, row, 0);
    row += pairs.inputs.rows;
  }
  return { correspondence: list[0].correspondence, inputs, outputs };
}
