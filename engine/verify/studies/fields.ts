import { embedding } from '../../field/embedding.ts';
import type { Field } from '../../field/field.ts';
import { canonicalJson } from '../../result/checksum.ts';
import type { ColumnWitness, FieldColumn, FieldComparison } from '../../result/study.ts';
import { fitsLabel, type Label } from '../../subject/label.ts';
import { fieldFromData } from '../../subject/rings.ts';
import type { Audit } from '../audit.ts';
import { insist } from '../claim.ts';
import { checkMultiplicities, countCopies } from '../maps/blocks.ts';
import type { Claim } from '../read.ts';
import { conjugateOrbits, withTotals, type CheckedColumn } from './columns.ts';
import { forecastExtensions } from './forecast.ts';

/** The input of a comparison of fields. */
export interface FieldsInput {
  readonly label: Label;
  /** Checks a column against the input, read over the field that its witness names or else over its own. */
  fresh(audit: Audit, column: FieldColumn, witness: ColumnWitness): CheckedColumn;
  readField(text: string): Field;
}

/** Checks each column of a comparison of fields, the matching between them, and the forecast. */
export function checkFields(audit: Audit, study: Claim<FieldComparison>, input: FieldsInput): void {
  const { columns, witness, forecast, suggestions } = study;
  insist(fitsLabel(study.subject, input.label), 'the subject has another name');
  insist(witness.columns.length === columns.length, 'the witness has other columns');
  insist(witness.columns[0].readOver === undefined, 'the first column is not over the field of the script');
  const checked: CheckedColumn[] = [];
  const own = [0];
  columns.forEach((column, j) => {
    const given = witness.columns[j];
    // That text takes the place of the field in the script, so it must not act on anything else there.
    insist(!/;|=(?!>)|<-|\buse\b/.test(given.readOver ?? ''), 'the witness names a field by more than an expression');
    const of = column.extension?.of;
    const check = (inner: Audit): CheckedColumn =>
      of === undefined
        ? checkFresh(inner, input, column, given)
        : checkExtension(inner, checked[of], columns[of], column, given);
    checked.push(audit.section(`over ${column.field}`, check));
    if (of !== undefined && own.includes(of)) own.push(j);
  });
  if (forecast) {
    const found = forecastExtensions(checked[0].field, columns[0].summands);
    insist(canonicalJson(found) === canonicalJson(forecast), 'the residue degrees give another forecast');
    audit.pass('The forecast for the finite extensions follows from the residue degrees.');
  }
  suggestions.forEach((name, position) => {
    const column = checked[forecast ? 0 : own[own.length - 1]];
    if (audit.that(`more splits over ${name}`, () => column.splitsOver(input.readField(name), position)))
      audit.pass(`More splits over ${name}.`);
  });
}

function checkFresh(audit: Audit, input: FieldsInput, column: FieldColumn, witness: ColumnWitness): CheckedColumn {
  const checked = input.fresh(audit, column, witness);
  checkMultiplicities(column.summands, countCopies(witness.blocks, column.summands.length));
  audit.pass('The input is the sum of these summands, with the stated multiplicities.');
  return checked;
}

function checkExtension(
  audit: Audit,
  below: CheckedColumn,
  smaller: FieldColumn,
  larger: FieldColumn,
  witness: ColumnWitness,
): CheckedColumn {
  insist(witness.field && larger.extension, 'its witness names no field');
  const inclusion = embedding(below.field, fieldFromData(witness.field));
  insist(larger.field === inclusion.target.name, `its witness lies over ${inclusion.target.name}`);
  const { column, parts, permutations } = below.extend(audit, larger, witness, inclusion);
  const stated = larger.extension;
  parts.forEach((terms, index) =>
    insist(
      canonicalJson(terms) === canonicalJson(stated.parts[index]),
      `summand ${index + 1} over ${smaller.field} splits into other summands`,
    ),
  );
  const summands: readonly { multiplicity: number; status: string }[] = larger.summands;
  const totals = withTotals(summands, smaller.summands, parts).map(({ multiplicity }) => multiplicity);
  checkMultiplicities(summands, totals);
  const orbits = conjugateOrbits(summands, parts, permutations);
  insist(canonicalJson(orbits) === canonicalJson(stated.conjugates), 'other summands are conjugate');
  audit.pass(`Each summand over ${smaller.field} splits as stated, and the conjugates are right.`);
  return column;
}
