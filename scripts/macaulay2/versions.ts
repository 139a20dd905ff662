/**
 * Our values are those of Macaulay2 1.26. Version 1.21, which Debian has, gives other values or none for the questions
 * whose names hold one of these.
 */
const changedSince = [
  'degrees(A * (id_',
  'regularity I',
  '#components',
  "homomorphism'",
  'isMember',
  'preimage(A',
  'isSurjective sheaf',
  'lift(I, S)',
  'where a degree is negative',
  'canonicalBundle',
  'toric',
];

/** `version` is what `M2 --version` prints. */
export function canAnswer(version: string, question: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major > 1 || minor >= 26 || !changedSince.some((words) => question.includes(words));
}
