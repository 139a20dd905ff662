import { automorphisms } from '../field/embedding.ts';
import type { Embedding, Field } from '../field/field.ts';
import { readScalar } from '../field/read-scalar.ts';
import type { DecomposeOptions } from '../options.ts';
import type { PersistenceResult, PersistenceSummand } from '../result/result.ts';
import type { ClassTerm } from '../result/study.ts';
import { decomposePersistence } from '../schedule/persistence.ts';
import type { PersistenceInput } from '../subject/persistence/input.ts';
import { readPersistenceModule } from '../subject/persistence/read.ts';
import { sccLines } from '../subject/persistence/write.ts';
import { invariant, present } from '../support/errors.ts';
import { conjugateOrbits, withTotals, type ComparedInput, type StudyColumn } from './column.ts';
import { collectTerms } from './split.ts';

/** `read` gives the module over a field, or over its own. */
export function comparedPersistence(
  read: (field?: string) => PersistenceInput,
  options: DecomposeOptions,
): ComparedInput {
  const fresh = (input: PersistenceInput): StudyColumn =>
    persistenceColumn(
      input.presentation.field,
      decomposePersistence(input, '', { ...options, witness: false }),
      options,
    );
  const own = read();
  const label = { kind: 'module', name: `H_${own.homology}` } as const;
  return { label, variables: [], first: fresh(own), over: (field) => fresh(read(field)) };
}

function persistenceColumn(field: Field, result: PersistenceResult, options: DecomposeOptions): StudyColumn {
  const { summands, parameters, notes } = result;
  return {
    field,
    described: { field: field.name, setting: 'persistence', parameters, summands },
    notes,
    splitsOver: () => [],
    extend(inclusion) {
      const { target } = inclusion;
      const extended = summands.map((summand) => withScalarsMapped(summand, inclusion));
      const { sum, parts } = splitEach(extended, result, target, options);
      const larger = withTotals(sum.summands, summands, parts);
      return {
        column: persistenceColumn(target, { ...sum, summands: larger, notes: [] }, options),
        parts,
        conjugates: conjugateOrbits(larger, parts, (list) =>
          permutations(
            list.map((i) => larger[i]),
            result,
            inclusion,
            options,
          ),
        ),
      };
    },
  };
}

/** Applies each automorphism to the coefficients of each class, and classifies the results along with the classes. */
function permutations(
  classes: readonly PersistenceSummand[],
  axes: PersistenceResult,
  inclusion: Embedding,
  options: DecomposeOptions,
): number[][] {
  const { target } = inclusion;
  return automorphisms(inclusion).map(({ apply }) => {
    const conjugates = classes.map((summand) => withScalarsMapped(summand, { source: target, target, apply }));
    const found = splitEach([...classes, ...conjugates], axes, target, options).parts.map(([{ index }]) => index);
    return found.slice(classes.length).map((index) => found.indexOf(index));
  });
}

function withScalarsMapped(
  summand: PersistenceSummand,
  { source, target, apply }: Omit<Embedding, 'preimage'>,
): PersistenceSummand {
  const image = (text: string): string => target.format(apply(present(readScalar(source, text), 'a coefficient')));
  const relations = summand.relations.map(({ degree, entries }) => ({
    degree,
    entries: entries.map(([generator, text]): [number, string] => [generator, image(text)]),
  }));
  return { ...summand, relations };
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
  const input = readPersistenceModule(sccLines(axes, modules, true).join('\n'), field, 0);
  const sum = decomposePersistence(input, '', { ...options, witness: true });
  const [{ copies, from }] = present(sum.witness, 'the witness').blocks;
  const moduleOf = modules.flatMap(({ degrees }, i) => degrees.map(() => i));
  const copyOf = copies.flatMap((index, copy) => sum.summands[index].degrees.map(() => copy));
  const homes: number[] = [];
  for (const [row, column] of from.entries) {
    homes[copyOf[column]] ??= moduleOf[row];
    invariant(homes[copyOf[column]] === moduleOf[row], 'a summand lies across two modules');
  }
  const parts = modules.map((): ClassTerm[] => []);
  copies.forEach((index, copy) => parts[homes[copy]].push({ index, multiplicity: 1 }));
  return { sum, parts: parts.map(collectTerms) };
}
