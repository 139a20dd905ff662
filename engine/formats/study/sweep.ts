import type { Summand } from '../../result/result.ts';
import type { Sweep, SweepCell } from '../../result/study.ts';
import { sumOf } from '../../support/lists.ts';
import { directSumFormula, powerFormula } from '../latex/formula.ts';
import { nameFamilies, type StudyNames } from '../latex/names.ts';
import { bracketed } from '../latex/standard-names.ts';
import { symbol, type Typeset } from '../latex/symbols.ts';
import { counted } from '../sentences.ts';
import { rankText } from '../text.ts';
import { fieldName } from './fields.ts';
import { rankPattern, rankRemark } from './ranks.ts';
import type { ReportBlock, ReportTable } from './report.ts';

/** The names of the families of each ring. They are numbered through, so one name never stands for two modules. */
export function sweepNames({ rings }: Sweep, given: StudyNames = []): Typeset[][] {
  const numbering = { letter: 'M', used: 0 };
  return rings.map(({ families, setting }, r) => nameFamilies(families, setting, given[r], numbering));
}

/** M(*) stands for any twists of M. */
function anyTwist(name: Typeset): Typeset {
  const { latex, text } = name.text.includes('/') ? bracketed(name) : name;
  return { latex: `${latex}(\\ast)`, text: `${text}(*)` };
}

export function cellSum({ ring, terms, twisted }: SweepCell, names: readonly Typeset[][]): Typeset | undefined {
  if (ring === undefined || !terms) return undefined;
  const nameOf = (index: number): Typeset =>
    twisted?.includes(index) ? anyTwist(names[ring][index]) : names[ring][index];
  return directSumFormula(terms.map(({ index, multiplicity }) => powerFormula(nameOf(index), multiplicity)));
}

export function cellStatus({ rings }: Sweep, { state, error, ring, terms }: SweepCell): string {
  if (ring === undefined || !terms) return error ? `${state}: ${error}` : state;
  const statuses = terms.map(({ index }) => rings[ring].families[index].status);
  if (statuses.includes('undecided')) return 'not all proved indecomposable';
  return statuses.includes('splits-formally') ? 'splits further after completion' : 'complete';
}

/** The families that a cell has, with their multiplicities there. */
export function cellSummands({ rings }: Sweep, { ring, terms = [] }: SweepCell): Summand[] {
  return ring === undefined
    ? []
    : terms.map(({ index, multiplicity }) => ({ ...rings[ring].families[index], multiplicity }));
}

export function summandCount({ terms }: SweepCell): string {
  return terms ? String(sumOf(terms, ({ multiplicity }) => multiplicity)) : '';
}

export function familyTable(study: Sweep, names: readonly Typeset[][]): ReportTable {
  return {
    header: ['class', 'field', 'rank', 'generators', 'residue degree', 'cells'],
    rows: study.rings.flatMap(({ families, field }, r) =>
      families.map(({ rank, generators, residueDegree }, i) => [
        names[r][i],
        fieldName(field),
        rankText(rank),
        String(generators),
        String(residueDegree ?? '?'),
        String(study.cells.filter(({ ring, terms }) => ring === r && terms?.some(({ index }) => index === i)).length),
      ]),
    ),
  };
}

export function sweepSentence({ cells, rings }: Sweep): string {
  const done = cells.filter(({ state }) => state === 'done').length;
  const matching = rings.length > 1 ? ' between cells over the same ring' : '';
  const local = rings.filter(({ setting }) => setting === 'local').length;
  const apart = local > 0 && local < rings.length;
  return [
    `${done} of ${counted(cells.length, 'cell')} done.`,
    `Summands are matched up to ${local === 0 || apart ? 'twist' : 'isomorphism'}${matching}.`,
    cells.some(({ twisted }) => twisted?.length)
      ? 'The mark (*) stands for twists, which may differ from copy to copy.'
      : '',
    local > 0 ? 'Input that is not homogeneous is taken at the origin.' : '',
    apart ? 'Its summands are not matched with graded ones.' : '',
    rings.every(({ distinct }) => distinct) ? '' : 'Not all summands with different names are proved to be different.',
    rankRemark(rings.flatMap(({ families }) => families)),
  ]
    .filter(Boolean)
    .join(' ');
}

export function sweepReport(study: Sweep, given?: StudyNames): ReportBlock[] {
  const names = sweepNames(study, given);
  return [
    { sentence: [sweepSentence(study)] },
    {
      header: [
        ...study.ranges.map(({ variable }) => symbol(variable)),
        'summands',
        'pattern',
        'decomposition',
        'status',
      ],
      rows: study.cells.map((cell) => [
        ...cell.values.map(String),
        summandCount(cell),
        rankPattern(cellSummands(study, cell)),
        cellSum(cell, names) ?? '',
        cellStatus(study, cell),
      ]),
    },
    familyTable(study, names),
  ];
}
