export interface Segment {
  kind: 'text' | 'inline' | 'display';
  content: string;
  /** As it was typed, with its delimiters. */
  source: string;
}

const displays = /\$\$((?:\\.|[^\\$])+)\$\$\n?|\\\[((?:\\[^[\]]|[^\\])+)\\\]\n?/;
// As in Pandoc, inline mathematics neither starts nor ends with a space, so "$5 and $6" is text.
const inlines = /\$(?!\s)((?:\\.|[^\\$\n])+)(?<!\s)\$|\\\(((?:\\[^()]|[^\\\n])+)\\\)/;
const delimited = new RegExp(String.raw`\\\$|${displays.source}|${inlines.source}`, 'gs');

/** Cuts a text at its mathematics: $inline$, \(inline\), $$displayed$$ and \[displayed\]. \$ is a dollar sign. */
export function segmentsOf(text: string): Segment[] {
  const segments: Segment[] = [];
  const addText = (source: string): number => segments.push({ kind: 'text', content: source, source });
  let position = 0;
  for (const match of text.matchAll(delimited)) {
    const [display, inline] = [match[1] ?? match[2], match[3] ?? match[4]];
    addText(text.slice(position, match.index));
    const kind = display ? 'display' : inline ? 'inline' : 'text';
    segments.push({ kind, content: display ?? inline ?? '$', source: match[0].trimEnd() });
    position = match.index + match[0].length;
  }
  addText(text.slice(position));
  return segments.filter((segment) => segment.content);
}
