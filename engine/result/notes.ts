/** How the note begins that a result has if its run could not afford a certificate for some claim. */
export const UNCHECKED_NOTE = "The verifier did not check one of the engine's findings.";

/** That note, if any claims were left. */
export function uncheckedNotes(unchecked: readonly string[]): string[] {
  if (unchecked.length === 0) return [];
  const more = unchecked.length > 1 ? ` The same holds for ${unchecked.length - 1} more.` : '';
  return [`${UNCHECKED_NOTE} ${unchecked[0]}${more}`];
}
