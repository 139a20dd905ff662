import { splittingField, type SplittingField } from '../../../algebra/splitting-field.ts';
import { Truncation } from '../../../module/local/truncation.ts';
import type { Presentation } from '../../../module/presentation.ts';
import type { Invariants, Recognition, Summand } from '../../../result/result.ts';
import { annihilatorAtOrigin } from '../../../verify/figures/invariants.ts';
import { recognise } from '../../describe/recognise.ts';
import { exactAlgebra } from '../maps/examine.ts';
import { splitsFormally, type LocalPart } from '../part.ts';
import { DEFAULT_PRECISION, formalParts, reachablePrecision } from './formal.ts';

/** The status of a part that splits after completion, with those parts. Of any other part, nothing. */
export function formalStatus(
  part: LocalPart,
  precision = DEFAULT_PRECISION,
): Pick<Summand, 'status' | 'formal'> | undefined {
  if (part.modelled)
    return { status: 'splits-formally', formal: part.modelled.parts(reachablePrecision(part.module, precision)) };
  if (!splitsFormally(part)) return undefined;
  const { module, formal } = part;
  return { status: 'splits-formally', formal: formalParts(module, formal, reachablePrecision(module, precision)) };
}

/** What a module with minimal generators and relations is at the origin, if a short computation shows it. */
export function recogniseAtOrigin(module: Presentation): Recognition | undefined {
  const found = recognise(module);
  // By Nakayama's lemma m M = 0 as soon as m M = m^2 M.
  if (found?.kind === 'quotient' && new Truncation(module, 2).basis.length === 1)
    return { kind: 'residue-field', twist: [] };
  return found && { ...found, twist: [] };
}

/** The figures that need no grading. */
export function invariantsAtOrigin(part: LocalPart): Invariants {
  const annihilator = annihilatorAtOrigin(part.module);
  const splitsOver = splittingFieldAtOrigin(part);
  return {
    ...(annihilator && { annihilator }),
    ...(splitsOver !== undefined && { splitsOver }),
  };
}

/** The smallest field over which the completion of an indecomposable splits, if it is known; `null` if there is none. */
function splittingFieldAtOrigin(part: LocalPart): string | null | undefined {
  const larger = largerFieldAtOrigin(part);
  return larger && (larger.isSmallest ? larger.field.name : undefined);
}

export function largerFieldAtOrigin({ module, verdict, formal }: LocalPart): SplittingField | null | undefined {
  if (verdict.kind === 'undecided') return undefined;
  if (verdict.residueDegree === 1) return null;
  const algebra = exactAlgebra({ module, verdict, formal });
  return algebra && splittingField({ basis: [...algebra.basis], verdict }, module.ring.names);
}
