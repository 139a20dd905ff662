import type { Correspondence } from '../../linalg/correspondence.ts';
import { independentRows, leftKernel, rank, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { complement, range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';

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
  /** An estimate of the most unknowns at any one time. Those that no equation settles count twice. */
  readonly unknowns: number;
}

/** The MeatAxe's spinning, for correspondences in place of operators. Gives up past `budget` unknowns. */
export function planSpin(
  correspondences: readonly Correspondence[],
  budget: number,
  random: Random,
): SpinPlan | undefined {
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
  /** The images of the reached vectors for random values of those unknowns, and zero for the earlier ones. */
  private trial: Matrix;

  constructor(correspondences: readonly Correspondence[], random: Random) {
    const {
      size,
      operator: { field },
    } = correspondences[0];
    this.random = random;
    this.span = new RowSpace(field, size);
    this.reached = Matrix.zero(field, 0, size);
    this.trial = this.reached;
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
      if (this.span.rank === this.span.columns) {
        const unknowns = most + this.unknowns;
        return unknowns > budget ? undefined : { steps: this.steps, basis: this.reached, unknowns };
      }
      this.pay(track);
      most = Math.max(most, this.unknowns);
      if (most > budget) return undefined;
    }
  }

  private spinFreely(): void {
    const singleValued = this.tracks.filter((track) => track.correspondence.indeterminacy.rows === 0);
    for (let before = -1; before < this.span.rank;) {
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

  private reach(vectors: Matrix, step: Exclude<Step, { kind: 'settle' }>): void {
    this.steps.push(step);
    this.span.add(vectors);
    this.reached = Matrix.stack([this.reached, vectors]);
    const open = step.kind === 'seed' ? step.subspace : step.pairs.correspondence.indeterminacy;
    const drawn = Matrix.random(open.field, vectors.rows, open.rows, this.random).mul(open);
    this.trial = Matrix.stack([this.trial, step.kind === 'seed' ? drawn : drawn.add(this.trialValues(step.pairs))]);
  }

  private settle(): void {
    const pairs = this.tracks
      .map(({ correspondence }) => this.dependent.filter((each) => each.correspondence === correspondence))
      .filter((list) => list.length > 0)
      .map(joinPairs);
    this.dependent = [];
    if (pairs.length === 0) return;
    const equations = this.bindingEquations(pairs);
    // A trial that is right by chance must not lose the equations, so those that seem to bind nothing are kept too.
    this.steps.push({ kind: 'settle', pairs });
    if (equations < this.unknowns) return;
    [this.unknowns, this.paid] = [0, 0];
    this.trial = Matrix.zero(this.trial.field, this.trial.rows, this.trial.columns);
  }

  /** Values can depend on each other for reasons that every map respects. The trial fails only at the others. */
  private bindingEquations(list: readonly Pairs[]): number {
    const graph = RowSpace.of(Matrix.beside([this.reached, this.trial]));
    const n = this.span.columns;
    let [failures, equations] = [Matrix.zero(graph.field, 0, n), 0];
    for (const pairs of list) {
      const { indeterminacy } = pairs.correspondence;
      const classes = graph.classesOf(Matrix.beside([pairs.outputs, this.trialValues(pairs)]));
      const before = rank(Matrix.stack([failures, indeterminacy]));
      failures = Matrix.stack([failures, classes.block(0, classes.columns - n, classes.rows, n)]);
      equations += (rank(Matrix.stack([failures, indeterminacy])) - before) * (n - indeterminacy.rows);
    }
    return equations;
  }

  private trialValues({ correspondence, inputs }: Pairs): Matrix {
    return inputs.mul(this.trial.block(0, 0, inputs.columns, this.trial.columns)).mul(correspondence.operator);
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

/** Bases of subspaces that are preserved along with the correspondences, from the smallest up. The last is V. */
function invariantSubspaces(correspondences: readonly Correspondence[]): Matrix[] {
  const [first] = correspondences;
  const subspaces = correspondences.map((each) => each.indeterminacy);
  let common = Matrix.identity(first.operator.field, first.size);
  subspaces.push(common);
  for (const { domainEquations } of correspondences) {
    const obstructions = common.mul(domainEquations);
    if (!obstructions.isZero()) subspaces.push((common = leftKernel(obstructions).mul(common)));
  }
  // The domains of the powers shrink to the part on which the correspondence can be applied without end.
  for (let power = first, before = first.size; power.domain.rows < before; power = power.followedBy(power)) {
    before = power.domain.rows;
    subspaces.push(power.domain);
  }
  return subspaces.filter((basis) => basis.rows > 0).sort((a, b) => a.rows - b.rows);
}
