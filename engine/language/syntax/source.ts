import { Refusal, type Place } from '../../support/errors.ts';
import { stripTranscript, type Prompt } from './transcript.ts';

/** A stretch of the normalised text. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const spellings: [characters: string, plain: string][] = [
  ['−‐‑‒–—﹣', '-'],
  ['∗·⋅×∙⁎', '*'],
  ['ˆ˄', '^'],
  ['⁄∕', '/'],
  ['“”„‟', '"'],
  ['‘’′´ʼ', "'"],
  ['″', "''"],
  ['∣', '|'],
  ['…', '..'],
  ['⊕', '++'],
  ['⊗', '**'],
  ['⇒', '=>'],
  ['ℚ', 'QQ'],
  ['ℤ', 'ZZ'],
  ['ℝ', 'RR'],
  ['ℂ', 'CC'],
  ['𝒪', 'OO'],
  ['\r\x85\u2028\u2029', '\n'],
  ['\v\f\x1a', ' '],
  ['\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\xad', ''],
];
const plainSpelling = new Map(spellings.flatMap(([all, plain]) => [...all].map((one) => [one, plain] as const)));
// eslint-disable-next-line no-control-regex -- The log of a terminal has its colour codes.
const unusual = /(⁻?[⁰¹²³⁴-⁹]+)|([₀-₉]+)|\x1b\[[\d;]*m|\r(?!\n)|[^\t\n\r -~]/gu;

/** A script in plain characters, which still knows the place of each in the text that the user sees. */
export class Source {
  readonly original: string;
  readonly text: string;
  readonly prompts: readonly Prompt[];
  /** From `offsets[i]` on, the original is `shifts[i]` characters ahead of the text. */
  private readonly offsets = [0];
  private readonly shifts = [0];

  private readonly firstLine: number;
  /** Places are mostly asked for in order, so each search goes on from the last. */
  private scanned = { at: 0, line: 0, lineStart: 0 };

  /** Places count from `firstLine`, for a text that is a part of a longer one. */
  constructor(original: string, firstLine = 1) {
    this.firstLine = firstLine;
    this.original = original;
    let shift = 0;
    const plain = original.replace(unusual, (found: string, raised?: string, lowered?: string, at = 0) => {
      const replacement = raised || lowered ? scriptSpelling(found, raised ? '^' : '_') : characterSpelling(found);
      if (replacement.length !== found.length) {
        shift += found.length - replacement.length;
        this.offsets.push(at + found.length - shift);
        this.shifts.push(shift);
      }
      return replacement;
    });
    ({ text: this.text, prompts: this.prompts } = stripTranscript(plain));
  }

  originalOffset(offset: number): number {
    return offset + this.shifts[this.offsets.findLastIndex((from) => from <= offset)];
  }

  place(span: Span): Place {
    const [from, to] = [this.position(span.start), this.position(span.end)];
    return { ...from, endLine: to.line, endColumn: to.column };
  }

  /** What the user wrote there. */
  originalText({ start, end }: Span): string {
    return this.original.slice(this.originalOffset(start), this.originalOffset(end));
  }

  refusal(message: string, span: Span, kind: typeof Refusal = Refusal): Refusal {
    return new kind(message, this.place(span));
  }

  private position(offset: number): { line: number; column: number } {
    const { original } = this;
    const end = Math.min(this.originalOffset(offset), original.length);
    if (end < this.scanned.at) this.scanned = { at: 0, line: 0, lineStart: 0 };
    let { at, line, lineStart } = this.scanned;
    if (at === 0 && original.startsWith('\ufeff')) lineStart = 1;
    for (; at < end; at++) {
      const code = original.charCodeAt(at);
      if (code === 10 || (code === 13 && original.charCodeAt(at + 1) !== 10)) [line, lineStart] = [line + 1, at + 1];
    }
    this.scanned = { at, line, lineStart };
    return { line: this.firstLine + line, column: Math.max(1, end - lineStart + 1) };
  }
}

/** The closing space keeps a following digit out of the exponent. */
function scriptSpelling(digits: string, operator: string): string {
  return `${operator}${digits.normalize('NFKC').replace('−', '-')} `;
}

/** Compatibility forms cover ligatures, wide and italic letters and every kind of space. */
function characterSpelling(character: string): string {
  if (character.startsWith('\x1b[')) return '';
  const listed = plainSpelling.get(character);
  if (listed !== undefined) return listed;
  // A raised letter or sign, or a fraction, would change its meaning on the line.
  if (/[\p{Lm}\p{No}ªº⁺-⁾₊-₎]/u.test(character)) return character;
  const compatible = character.normalize('NFKC');
  return /^([ -~]+|\p{L})$/u.test(compatible) ? compatible : character;
}
