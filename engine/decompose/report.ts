import type { Verdict } from '../algebra/piece.ts';
import type { Presentation } from '../module/presentation.ts';
import { describeRing } from '../result/describe-ring.ts';
import { printMaps } from '../result/print-maps.ts';
import type { ModuleResult, Summand, TextMatrix } from '../result/result.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { readsAs } from '../ring/text-matrix.ts';
import { formatMatrix } from '../ring/text.ts';
import type { Evaluation } from '../subject/realise.ts';
import { invariant } from '../support/errors.ts';
import { getOrCreate, sumOf } from '../support/lists.ts';
import { version } from '../support/version.ts';
import type { Shown } from '../verify/classes/proof.ts';
import { invariants } from '../verify/figures/invariants.ts';
import type { Decomposition, SummandClass } from './decomposition.ts';
import { genericRank, rankAtOrigin } from './describe/rank.ts';
import { recognise } from './describe/recognise.ts';
import { endomorphismFigures } from './graded/figures.ts';
import { formalStatus, invariantsAtOrigin, recogniseAtOrigin } from './local/describe/describe.ts';
import type { LocalPart } from './local/part.ts';

export interface ReportOptions {
  readonly seed?: number;
  readonly invariants?: boolean;
  readonly precision?: number;
}

/** The result for a subject, with the witness if the decomposition kept its maps. */
export function toResult(
  script: string,
  evaluation: Pick<Evaluation, 'data' | 'label' | 'frobenius'>,
  decomposition: Decomposition,
  options: ReportOptions,
): ModuleResult {
  const { subject, classes, blocks, picture } = decomposition;
  const { ring } = subject.blocks;
  const summands = describeClasses(classes, options);
  const witness = blocks?.map((block) => ({ copies: [...block.copies], ...printMaps(block) }));
  const { frobenius } = evaluation;
  return {
    format: 1,
    version,
    seed: options.seed ?? 0,
    field: ring.field.name,
    setting: subject.setting,
    complete: summands.every((summand) => summand.status === 'indecomposable'),
    verified: true,
    ring: describeRing(ring),
    subject: evaluation.label,
    notes: [...subject.notes, ...precisionNotes(summands, options.precision)],
    summands,
    ...(frobenius?.ofRing &&
      summands.every(({ status }) => status !== 'undecided') && {
        frobenius: frobeniusFigures(frobenius.iterate, classes),
      }),
    picture,
    script,
    ...(witness && { witness: { subject: evaluation.data, blocks: witness } }),
  };
}

/** What does not depend on the twist is worked out once for each family. */
export function describeClasses(classes: readonly SummandClass[], options: ReportOptions = {}): Summand[] {
  const shared = new Map<PolyMatrix, { rank: number | null; presentation: TextMatrix }>();
  return classes.map((summand) => {
    const { module, multiplicity, family, verdict, twist, local } = summand;
    if (local) return describeAtOrigin(summand, local, options);
    const { rank, presentation } = getOrCreate(shared, module.relations, () => ({
      rank: genericRank(module),
      presentation: printChecked(module),
    }));
    const recognised = recognise(module);
    return {
      multiplicity,
      family,
      rank,
      generators: module.degrees.length,
      degrees: module.degrees.map((degree) => [...degree]),
      ...(twist && { twist: [...twist] }),
      ...statusOf(verdict, module.degrees.length, summand.shown),
      presentation,
      ...(recognised && { recognised }),
      ...(options.invariants && { invariants: { ...invariants(module), ...endomorphismFigures(module, verdict) } }),
    };
  });
}

function describeAtOrigin(
  { module, multiplicity, family, shown }: SummandClass,
  part: LocalPart,
  options: ReportOptions,
): Summand {
  const generators = module.degrees.length;
  const status: ReturnType<typeof statusOf> =
    formalStatus(part, options.precision) ?? statusOf(part.verdict, generators, shown);
  const recognised = recogniseAtOrigin(module);
  return {
    multiplicity,
    family,
    rank: part.modelled?.rank ?? rankAtOrigin(module),
    generators,
    ...status,
    ...(status.proof && !shown && part.modulo && { proof: { ...status.proof, modulo: part.modulo } }),
    presentation: printChecked(module),
    ...(recognised && { recognised }),
    ...(options.invariants && { invariants: invariantsAtOrigin(part) }),
  };
}

function precisionNotes(summands: readonly Summand[], wanted = 0): string[] {
  const isShort = summands.some(({ formal = [] }) => formal.some(({ precision = 0 }) => precision < wanted));
  return isShort
    ? [`Precision ${wanted} is too large for some formal parts. Each states the precision that it has.`]
    : [];
}

export function statusOf(
  verdict: Verdict,
  generators: number,
  shown?: Shown,
): Pick<Summand, 'status' | 'residueDegree' | 'reason' | 'proof'> {
  if (verdict.kind === 'undecided') return { status: 'undecided', reason: verdict.reason };
  const { kind, residueDegree, radicalDimension, detail } = verdict;
  const proof = shown ?? {
    kind: generators === 1 ? ('cyclic' as const) : kind,
    algebraDimension: residueDegree + radicalDimension,
  };
  return { status: 'indecomposable', residueDegree, proof: detail === undefined ? proof : { detail, ...proof } };
}

/** The verified maps belong to the matrix, so its text is read back before it stands for it. */
function printChecked({ relations }: Presentation): TextMatrix {
  const text = formatMatrix(relations);
  invariant(readsAs(text, relations), 'a presentation was printed wrongly');
  return text;
}

function frobeniusFigures(iterate: number, classes: readonly SummandClass[]): ModuleResult['frobenius'] {
  return {
    iterate,
    splittingNumber: sumOf(classes, ({ module, multiplicity }) =>
      module.relations.isZero() ? multiplicity * module.degrees.length : 0,
    ),
    hilbertKunz: sumOf(classes, ({ module, multiplicity }) => multiplicity * module.degrees.length),
  };
}
