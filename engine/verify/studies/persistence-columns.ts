import { automorphisms } from '../../field/embedding.ts';
import type { Embedding, Field } from '../../field/field.ts';
import { gcd } from '../../field/integers.ts';
import type { BlockWitness, PersistenceSummand } from '../../result/result.ts';
import { readScalars } from '../../result/scalar-text.ts';
import type { ClassTerm, ColumnWitness, FieldColumn } from '../../result/study.ts';
import type { PersistenceInput } from '../../subject/persistence/input.ts';
import { readPersistenceModule } from '../../subject/persistence/read.ts';
import { sccLines } from '../../subject/persistence/write.ts';
import { Audit, withinReach } from '../audit.ts';
import { insist } from '../claim.ts';
import { classTermsOf } from '../maps/blocks.ts';
import { checkPersistence } from '../maps/persistence.ts';
import { checkPersistenceClasses, type PersistenceLender } from '../persistence.ts';
import type { CheckedColumn } from './columns.ts';

/** The number of parameters and their directions. */
type Axes = { parameters: number; reversed?: readonly number[] };

/** Checks a column against what it splits, apart from its multiplicities. */
export function checkPersistenceColumn(
  audit: Audit,
  column: FieldColumn,
  { blocks }: ColumnWitness,
  input: PersistenceInput,
  lend: PersistenceLender,
): CheckedColumn {
  const { field } = input.presentation;
  const axes = { parameters: input.axes.length, reversed: input.reversed };
  insist(column.setting === 'persistence' && column.parameters === axes.parameters, 'the file has other parameters');
  insist(column.field === field.name, `the file was read over ${field.name}`);
  insist(blocks.length === 1, 'it has no witness with one block');
  const { summands } = column;
  checkPersistenceClasses(audit, summands, checkPersistence(audit, summands, blocks[0], input), lend);
  return {
    field,
    extend(inner, larger, given, inclusion) {
      const { target } = inclusion;
      const extended = summands.map((summand) => withScalarsMapped(summand, inclusion));
      const above = checkPersistenceColumn(inner, larger, given, sumAsInput(extended, axes, target), lend);
      const classes = larger.summands as PersistenceSummand[];
      const permutations = (list: readonly number[]): number[][] =>
        automorphisms(inclusion).map(({ apply }, k) => {
          const both = withConjugates(
            list.map((index) => classes[index]),
            { source: target, target, apply },
          );
          const { summands: models, blocks: [maps] = [] } = given.conjugates?.at(k) ?? {};
          insist(models && maps, 'nothing shows the conjugates');
          checkPersistence(new Audit(), models, maps, sumAsInput(both, axes, target));
          return conjugatePositions(partsOfEach(both, models, maps));
        });
      return { column: above, parts: partsOfEach(extended, classes, given.blocks[0]), permutations };
    },
    splitsOver(larger) {
      withinReach(field.order, 'no certificate could be made');
      const m = larger.order && larger.characteristic === field.characteristic ? larger.degree / field.degree : 1;
      insist(
        Number.isInteger(m) && summands.some(({ residueDegree = 1 }) => gcd(BigInt(residueDegree), BigInt(m)) > 1n),
        'its degree is coprime to every residue degree',
      );
    },
  };
}

export function withScalarsMapped(
  summand: PersistenceSummand,
  { source, target, apply }: Omit<Embedding, 'preimage'>,
): PersistenceSummand {
  const image = (text: string): string => target.format(apply(readScalars(source, [text])[0]));
  const relations = summand.relations.map(({ degree, entries }) => ({
    degree,
    entries: entries.map(([generator, text]): [number, string] => [generator, image(text)]),
  }));
  return { ...summand, relations };
}

/** The classes, and then their images under an automorphism. */
export function withConjugates(
  classes: readonly PersistenceSummand[],
  automorphism: Omit<Embedding, 'preimage'>,
): PersistenceSummand[] {
  return [...classes, ...classes.map((summand) => withScalarsMapped(summand, automorphism))];
}

/** From the summands of such a list: the position of the class to which each conjugate is isomorphic. */
export function conjugatePositions(parts: readonly ClassTerm[][]): number[] {
  insist(
    parts.every((terms) => terms.length === 1 && terms[0].multiplicity === 1),
    'a conjugate splits',
  );
  const found = parts.map(([{ index }]) => index);
  return found.slice(found.length / 2).map((index) => found.indexOf(index));
}

export function sumAsInput(modules: readonly PersistenceSummand[], axes: Axes, field: Field): PersistenceInput {
  return readPersistenceModule(sccLines(axes, modules, true).join('\n'), field, 0);
}

/** Which summands each of some modules has, from a checked isomorphism with their sum. That must be block diagonal. */
export function partsOfEach(
  modules: readonly PersistenceSummand[],
  summands: readonly PersistenceSummand[],
  { copies, from }: BlockWitness,
): ClassTerm[][] {
  const moduleOf = modules.flatMap(({ degrees }, i) => degrees.map(() => i));
  const copyOf = copies.flatMap((index, copy) => summands[index].degrees.map(() => copy));
  const homes: number[] = [];
  for (const [row, column] of from.entries) {
    homes[copyOf[column]] ??= moduleOf[row];
    insist(homes[copyOf[column]] === moduleOf[row], 'a summand lies across two modules');
  }
  const parts = modules.map(() => ({ copies: [] as number[] }));
  copies.forEach((index, copy) => parts[homes[copy]].copies.push(index));
  return parts.map((part) => classTermsOf([part], summands.length));
}
