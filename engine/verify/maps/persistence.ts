import type { Field, Scalar } from '../../field/field.ts';
import { readScalar } from '../../field/read-scalar.ts';
import { batches, isAtMost, sameGrade, type Grade } from '../../module/persistence/grades.ts';
import type { Element, SparsePresentation } from '../../module/persistence/presentation.ts';
import { cornersOf, isInterval, rankOf, type Presented } from '../../module/persistence/shape.ts';
import { VectorSpan, spanOf } from '../../module/persistence/span.ts';
import { Submodule } from '../../module/persistence/submodule.ts';
import {
  concatenated,
  isZeroVector,
  mapVector,
  restricted,
  shiftedIndices,
  subtract,
  unitVector,
  vectorOf,
  type Vector,
} from '../../module/persistence/vectors.ts';
import type { BlockWitness, PersistenceSummand, SparseTextMatrix } from '../../result/result.ts';
import type { Axis } from '../../subject/persistence/axis.ts';
import type { PersistenceInput } from '../../subject/persistence/input.ts';
import { range } from '../../support/lists.ts';
import type { Audit } from '../audit.ts';
import { insist } from '../claim.ts';

/**
 * Checks that a persistence module is the sum of the copies in a witness, and returns the summands. Throws where it fails.
 *
 * Let f be `to`, and Z its kernel. If f is onto, then Tor_1(M) -> Tor_1(sum) -> Z/mZ -> M/mM -> sum/m sum is exact.
 * So f is an isomorphism once both sides need equally many generators and f reaches each minimal relation of the sum.
 * Then `from`, a right inverse, is the inverse. All reductions take place in the summands, which are small.
 */
export function checkPersistence(
  audit: Audit,
  summands: readonly PersistenceSummand[],
  witness: BlockWitness,
  input: PersistenceInput,
): SparsePresentation[] {
  const { presentation } = input;
  const { field } = presentation;
  insist(!witness.denominators, 'only maps at the origin can have denominators');
  const classes = summands.map((summand) => readSummand(input, summand));
  const { sum, starts } = directSum(field, classes, witness.copies);
  const to = readMap(field, witness.to, presentation.generators, sum.generators, 'to');
  const from = readMap(field, witness.from, sum.generators, presentation.generators, 'from');
  const relations = checkRelations(presentation, sum, to);
  sum.generators.forEach((grade, generator) => {
    const back = mapVector(field, from[generator], (index) => to[index]);
    const difference = relations.reduce(subtract(field, back, unitVector(field, generator)), grade);
    insist(isZeroVector(difference), 'the map from the summands, followed by the map to them, is not the identity');
  });
  checkShapes(summands, input.axes, { field, grades: sum.generators, submodule: relations }, starts);
  audit.pass('The summands are minimally presented.');
  audit.pass('Both maps have degree 0, are well defined and are inverse to each other.');
  audit.pass('The ranks, supports and marks of the intervals are right.');
  return classes;
}

const isIndex = (value: number, size: number): boolean => Number.isInteger(value) && value >= 0 && value < size;

function scalarOf(field: Field, text: string): Scalar {
  const value = readScalar(field, text);
  insist(value !== undefined, `the entry "${text}" is not an element of ${field.name}`);
  return value;
}

function readGrade(axes: readonly Axis[], degree: readonly string[]): Grade {
  const grade = degree.map((word, k) => axes[k]?.rankOf(word) ?? -1);
  insist(
    grade.length === axes.length && !grade.includes(-1),
    'a summand has a grade that is not made of values in the file',
  );
  return grade;
}

function readSummand(
  { axes, presentation: { field } }: PersistenceInput,
  summand: PersistenceSummand,
): SparsePresentation {
  const generators = summand.degrees.map((degree) => readGrade(axes, degree));
  insist(generators.length === summand.generators && generators.length > 0, 'a count of generators is wrong');
  const relations = summand.relations.map(({ degree, entries }) => {
    const grade = readGrade(axes, degree);
    const indices = entries.map(([generator]) => {
      insist(isIndex(generator, generators.length), 'a relation of a summand names a generator that it does not have');
      const above = isAtMost(generators[generator], grade) && !sameGrade(generators[generator], grade);
      insist(above, 'a relation of a summand is not strictly above its generators');
      return generator;
    });
    const values = entries.map(([, text]) => scalarOf(field, text));
    return { grade, vector: vectorOf(field, indices, values) };
  });
  return { field, generators, relations };
}

