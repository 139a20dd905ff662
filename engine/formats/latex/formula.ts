import type { Result } from '../../result/result.ts';
import { classNames, type GivenNames } from './names.ts';
import { subjectName } from './rings.ts';
import { bracketed, resistsExponent } from './standard-names.ts';
import type { Typeset } from './symbols.ts';

/** A class with its multiplicity: `O_X(-1)^7`. */
export function powerFormula(name: Typeset, multiplicity: number | string): Typeset {
  if (String(multiplicity) === '1') return name;
  const base = name.text.startsWith('R/') || resistsExponent(name) ? bracketed(name) : name;
  const latex = base.latex.includes("'") ? `{${base.latex}}` : base.latex;
  // A bare exponent would read as a power of the ideal.
  const copies = latex === '\\mathfrak{m}' ? `\\oplus ${multiplicity}` : multiplicity;
  return { latex: `${latex}^{${copies}}`, text: `${base.text}^${multiplicity}` };
}

export function directSumFormula(terms: readonly Typeset[]): Typeset {
  return {
    latex: terms.map((term) => term.latex).join(' \\oplus ') || '0',
    text: terms.map((term) => term.text).join(' + ') || '0',
  };
}

/** One term for each entry of `result.summands`, with its multiplicity. */
export function decompositionTerms(result: Result, given?: GivenNames): Typeset[] {
  return classNames(result, given).map((name, index) => powerFormula(name, result.summands[index].multiplicity));
}

/** The whole decomposition on one line: `F_* O_X = O_X + O_X(-1)^7 + O_X(-2)`. */
export function decompositionFormula(result: Result, given?: GivenNames): Typeset {
  const subject = subjectName(result);
  const sum = directSumFormula(decompositionTerms(result, given));
  return { latex: `${subject.latex} \\cong ${sum.latex}`, text: `${subject.text} = ${sum.text}` };
}
