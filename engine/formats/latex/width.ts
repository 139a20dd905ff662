/** In points: the text of our document, and that of the standard article class. */
export const documentWidth = 450;
export const fragmentWidth = 345;

/** Upper estimates, in points, of the widths of characters in 10 pt Computer Modern. */
function characterWidth(character: string): number {
  if (/[-+=<>×]/.test(character)) return 12.3;
  if (/[()[\],.' ]/.test(character)) return 4.5;
  if (/[\d/]/.test(character)) return 5;
  if (/[a-ln-vx-z]/.test(character)) return 6;
  if (character > '~') return 42;
  return /[MW]/.test(character) ? 11 : 9;
}

/** An upper estimate of the width of a formula or a text, from its plain spelling. */
export function estimatedWidth(text: string): number {
  let width = 0;
  for (const character of text.replace(/[*^_]/g, '')) width += characterWidth(character);
  return width;
}

/** The width of each column of a table or a matrix, with the space between columns. */
export function columnWidths(rows: readonly (readonly string[])[]): number[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 0, estimatedWidth(cell) + 12)));
  return widths;
}
