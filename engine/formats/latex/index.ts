export { summarySentence } from '../sentences.ts';
export { decompositionFormula, decompositionTerms, powerFormula } from './formula.ts';
export { classNames, recognitionName, type GivenNames } from './names.ts';
export { idealLatex, matrixLatex, polynomialLatex } from './polynomial.ts';
export { ambientRingLatex, fieldLatex, ringLatex, subjectName } from './rings.ts';
export type { Typeset } from './symbols.ts';
