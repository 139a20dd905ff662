/** The fields of a list such as `GF(7,2), ZZ/11`, which only commas outside brackets separate. */
export function splitFieldList(text: string): string[] {
  const fields = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === ',' && depth <= 0) fields.push('');
    else fields[fields.length - 1] += character;
  }
  return fields.map((field) => field.trim()).filter(Boolean);
}
