/** A symbol such as O_X, F^e_* or x^(d-r). The manual writes them as plain text, which a terminal can show too. */
const indexed =
  /(?<![\w/.])(?:\d*[A-Za-z]{1,3}|\d+|(?<=\)))(?:[_^](?:\([-+\w^ ,]+\)|-?\d+|[A-Za-z*](?![A-Za-z]))[A-Za-z]?)+/g;

/** Escaped prose, with its subscripts and exponents set as such. */
export function withIndices(html: string): string {
  return html.replace(indexed, (symbol) =>
    symbol.replace(/([_^])(?:\((.*?)\)|(-?\d+|.))/g, (_, sign: string, group?: string, single?: string) => {
      const tag = sign === '_' ? 'sub' : 'sup';
      return `<${tag}>${group === undefined ? single : withIndices(group)}</${tag}>`;
    }),
  );
}
