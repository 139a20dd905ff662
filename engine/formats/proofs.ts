import type { CertificateOf, Certificates, Method } from '../result/certificates.ts';
import { UNCHECKED_NOTE } from '../result/notes.ts';
import type { PersistenceSummand, Result, Summand } from '../result/result.ts';
import { Partition } from '../support/partition.ts';
import { polynomialLatex } from './latex/polynomial.ts';
import type { Typeset } from './latex/symbols.ts';
import type { TableCell } from './latex/table.ts';
import { counted } from './sentences.ts';

/** A sentence or two, as plain text and formulas in turn. */
export type ProofStep = TableCell[];

type AnySummand = Summand | PersistenceSummand;

/** A longer polynomial is left to the witness. */
const longestPolynomial = 200;
const mostNamed = 24;

const formula = (text: string, latex = polynomialLatex(text)): Typeset => ({ text, latex });
/** In a letter of its own, since E is also a common name for a summand. */
const E = formula('E', '\\mathcal{E}');

/** What every proof of indecomposability rests on. */
export const PROOF_PRINCIPLE: ProofStep = [
  'The endomorphisms of a summand act on its generators as an algebra of matrices ',
  E,
  '. The projection onto a smaller summand would be an idempotent in ',
  E,
  ' other than 0 and 1. There is none if ',
  E,
  ' modulo its radical is a field or a division algebra. For a homogeneous presentation it is enough to take the ' +
    'endomorphisms that keep its finest grading.',
];

/** Why a summand has its status, as its certificate tells it. Without one there are no steps. */
export function proofSteps(result: Result, index: number, certificates: Certificates = {}): ProofStep[] {
  const summands: readonly AnySummand[] = result.summands;
  const summand = summands[index];
  const formal = certificates.formal?.[index];
  if (formal) return [formalStep(formal)];
  const model = certificates.model?.[index];
  if (model) return [modelStep(model)];
  if (summand.status !== 'indecomposable') return [];
  if (summand.generators === 1)
    return [['It has one generator, and a sum of two modules that are not zero needs two.']];
  const certificate = certificates.indecomposable?.[modelOf(summands, index)];
  if (!certificate || !summand.proof) return [];
  const dimension = summand.proof.algebraDimension;
  return [
    [
      ...conditionSentences(result.setting, summand, certificate.method),
      ...boundSentence(certificate.method, dimension),
    ],
    localityStep(summand, dimension, certificate),
  ];
}

/** The first summand with the same presentation, under which the certificates of all its twists are filed. */
export function modelOf(summands: readonly AnySummand[], index: number): number {
  const own = summands[index];
  if (!('presentation' in own)) return index;
  const text = (each: AnySummand): string => ('presentation' in each ? String(each.presentation) : '');
  return summands.findIndex((each) => each.family === own.family && text(each) === text(own));
}

