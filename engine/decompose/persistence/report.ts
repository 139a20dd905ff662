import type { Field } from '../../field/field.ts';
import type { Grade } from '../../module/persistence/grades.ts';
import { cornersOf, isInterval, rankOf } from '../../module/persistence/shape.ts';
import type { Vector } from '../../module/persistence/vectors.ts';
import type { PersistenceResult, PersistenceSummand, SparseTextMatrix, Witness } from '../../result/result.ts';
import type { Axis } from '../../subject/persistence/axis.ts';
import type { PersistenceInput } from '../../subject/persistence/input.ts';
import { version } from '../../support/version.ts';
import { statusOf } from '../report.ts';
import type { Blocks } from './blocks.ts';
import type { PersistenceCategory } from './category.ts';
import type { PersistenceClass } from './classify.ts';

/** The result, with its witness, before it is verified. */
export function persistenceResult(
  input: PersistenceInput,
  script: string,
  { blocks, catalogue, context }: PersistenceCategory,
): PersistenceResult {
  const { field } = input.presentation;
  const { summands, witness } = describe(blocks, input.axes, catalogue.classes);
  const { reversed, labels } = input;
  return {
    format: 1,
    version,
    seed: context.seed,
    field: field.name,
    ...(field.definition !== field.name && { fieldDefinition: field.definition }),
    setting: 'persistence',
    complete: summands.every(({ status }) => status === 'indecomposable'),
    verified: false,
    parameters: input.axes.length,
    homology: input.homology,
    ...(reversed.length > 0 && { reversed }),
    ...(labels && { labels }),
    summands,
    notes: input.notes,
    script,
    witness,
  };
}

/** The classes as the result lists them, with the maps between the input and their sum. */
function describe(
  { module, basis }: Blocks,
  axes: readonly Axis[],
  classes: readonly PersistenceClass[],
): { summands: PersistenceSummand[]; witness: Witness } {
  const { field, grades } = module;
  const spell = (grade: Grade): string[] => grade.map((rank, k) => axes[k].spellings[rank]);
  const order = classes.flatMap((parts) => parts.flatMap(({ block }) => block.generators));
  const positions = new Int32Array(grades.length);
  order.forEach((generator, position) => (positions[generator] = position));

  const summands = classes.map((parts, family): PersistenceSummand => {
    const { generators, relations } = parts[0].block;
    const start = positions[generators[0]];
    return {
      multiplicity: parts.length,
      family,
      rank: rankOf(module, generators),
      generators: generators.length,
      degrees: generators.map((generator) => spell(grades[generator])),
      relations: relations.map(({ grade, vector: { indices, values } }) => ({
        degree: spell(grade),
        entries: indices.map((generator, k) => [positions[generator] - start, field.format(values[k])]),
      })),
      interval: isInterval(module, generators),
      ...(axes.length === 2 &&
        generators.length > 1 && {
          staircases: generators.map((generator) => cornersOf(module, generator).map(spell)),
        }),
      ...statusOf(parts[0].verdict, generators.length),
    };
  });
  const copies = classes.flatMap((parts, index) => parts.map(() => index));
  const to = textMatrix(field, basis.to, order.length, (generator) => positions[generator]);
  const columns = order.map((generator) => basis.from[generator]);
  const from = textMatrix(field, columns, grades.length, (original) => original);
  return { summands, witness: { blocks: [{ copies, to, from }] } };
}

function textMatrix(
  field: Field,
  columns: readonly Vector[],
  rows: number,
  rowOf: (index: number) => number,
): SparseTextMatrix {
  const entries: SparseTextMatrix['entries'] = [];
  columns.forEach(({ indices, values }, column) => {
    for (let k = 0; k < indices.length; k++) entries.push([rowOf(indices[k]), column, field.format(values[k])]);
  });
  return { rows, columns: columns.length, entries };
}
