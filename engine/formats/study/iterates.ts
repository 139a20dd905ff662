import type { IterateStudy } from '../../result/study.ts';
import { directSumFormula, powerFormula } from '../latex/formula.ts';
import { nameClasses, nameFamilies, type StudyNames } from '../latex/names.ts';
import { polynomialLatex } from '../latex/polynomial.ts';
import { labelName } from '../latex/rings.ts';
import { symbol, type Typeset } from '../latex/symbols.ts';
import { counted } from '../sentences.ts';
import { rankText } from '../text.ts';
import type { ReportBlock, ReportTable } from './report.ts';

export function iterateNames({ classes, setting }: IterateStudy, [given]: StudyNames = []): Typeset[] {
  return setting === 'sheaf' ? nameClasses(classes, setting, given) : nameFamilies(classes, setting, given);
}

function fractionFormula(text: string): Typeset {
  return { latex: polynomialLatex(text), text };
}

function iterateHeading(iterate: number): Typeset {
  return { latex: `e = ${iterate}`, text: `e = ${iterate}` };
}

/** The heading of each list of limits. */
export function limitHeadings({ limits }: IterateStudy): string[] {
  const period = limits?.byResidue.length ?? 0;
  return limits?.byResidue.map((_, r) => (period === 1 ? 'limit' : `limit, e = ${r} mod ${period}`)) ?? [];
}

function multiplicityTable(study: IterateStudy, names: readonly Typeset[]): ReportTable {
  const rows = study.rows.slice(1);
  return {
    header: ['class', 'rank', ...rows.map(({ iterate }) => iterateHeading(iterate)), ...limitHeadings(study)],
    rows: study.classes.map(({ rank, firstSeen }, i) => [
      names[i],
      rankText(rank),
      ...rows.map(({ iterate, multiplicities }) => multiplicities[i] + (iterate === firstSeen ? ' (new)' : '')),
      ...(study.limits?.byResidue.map((limits) => limits[i]) ?? []),
    ]),
  };
}

/** The edges of the graph: one formula for each class that was pushed forward. */
export function pushforwardFormulas({ classes }: IterateStudy, names: readonly Typeset[]): ReportBlock[] {
  return classes.flatMap(({ pushforward }, i) => {
    if (!pushforward) return [];
    const sum = directSumFormula(
      pushforward.map(({ index, multiplicity }) => powerFormula(names[index], multiplicity)),
    );
    return [
      { formula: { latex: `F_* ${names[i].latex} \\cong ${sum.latex}`, text: `F_* ${names[i].text} = ${sum.text}` } },
    ];
  });
}

function closure({ closed, classes, rows, subject, setting, stopped }: IterateStudy): ReportBlock {
  const count = counted(classes.length, 'class', 'classes') + (setting === 'graded' ? ' up to twist' : '');
  if (!closed) {
    const followed = `The graph was followed to e = ${rows.length - 1} and has ${count} so far.`;
    return { sentence: [`${followed} Nothing is claimed about later iterates. ${stopped ?? ''}`.trim()] };
  }
  const type = rows[0].splittingNumber === undefined ? '' : ' The ring has finite F-representation type.';
  return {
    sentence: [
      'The graph closes: only finitely many summands ever occur in the pushforwards of ',
      labelName(subject),
      `, namely ${count}.${type}`,
    ],
  };
}

/** What is proved about all iterates, or how far they were followed. */
export function iterateConclusions(study: IterateStudy): ReportBlock[] {
  const blocks = [closure(study)];
  if (!study.limits) return blocks;
  const { exponent, fSignature, hilbertKunzMultiplicity } = study.limits;
  const growth = `${study.ring.field.characteristic}^{${exponent === 1 ? '' : exponent}e}`;
  const scale = { latex: growth, text: growth.replace('{', '(').replace('}', ')') };
  blocks.push({
    sentence:
      exponent === 0
        ? ['The table gives the limit of each multiplicity.']
        : ['The table gives the limit of each multiplicity divided by ', scale, '.'],
  });
  if (fSignature && hilbertKunzMultiplicity) {
    blocks.push({
      sentence: [
        'The F-signature is ',
        fractionFormula(fSignature),
        ' and the Hilbert-Kunz multiplicity is ',
        fractionFormula(hilbertKunzMultiplicity),
        '.',
      ],
    });
  }
  return blocks;
}

/** The F-splitting numbers and the Hilbert-Kunz function, for a ring. */
function ringFunctionTables({ rows }: IterateStudy): ReportTable[] {
  if (rows[0].hilbertKunz === undefined) return [];
  return [
    {
      header: [symbol('e'), 'F-splitting number', 'Hilbert-Kunz function'],
      rows: rows.map(({ iterate, splittingNumber = '?', hilbertKunz = '?' }) => [
        String(iterate),
        splittingNumber,
        hilbertKunz,
      ]),
    },
  ];
}

export function iterateReport(study: IterateStudy, given?: StudyNames): ReportBlock[] {
  const names = iterateNames(study, given);
  const { latex, text } = labelName(study.subject);
  const upToTwist = study.setting === 'graded' ? ', up to twist' : '';
  return [
    {
      sentence: [
        'The multiplicities of the summands of ',
        { latex: `F^e_* ${latex}`, text: `F^e_* ${text}` },
        `${upToTwist}:`,
      ],
    },
    multiplicityTable(study, names),
    { sentence: [`The pushforwards of the classes${upToTwist}:`] },
    ...pushforwardFormulas(study, names),
    ...iterateConclusions(study),
    ...ringFunctionTables(study),
    ...study.notes.map((note) => ({ sentence: [note] })),
  ];
}
