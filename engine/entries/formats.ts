/** Results and studies as text, LaTeX and pictures. It computes nothing, so the window may bundle it. */

export { comparisonText } from '../formats/comparison.ts';
export { sweepCsv } from '../formats/csv.ts';
export { chernPolynomial, legendOf, otherNames, propertyWords } from '../formats/identity.ts';
export { cohomologyLatex } from '../formats/latex/identity.ts';
export { segmentsOf } from '../formats/math-segments.ts';
export { lookalikesIn, NameBook } from '../formats/name-book.ts';
export type { StudyNames } from '../formats/latex/names.ts';
export { resultExport, studyExport, summandExport, type LatexExport } from '../formats/latex/export.ts';
export {
  ambientRingLatex,
  classNames,
  decompositionFormula,
  decompositionTerms,
  fieldLatex,
  idealLatex,
  matrixLatex,
  polynomialLatex,
  powerFormula,
  recognitionName,
  ringLatex,
  subjectName,
  summarySentence,
  type GivenNames,
  type Typeset,
} from '../formats/latex/index.ts';
export { bettiLatex, hilbertSeriesLatex } from '../formats/latex/invariants.ts';
export type { TableCell } from '../formats/latex/table.ts';
export { persistenceSvg } from '../formats/persistence-svg.ts';
export { panelSize, type Drawing } from '../formats/persistence/drawing.ts';
export { hilbertPanel } from '../formats/persistence/hilbert.ts';
export { classesAt, dimensionAt, sceneOf, type Point } from '../formats/persistence/scene.ts';
export { binAt, sizeBins, sizesPanel } from '../formats/persistence/sizes.ts';
export { selectionLayer, supportsPanel } from '../formats/persistence/supports.ts';
export { discDrawing, hasPicardPicture, picardScene, picardSvg, picardTitle } from '../formats/picard.ts';
export { toricVarietyText } from '../formats/toric-variety.ts';
export { sccText } from '../formats/scc.ts';
export { arraySpecification, slurmScript, taskOfCell } from '../formats/slurm.ts';
export {
  columnFormula,
  columnNames,
  comparisonRemarks,
  forecastBlocks,
  invariantTable,
  omissionSentence,
  shownClasses,
  towers,
} from '../formats/study/fields.ts';
export { iterateConclusions, iterateNames, limitHeadings, pushforwardFormulas } from '../formats/study/iterates.ts';
export type { ReportBlock } from '../formats/study/report.ts';
export { cellStatus, cellSum, cellSummands, familyTable, sweepNames, sweepSentence } from '../formats/study/sweep.ts';
export { studyText } from '../formats/study/text.ts';
export { alignColumns, degreesText, rankText, resultText, statusText } from '../formats/text.ts';
export { canonicalJson } from '../result/checksum.ts';
export { rankPattern, rankRemark } from '../formats/study/ranks.ts';
export { sessionExport, showsDecomposition } from '../formats/latex/session.ts';
export { skewOption } from '../ring/text.ts';
export { distinctionSteps, PROOF_PRINCIPLE, proofSteps } from '../formats/proofs.ts';
