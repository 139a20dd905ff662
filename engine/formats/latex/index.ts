export { statusSentence, summarySentence } from '../sentences.ts';
export { decompositionFormula, decompositionTerms, directSumFormula, powerFormula } from './formula.ts';
export { classNames, nameClasses, recognitionName, type GivenNames } from './names.ts';
export { cokernelLatex, idealLatex, matrixLatex, polynomialLatex } from './polynomial.ts';
export { ambientRingLatex, fieldLatex, labelName, ringLatex, subjectName } from './rings.ts';
export { symbolLatex, textInMath, type Typeset } from './symbols.ts';