/** The sum of the copies, and for each class the first generator of one copy. */
function directSum(
  field: Field,
  classes: readonly SparsePresentation[],
  copies: readonly number[],
): { sum: SparsePresentation; starts: number[] } {
  const starts = classes.map(() => -1);
  const generators: Grade[] = [];
  const relations: Element[] = [];
  for (const index of copies) {
    insist(isIndex(index, classes.length), 'the witness names a summand that is not listed');
    starts[index] = generators.length;
    for (const { grade, vector } of classes[index].relations)
      relations.push({ grade, vector: shiftedIndices(vector, starts[index]) });
    for (const grade of classes[index].generators) generators.push(grade);
  }
  insist(!starts.includes(-1), `summand ${starts.indexOf(-1) + 1} has multiplicity 0 in the witness`);
  return { sum: { field, generators, relations }, starts };
}

function readMap(
  field: Field,
  matrix: SparseTextMatrix,
  source: readonly Grade[],
  target: readonly Grade[],
  name: string,
): Vector[] {
  insist(matrix.rows === target.length && matrix.columns === source.length, `the map "${name}" has the wrong size`);
  const columns = source.map(() => ({ indices: [] as number[], values: [] as Scalar[] }));
  const ungraded = `the map "${name}" has an entry that a map of degree 0 cannot have`;
  for (const [row, column, text] of matrix.entries) {
    insist(
      isIndex(row, target.length) && isIndex(column, source.length) && isAtMost(target[row], source[column]),
      ungraded,
    );
    columns[column].indices.push(row);
    columns[column].values.push(scalarOf(field, text));
  }
  return columns.map(({ indices, values }) => vectorOf(field, indices, values));
}

/**
 * Checks grade by grade that `to` is well defined and reaches the relations of the sum, and that both sides need
 * equally many generators. Returns the relations of the sum.
 */
function checkRelations(input: SparsePresentation, sum: SparsePresentation, to: readonly Vector[]): Submodule {
  const { field } = input;
  const size = sum.generators.length;
  const lower = new Submodule(field, size);
  let cancelled = 0;
  const sides = [input, sum].flatMap((side) => side.relations.map(({ grade, vector }) => ({ grade, vector, side })));
  for (const batch of batches(sides)) {
    const { grade } = batch[0];
    const claimed = batch.filter(({ side }) => side === sum).map(({ vector }) => lower.reduce(vector, grade));
    const allowed = spanOf(field, claimed);
    insist(allowed.rank === claimed.length, 'a summand has a relation that follows from its others');
    // Entries at the grade of the relation come last, so the rows that have none are those with an early lead.
    const reached = new VectorSpan(field);
    for (const { vector, side } of batch) {
      if (side === sum) continue;
      const image = lower.reduce(
        mapVector(field, vector, (index) => to[index]),
        grade,
      );
      insist(
        allowed.contains(image),
        'the map to the summands is not well defined: a relation of the file does not hold',
      );
      const units = restricted(vector, (generator) => sameGrade(input.generators[generator], grade));
      reached.insert(isZeroVector(units) ? image : concatenated(image, shiftedIndices(units, size)));
    }
    const cancelling = reached.leads().filter((lead) => lead >= size).length;
    insist(reached.rank - cancelling === claimed.length, 'a summand has a relation that does not hold in the module');
    cancelled += cancelling;
    for (const vector of claimed) lower.add({ grade, vector });
  }
  insist(input.generators.length - cancelled === size, 'the summands do not have as many generators as the module');
  return lower;
}

function checkShapes(
  summands: readonly PersistenceSummand[],
  axes: readonly Axis[],
  sum: Presented,
  starts: readonly number[],
): void {
  summands.forEach((summand, index) => {
    const generators = range(starts[index], starts[index] + summand.generators);
    insist(summand.rank === rankOf(sum, generators), `the rank of summand ${index + 1} is wrong`);
    insist(
      summand.interval === isInterval(sum, generators),
      `summand ${index + 1} is wrongly marked as an interval, or as none`,
    );
    if (!summand.staircases && (axes.length !== 2 || generators.length === 1)) return;
    const claimed = summand.staircases?.map((corners) => corners.map((degree) => readGrade(axes, degree)));
    const actual = generators.map((generator) => cornersOf(sum, generator));
    insist(JSON.stringify(claimed) === JSON.stringify(actual), `the staircases of summand ${index + 1} are wrong`);
  });
}
