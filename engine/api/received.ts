import type { Verdict } from '../algebra/piece.ts';
import type { Decomposition } from '../decompose/decomposition.ts';
import type { ModuleResult, Summand } from '../result/result.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import { readMatrix, readSparse } from '../ring/text-matrix.ts';
import { realise } from '../subject/realise.ts';
import { present } from '../support/errors.ts';
import { subjectData, type ModuleValue } from './module-value.ts';

/** The decomposition of a value in this thread's memory, from the result that another thread has found and verified. */
export function decompositionIn(value: ModuleValue, { summands, witness, picture }: ModuleResult): Decomposition {
  const { ring } = value;
  const classes = summands.map((summand) => {
    const { multiplicity, family, twist, presentation } = summand;
    const degrees = summand.degrees ?? presentation.map(() => ring.zeroDegree);
    const module = { ring, degrees, relations: readMatrix(ring, presentation) };
    return { module, multiplicity, family, twist, verdict: verdictOf(summand) };
  });
  const blocks = present(witness, 'a witness').blocks.map(({ copies, to, from, denominators }) => ({
    copies,
    to: readSparse(ring, to),
    from: readSparse(ring, from),
    denominator: denominators && parsePolynomial(ring, denominators.to),
  }));
  const cacheReport = { result: false, blocks: 0, endomorphismsReused: 0, endomorphismsSolved: 0 };
  return { subject: realise(subjectData(value)).subject, classes, blocks, picture, cacheReport };
}

function verdictOf({ status, residueDegree, proof, reason }: Summand): Verdict {
  if (status !== 'indecomposable' || !proof || !residueDegree) {
    return { kind: 'undecided', reason: reason ?? 'It splits after completion.' };
  }
  const kind = proof.kind === 'cyclic' ? 'field' : proof.kind;
  return { kind, residueDegree, radicalDimension: proof.algebraDimension - residueDegree, detail: proof.detail };
}