function conditionSentences(setting: Result['setting'], summand: AnySummand, method: Method): string[] {
  const { grading, order, spin, reduction } = method;
  const relations = counted(
    'presentation' in summand ? summand.presentation[0].length : summand.relations.length,
    'relation',
  );
  const images = `The images of the ${summand.generators} generators must satisfy the ${relations}`;
  if (setting === 'persistence') return [`${images}, each at its own grade. `];
  if (order !== undefined && !grading)
    return [`${images}, also after the terms of order ${order} and more are dropped. `];
  const sentences = [
    grading && `The presentation is homogeneous when the variables have the weights ${grading.weights.join(', ')}. `,
    'transpose' in method && method.transpose && 'The endomorphisms match those of the transposed presentation. ',
    reduction &&
      `The endomorphisms can only grow in dimension when the coefficients are reduced modulo ${reduction.prime}. `,
    spin
      ? 'An endomorphism preserves the linear relations among the products of the generators with monomials, so it is ' +
        `fixed by its values at ${counted(seedsOf(spin), 'chosen vector')}. `
      : `${images}. `,
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

function seedsOf({ steps }: NonNullable<Method['spin']>): number {
  return steps.reduce((count, step) => count + ('seeds' in step ? step.seeds.length : step.count), 0);
}

function boundSentence({ reduction }: Method, dimension: number): ProofStep {
  return reduction
    ? ['That leaves no more than the certificate lists, so ', E, ` has dimension at most ${dimension}.`]
    : ['These linear equations confine ', E, ` to a space of dimension ${dimension}.`];
}

function localityStep(
  { residueDegree: d = 1, proof }: AnySummand,
  dimension: number,
  { flag, generator, quaternions, division }: CertificateOf<'indecomposable'>,
): ProofStep {
  if (dimension === 1) return ['So ', E, ' holds only the scalars.'];
  const why = flag
    ? `In a basis that the certificate gives, a subspace of codimension ${d} is strictly triangular`
    : `The trace form has rank ${d} on that space`;
  const above = dimension > d ? [`${why}, so `, E, ` modulo its radical has dimension at most ${d}. `] : [];
  if (division) {
    const reason =
      division.places.length > 0
        ? 'An order in it has a principal maximal ideal with a field as its quotient, so it has no zero divisors.'
        : "The signature of its trace form shows Hamilton's quaternions there, so it has no zero divisors.";
    return [
      ...above,
      `Modulo the radical, the listed endomorphisms span ${proof?.detail ?? 'a simple algebra'}. ${reason}`,
    ];
  }
  if (quaternions) {
    const [a, b] = quaternions.squares;
    const place = quaternions.prime === undefined ? 'the real numbers' : `the ${quaternions.prime}-adic numbers`;
    return [
      ...above,
      'Modulo the radical, two endomorphisms have ',
      formula(`i^2 = ${a}`, `i^2 = ${polynomialLatex(a)}`),
      ', ',
      formula(`j^2 = ${b}`, `j^2 = ${polynomialLatex(b)}`),
      ' and ',
      formula('ij = -ji', 'ij = -ji'),
      `. These quaternions fill all four dimensions, and have no zero divisors even over ${place}.`,
    ];
  }
  if (!generator) return [...above, 'So it is the ground field.'];
  const polynomial = inOneVariable(generator.polynomial);
  const named =
    polynomial.length <= longestPolynomial ? ['the irreducible ', formula(polynomial)] : ['an irreducible polynomial'];
  return [
    ...above,
    'The characteristic polynomial of one endomorphism is a power of ',
    ...named,
    `. So that endomorphism generates a field of degree ${d}, which is all of `,
    E,
    dimension > d ? ' modulo its radical.' : '.',
  ];
}

/** From its coefficients, the lowest first. */
function inOneVariable(coefficients: readonly string[]): string {
  const terms = coefficients.map((c, k) => {
    const power = k === 1 ? 'T' : `T^${k}`;
    if (c === '0' || k === 0) return c === '0' ? '' : c;
    return c === '1' ? power : c === '-1' ? `-${power}` : /.[-+]/.test(c) ? `(${c})*${power}` : `${c}*${power}`;
  });
  return terms.filter(Boolean).reverse().join('+').replaceAll('+-', '-');
}

function formalStep({ maps, order, parts }: CertificateOf<'formal'>): ProofStep {
  return [
    `The certificate gives ${counted(maps.length, 'endomorphism')}, which on the generators yield the projections onto its formal parts. `,
    `Such projections lift to the completion. The relations, with the terms of order ${order} and more dropped, bound the maps `,
    parts.length > 1 ? `of each part and tell the ${parts.length} kinds apart.` : 'of each part.',
  ];
}

function modelStep({ equation, weights }: CertificateOf<'model'>): ProofStep {
  return [
    'After completion the ring is the hypersurface ',
    formula(`${equation} = 0`, `${polynomialLatex(equation)} = 0`),
    `, which is homogeneous for the weights ${weights.join(', ')}: the certificate gives the change of variables up to an order that `,
    'determines the singularity. It also splits the pushforward over that ring. Without the free summands, that leaves the formal parts.',
  ];
}

/** Why the listed summands are not isomorphic, if that was checked. With `index`, only that one is spoken of. */
export function distinctionSteps(
  result: Result,
  names: readonly Typeset[],
  certificates: Certificates | undefined,
  index?: number,
): ProofStep[] {
  if (!certificates || names.length < 2 || result.notes.some((note) => note.startsWith(UNCHECKED_NOTE))) return [];
  const alike = new Partition(names.length);
  for (const key of Object.keys(certificates.distinct ?? {})) {
    const [first, second] = key.split(' ').map(Number);
    if (first < names.length && second < names.length) alike.join(first, second);
  }
  const model = index === undefined ? undefined : modelOf(result.summands, index);
  const groups = alike.classes().filter((group) => group.length > 1 && (model === undefined || group.includes(model)));
  const invariants = {
    persistence: 'the grades of their generators and relations',
    local: 'the number of their generators, or the lengths of their first truncations',
    graded: 'the degrees of their generators, or the ideals of the entries of their presentations',
  }[result.setting === 'sheaf' ? 'graded' : result.setting];
  const apart = groups.flatMap((group) => [
    ...listOfNames(group.map((k) => names[k])),
    ' look alike, but the equations for a map between two of them allow no isomorphism. ',
  ]);
  const others =
    index === undefined
      ? `Any ${groups.length > 0 ? 'other ' : ''}two summands`
      : `It and any ${groups.length > 0 ? 'further' : 'other'} summand`;
  return [[...apart, `${others} differ in ${invariants}.`]];
}

/** `A`, `A and B`, `A, B and C`. A long list gives its first names and the number of the rest. */
export function listOfNames(names: readonly Typeset[]): ProofStep {
  const rest = names.length - mostNamed;
  const shown: TableCell[] = rest > 1 ? [...names.slice(0, mostNamed), `${rest} more`] : [...names];
  return shown.flatMap((name, k) => [k === 0 ? '' : k === shown.length - 1 ? ' and ' : ', ', name]);
}
