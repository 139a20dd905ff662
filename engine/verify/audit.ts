import type { CertificateOf, Certificates } from '../result/certificates.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate } from '../support/lists.ts';
import { Discrepancy, faultOf, insist } from './claim.ts';

/** Thrown when a claim is too large to check, or has no certificate. The claim may well be true. */
export class OutOfReach extends Error {}

export function withinReach(condition: unknown, obstacle: string): asserts condition {
  if (!condition) throw new OutOfReach(obstacle);
}

/** The check of one result, claim by claim. */
export class Audit {
  /** Those that came with the result, and those that were made on the way. */
  readonly certificates: Certificates = {};
  /** The claims that were left, each with the cause. */
  readonly unchecked: string[] = [];
  /** The certificates of each section, in order. */
  readonly sections: Certificates[] = [];
  private given: Certificates = {};
  private givenForSections: readonly Certificates[] = [];
  private readonly passed = new Map<string, Set<number>>();

  /** Takes the certificates that came with a result, or those for each section of a study. */
  receive(given: Certificates | Certificates[] = {}): void {
    if (Array.isArray(given)) this.givenForSections = given;
    else this.given = given;
  }

  /** Checks the claims about one list of summands, where a study has several. */
  section<T>(heading: string, check: (audit: Audit) => T): T {
    const inner = new Audit();
    inner.receive(this.givenForSections[this.sections.push(inner.certificates) - 1]);
    let outcome: T | undefined;
    const fault = faultOf(() => (outcome = check(inner)));
    insist(fault === undefined, `${heading}: ${fault}`);
    for (const sentence of inner.checked) this.pass(`${capitalised(heading)}. ${sentence}`);
    for (const sentence of inner.unchecked) this.unchecked.push(`${capitalised(heading)}. ${sentence}`);
    return outcome as T;
  }

  wasGiven(kind: keyof Certificates, indices: readonly number[]): boolean {
    return this.given[kind]?.[indices.join(' ')] !== undefined;
  }

  /** What was checked, in sentences. */
  get checked(): string[] {
    return [...this.passed].map(([sentence, indices]) =>
      indices.size > 0 ? `${capitalised(nameSummands([...indices]))}: ${sentence}.` : sentence,
    );
  }

  /** The certificate that came with the result, or else one from the engine. Neither is trusted. */
  certificate<Kind extends keyof Certificates>(
    kind: Kind,
    indices: readonly number[],
    make: () => CertificateOf<Kind> | undefined,
  ): CertificateOf<Kind> {
    const key = indices.join(' ');
    const found = (this.given[kind]?.[key] as CertificateOf<Kind> | undefined) ?? make();
    withinReach(found, 'no certificate could be made');
    ((this.certificates[kind] ??= {}) as Record<string, unknown>)[key] = found;
    return found;
  }

  /** Checks what is said of some summands, and tells whether that could be done. A false claim throws, and is named. */
  claim(indices: readonly number[], statement: string, check: () => void): boolean {
    return this.that(() => `${nameSummands(indices)} ${statement}`, check);
  }

  /** The same for any statement. */
  that(statement: string | (() => string), check: () => void): boolean {
    const named = (): string => `the claim that ${typeof statement === 'string' ? statement : statement()}`;
    try {
      check();
      return true;
    } catch (error) {
      if (error instanceof Discrepancy || error instanceof Refusal)
        throw new Discrepancy(`${named()} fails: ${error.message}`);
      if (!(error instanceof OutOfReach)) throw error;
      this.unchecked.push(`${capitalised(named())}: ${error.message}.`);
      return false;
    }
  }

  /** Records a fact that was checked: of these summands, or with none of the whole result. */
  pass(sentence: string, indices: readonly number[] = []): void {
    const all = getOrCreate(this.passed, sentence, () => new Set());
    for (const index of indices) all.add(index);
  }
}

/** `summand 3`, `summands 1 and 2`, `summands 1-4, 7`. They are counted from 1. */
function nameSummands(indices: readonly number[]): string {
  if (indices.length === 1) return `summand ${indices[0] + 1}`;
  const sorted = indices.map((index) => index + 1).sort((a, b) => a - b);
  if (sorted.length === 2) return `summands ${sorted.join(' and ')}`;
  const firsts = sorted.filter((number, k) => sorted[k - 1] !== number - 1);
  const lasts = sorted.filter((number, k) => sorted[k + 1] !== number + 1);
  return `summands ${firsts.map((first, k) => (first === lasts[k] ? first : `${first}-${lasts[k]}`)).join(', ')}`;
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
