import { automorphisms } from '../field/embedding.ts';
import type { Field } from '../field/field.ts';
import type { DecomposeOptions } from '../options.ts';
import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';
import type { ClassTerm, ColumnWitness } from '../result/study.ts';
import { decomposePersistence } from '../schedule/persistence.ts';
import { homologyLabel } from '../subject/label.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { present } from '../support/errors.ts';
import { conjugateOrbits, withTotals } from '../verify/studies/columns.ts';
import {
  conjugatePositions,
  partsOfEach,
  sumAsInput,
  withConjugates,
  withScalarsMapped,
} from '../verify/studies/persistence-columns.ts';
import type { ComparedInput, StudyColumn } from './column.ts';

/** `read` gives the module over a field, or over its own. */
export function comparedPersistence(
  read: (field?: string) => PersistenceInput,
  options: DecomposeOptions,
): ComparedInput {
  const fresh = (input: PersistenceInput): StudyColumn =>
    persistenceColumn(input.presentation.field, decomposePersistence(input, '', options), options);
  const own = read();
  return { label: homologyLabel(own), variables: [], first: fresh(own), over: (field) => fresh(read(field)) };
}

function persistenceColumn(field: Field, result: PersistenceResult, options: DecomposeOptions): StudyColumn {
  const { summands, parameters, notes, witness } = result;
  return {
    field,
    described: { field: field.name, setting: 'persistence', parameters, summands },
    notes,
    witness: { blocks: witness?.blocks ?? [] },
    certificates: witness?.certificates ?? {},
    splitsOver: () => [],
    extend(inclusion) {
      const { target } = inclusion;
      const extended = summands.map((summand) => withScalarsMapped(summand, inclusion));
      const { sum, parts } = splitEach(extended, result, target, options);
      const larger = withTotals(sum.summands, summands, parts);
      const column = persistenceColumn(target, { ...sum, summands: larger, notes: [] }, options);
      const shown: ColumnWitness['conjugates'] = [];
      // The conjugates are classified along with the classes.
      const conjugates = conjugateOrbits(larger, parts, (list) =>
        automorphisms(inclusion).map(({ apply }) => {
          const classes = list.map((i) => larger[i]);
          const both = splitEach(withConjugates(classes, { source: target, target, apply }), result, target, options);
          shown.push({ summands: both.sum.summands, blocks: both.sum.witness?.blocks ?? [] });
          return conjugatePositions(both.parts);
        }),
      );
      return { column: { ...column, witness: { ...column.witness, conjugates: shown } }, parts, conjugates };
    },
  };
}

/**
 * Decomposes the direct sum of some modules, and reads off the verified isomorphism which summands each of them has.
 * The isomorphism is block diagonal, since no step joins generators that no relation connects.
 */
function splitEach(
  modules: readonly PersistenceSummand[],
  axes: PersistenceResult,
  field: Field,
  options: DecomposeOptions,
): { sum: PersistenceResult; parts: ClassTerm[][] } {
  const sum = decomposePersistence(sumAsInput(modules, axes, field), '', { ...options, witness: true });
  return { sum, parts: partsOfEach(modules, sum.summands, present(sum.witness, 'the witness').blocks[0]) };
}
