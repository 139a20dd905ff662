const pieces = /\d+|[^]/gu;

/** Macaulay2's order of strings: a run of digits counts as a number, and case decides only between equal words. */
export function compareTexts(first: string, second: string): number {
  const [a, b] = [first, second].map((text) => text.match(pieces) ?? []);
  for (let k = 0; k < Math.min(a.length, b.length); k++) {
    const order = comparePieces(a[k].toUpperCase(), b[k].toUpperCase());
    if (order !== 0) return order;
  }
  return a.length - b.length || byCodes(first, second);
}

function comparePieces(a: string, b: string): number {
  if (/^\d/.test(a) && /^\d/.test(b)) return a.length - b.length || byCodes(a, b);
  return Number(/^[\dA-Z]/.test(a)) - Number(/^[\dA-Z]/.test(b)) || byCodes(a, b);
}

function byCodes(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
