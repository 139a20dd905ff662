import type { Result } from '../../result/result.ts';
import type { Study } from '../../result/study.ts';
import { columnNames, reportedClasses } from '../study/fields.ts';
import { iterateNames } from '../study/iterates.ts';
import { sweepNames } from '../study/sweep.ts';
import { studyReport } from '../study/text.ts';
import { escapeSpaced } from './escape.ts';
import type { GivenNames, StudyNames } from './names.ts';
import { beginProofs, writeProofs } from './proofs.ts';
import {
  writePersistenceSummand,
  writePresentations,
  writeResult,
  writeRing,
  writeSetting,
  writeSummand,
} from './result.ts';
import { Sheet, type LatexExport, type SheetOptions } from './sheet.ts';
import { inline } from './table.ts';

export type { LatexExport };

export interface ExportOptions extends SheetOptions {
  names?: GivenNames;
  /** Add an appendix that says why each summand is indecomposable. It is read from the witness of the result. */
  proofs?: boolean;
}

function writeStudyClasses(sheet: Sheet, study: Study, given?: StudyNames): void {
  if (study.kind === 'iterates') return writePresentations(sheet, study.classes, iterateNames(study, given));
  if (study.kind === 'fields') {
    const names = columnNames(study, given);
    const reported = reportedClasses(study);
    return study.columns.forEach((column, j) => {
      if (column.setting !== 'persistence')
        return writePresentations(sheet, column.summands, names[j], j > 0 ? column : undefined);
      if (j > 0 && reported[j].length > 0) writeSetting(sheet, column);
      for (const i of reported[j]) writePersistenceSummand(sheet, column.summands[i], names[j][i]);
    });
  }
  const names = sweepNames(study, given);
  study.rings.forEach((ring, r) => writePresentations(sheet, ring.families, names[r], ring));
}

export function writeStudy(sheet: Sheet, study: Study, given?: StudyNames): void {
  if (study.kind === 'fields') writeSetting(sheet, study.columns[0]);
  if (study.kind === 'iterates') writeRing(sheet, study);
  for (const block of studyReport(study, given)) {
    if ('formula' in block) sheet.formula(block.formula.latex);
    else if ('rows' in block) sheet.table(block.header, block.rows);
    else {
      sheet.paragraph(
        block.sentence.map((cell) => (typeof cell === 'string' ? escapeSpaced(cell) : inline(cell.latex))).join(''),
      );
    }
  }
  writeStudyClasses(sheet, study, given);
  sheet.provenance(study);
}

export function exported(options: SheetOptions, write: (sheet: Sheet) => void): LatexExport {
  const sheet = new Sheet(options);
  write(sheet);
  return sheet.finish();
}

export function summandExport(result: Result, index: number, options: ExportOptions = {}): LatexExport {
  return exported(options, (sheet) => writeSummand(sheet, result, index, options.names));
}

export function resultExport(result: Result, options: ExportOptions = {}): LatexExport {
  return exported(options, (sheet) => {
    writeResult(sheet, result, options.names);
    if (!options.proofs) return;
    beginProofs(sheet);
    writeProofs(sheet, result, options.names);
  });
}

export function studyExport(study: Study, options: SheetOptions & { names?: StudyNames } = {}): LatexExport {
  return exported(options, (sheet) => writeStudy(sheet, study, options.names));
}
