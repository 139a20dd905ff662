import type { Study } from '../../result/study.ts';
import type { StudyNames } from '../latex/names.ts';
import { tableText, wrapSum } from '../text.ts';
import { comparisonReport } from './fields.ts';
import { iterateReport } from './iterates.ts';
import { cellText, type ReportBlock } from './report.ts';
import { sweepReport } from './sweep.ts';

function verificationSentence({ verified }: Study): string {
  return verified ? 'Every decomposition was verified.' : 'Not every decomposition was verified.';
}

export function studyReport(study: Study, given?: StudyNames): ReportBlock[] {
  const blocks =
    study.kind === 'fields'
      ? comparisonReport(study, given)
      : study.kind === 'iterates'
        ? iterateReport(study, given)
        : sweepReport(study, given);
  return [...blocks, { sentence: [verificationSentence(study)] }];
}

function blockText(block: ReportBlock): string {
  if ('sentence' in block) return block.sentence.map(cellText).join('');
  if ('formula' in block) return wrapSum(`  ${block.formula.text}`);
  return `\n${tableText([block.header, ...block.rows].map((row) => row.map(cellText)))}\n`;
}

/** A study for the terminal. */
export function studyText(study: Study, given?: StudyNames): string {
  return `${studyReport(study, given).map(blockText).join('\n').replaceAll('\n\n\n', '\n\n')}\n`;
}
