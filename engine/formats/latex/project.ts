import type { Result } from '../../result/result.ts';
import type { Study } from '../../result/study.ts';
import type { Transcript } from '../../study/transcript.ts';
import { escapeText } from './escape.ts';
import { exported, writeStudy } from './export.ts';
import type { StudyNames } from './names.ts';
import { notesLatex } from './notes.ts';
import { beginProofs, writeProofs } from './proofs.ts';
import { writeResult } from './result.ts';
import { writeSession } from './session.ts';
import type { LatexExport, Sheet, SheetOptions } from './sheet.ts';

/** A project as it is exported. All of its strings are users' text. */
export interface ProjectContents {
  title: string;
  experiments: {
    title: string;
    notes?: string;
    tags?: readonly string[];
    entries: { outcome: Result | Study | Transcript; names?: StudyNames }[];
  }[];
}

const headings = { fields: 'Over other fields', iterates: 'Frobenius iterates', sweep: 'A sweep over parameters' };

/** A whole document unless `standalone` is false. An experiment with neither a result nor notes is left out. */
export function projectExport(
  project: ProjectContents,
  options: SheetOptions & { proofs?: boolean } = {},
): LatexExport {
  return exported({ standalone: true, title: project.title, ...options }, (sheet) => {
    for (const { title, notes = '', tags = [], entries } of project.experiments) {
      if (entries.length === 0 && !notes.trim()) continue;
      sheet.heading(title);
      if (tags.length > 0) sheet.paragraph(`{\\small\\itshape Tags: ${escapeText(tags.join(', '))}\\par}\\nopagebreak`);
      sheet.paragraph(notesLatex(notes));
      for (const { outcome, names } of entries) {
        if ('statements' in outcome) {
          if (entries.length > 1) sheet.heading('The session', 'subsection');
          writeSession(sheet, outcome, names);
        } else if ('kind' in outcome) {
          sheet.heading(headings[outcome.kind], 'subsection');
          writeStudy(sheet, outcome, names);
        } else {
          if (entries.length > 1) sheet.heading('The decomposition', 'subsection');
          writeResult(sheet, outcome, names?.[0]);
        }
      }
    }
    if (options.proofs) writeAppendix(sheet, project);
  });
}

function writeAppendix(sheet: Sheet, { experiments }: ProjectContents): void {
  const results = experiments.flatMap(({ title, entries }) =>
    entries.flatMap(({ outcome, names }) => ('kind' in outcome ? [] : [{ title, outcome, names }])),
  );
  if (results.length > 0) beginProofs(sheet);
  for (const { title, outcome, names } of results) {
    sheet.heading(title, 'subsection');
    writeProofs(sheet, outcome, names?.[0]);
  }
}
