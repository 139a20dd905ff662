const atom = String.raw`(?:\d{1,999}(?:/\d{1,999})?|[A-Za-z][A-Za-z\d']*(?:_\d+|_\(\d+(?:,\d+){1,20}\))?(?:\^\d+)?)`;
const joint = String.raw`[ \t]?[*+-][ \t\r\n]{0,200}`;
const factor = String.raw`(?:${atom}|\(-?${atom}(?:${joint}${atom}){0,200}\))`;
const firstFactor = new RegExp(`-?${factor}`, 'y');
/** In bounded runs, because a regular expression keeps a stack of its own. */
const moreFactors = new RegExp(`(?:${joint}${factor}){1,500}`, 'y');
const itemEnd = /\s{0,200}[,})]/y;
const statementEnd = /[ \t]{0,200}(?:[;\r\n]|--|$)/y;

/** It spares most short scripts the compiling of `moreFactors`. */
function goesOn(text: string, at: number): boolean {
  const next = text[text[at] === ' ' || text[at] === '\t' ? at + 1 : at];
  return next === '*' || next === '+' || next === '-';
}

/**
 * Where the polynomial that is written out from `start` ends, if it is all of an item or of a statement.
 * Anything less plain gets a tree, which means the same and is only slower.
 */
export function endOfExpanded(text: string, start: number, inBrackets: boolean): number | undefined {
  firstFactor.lastIndex = start;
  if (!firstFactor.test(text)) return undefined;
  let end = firstFactor.lastIndex;
  for (moreFactors.lastIndex = end; goesOn(text, end) && moreFactors.test(text);) end = moreFactors.lastIndex;
  const closing = inBrackets ? itemEnd : statementEnd;
  closing.lastIndex = end;
  return closing.test(text) ? end : undefined;
}
