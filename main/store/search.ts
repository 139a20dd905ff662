/** Searching ignores case and accents. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function searchWords(search: string): string[] {
  return fold(search).split(/\s+/).filter(Boolean);
}

/** The words that the text does not have. */
export function missingFrom(text: string, words: readonly string[]): string[] {
  const folded = words.length > 0 ? fold(text) : '';
  return words.filter((word) => !folded.includes(word));
}
