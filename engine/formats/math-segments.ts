export interface Segment {
  kind: 'text' | 'inline' | 'display';
  content: string;
}

// As in Pandoc, inline mathematics neither starts nor ends with a space, so "$5 and $6" is text.
const delimited = /\\\$|\$\$((?:\\.|[^\\$])+)\$\$\n?|\$(?!\s)((?:\\.|[^\\$\n])+)(?<!\s)\$/gs;

/** Cuts a text at its $inline$ and $$displayed$$ mathematics. \$ is a dollar sign. */
export function segmentsOf(text: string): Segment[] {
  const segments: Segment[] = [];
  let position = 0;
  for (const match of text.matchAll(delimited)) {
    const [whole, display, inline] = match;
    segments.push({ kind: 'text', content: text.slice(position, match.index) });
    if (display) segments.push({ kind: 'display', content: display });
    else segments.push(inline ? { kind: 'inline', content: inline } : { kind: 'text', content: '$' });
    position = match.index + whole.length;
  }
  segments.push({ kind: 'text', content: text.slice(position) });
  return segments.filter((segment) => segment.content);
}
