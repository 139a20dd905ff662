import type { Result } from '../../result/result.ts';
import { groupBy, range } from '../../support/lists.ts';
import { distinctionSteps, listOfNames, modelOf, PROOF_PRINCIPLE, proofSteps, type ProofStep } from '../proofs.ts';
import { statusSentence } from '../sentences.ts';
import { escapeSpaced } from './escape.ts';
import { classNames, type GivenNames } from './names.ts';
import type { Sheet } from './sheet.ts';
import { inline } from './table.ts';

const SOURCE =
  'Each paragraph describes a certificate that was checked before the result was reported. The certificates are in ' +
  'the witness of the result, and the command "summands verify" checks them again.';

function stepLatex(step: ProofStep): string {
  return step.map((cell) => (typeof cell === 'string' ? escapeSpaced(cell) : inline(cell.latex))).join('');
}

/** The heading of the appendix, and what holds for all its proofs. */
export function beginProofs(sheet: Sheet): void {
  sheet.heading('Appendix: why the summands are indecomposable');
  sheet.paragraph(stepLatex(PROOF_PRINCIPLE));
  sheet.text(SOURCE);
}

/** A paragraph for the summands that share a proof, up to twist. The result should hold its witness. */
export function writeProofs(sheet: Sheet, result: Result, given?: GivenNames): void {
  const names = classNames(result, given);
  const certificates = result.witness?.certificates;
  const { summands } = result;
  if (!certificates)
    sheet.text('This result holds no certificates. The command "summands verify" makes and checks them.');
  const models = range(0, summands.length).filter((index) => modelOf(summands, index) === index);
  const proofOf = (index: number): string => {
    const steps = proofSteps(result, index, certificates);
    const isProved = summands[index].status === 'indecomposable' && steps.length > 0;
    return [...(isProved ? [] : [[statusSentence(summands[index])]]), ...steps].map(stepLatex).join(' ');
  };
  for (const [proof, alike] of groupBy(models, proofOf)) {
    const subject = stepLatex(listOfNames(alike.map((index) => names[index])));
    sheet.paragraph(`\\noindent ${alike.length > 1 ? 'Each of ' : ''}${subject}. ${proof}`);
  }
  for (const step of distinctionSteps(result, names, certificates)) sheet.paragraph(`\\noindent ${stepLatex(step)}`);
}
