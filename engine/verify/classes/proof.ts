import type { CertificateOf } from '../../result/certificates.ts';
import type { Proof } from '../../result/result.ts';
import { insist } from '../claim.ts';

/** What a certificate showed, in the words of a result. */
export type Shown = Proof;

/**
 * That the `proof` of a summand describes what was shown. If the result did not bring that certificate, its proof
 * describes another search, and its algebra need only be large enough to contain E.
 */
export function checkProof(proof: Proof, shown: Shown, isGiven: boolean): void {
  insist(proof.kind === shown.kind, `its proof is of the kind "${shown.kind}"`);
  const { algebraDimension } = shown;
  insist(
    isGiven ? proof.algebraDimension === algebraDimension : proof.algebraDimension >= algebraDimension,
    `its algebra has dimension ${algebraDimension}`,
  );
  insist(!isGiven || proof.modulo === shown.modulo, 'its algebra belongs to another truncation');
}

/** The places at which the `detail` of a proof says that its quaternions have no zero divisors: primes, or the real one. */
export function placesNamed(
  detail: string,
  { quaternions }: Pick<CertificateOf<'indecomposable'>, 'quaternions'>,
): (string | undefined)[] {
  const places = /^a quaternion algebra over QQ with Hilbert symbol -1 at (.*)$/.exec(detail)?.[1];
  insist(quaternions && places, 'its endomorphisms are not the algebra that it names');
  return places
    .split(' and at ')
    .map((place) => (place === 'a real place' ? undefined : place.replace(/^a place above /, '')));
}
