/** The prompt `i<number> :` that ends at an offset. */
export interface Prompt {
  readonly number: number;
  readonly offset: number;
}

const promptStart = /^[ \t]*i(\d+) :(?= |\r?$)/m;
const outputStart = /^[ \t]*o\d+ [=:](?= |\r?$)/;
const bannerStart = /^(Macaulay2, version |with packages: |Type "?help|(\S* ?[+$%>]) M2\b(?= -|\s*$)|stdio:\d+:\d+)/;

/**
 * Blanks out the prompts and the output of a Macaulay2 session, so that offsets stay as they are.
 * A line that is not recognisably output stays: it may be one that the user has added.
 */
export function stripTranscript(text: string): { text: string; prompts: Prompt[] } {
  if (!promptStart.test(text)) return { text, prompts: [] };
  const lines = text.split('\n');
  const output = outputLines(lines);
  const prompts: Prompt[] = [];
  let offset = 0;
  const kept = lines.map((line, index) => {
    const prompt = promptStart.exec(line);
    const blanked = output[index] ? line.length : (prompt?.[0].length ?? 0);
    if (prompt) prompts.push({ number: Number(prompt[1]), offset: offset + blanked });
    offset += line.length + 1;
    return ' '.repeat(blanked) + line.slice(blanked);
  });
  return { text: kept.join('\n'), prompts };
}

/** Output is set in two dimensions: it stands to the right of its label, also on the lines above and below it. */
function outputLines(lines: readonly string[]): boolean[] {
  const output = lines.map(() => false);
  let margin = Infinity;
  lines.forEach((line, index) => {
    const label = outputStart.exec(line) ?? bannerStart.exec(line);
    if (label) {
      margin = bannerStart.test(line) ? 4 : label[0].length;
      output.fill(true, firstLineAbove(lines, output, index, margin), index + 1);
    } else if (standsRightOf(line, margin)) output[index] = true;
    else if (line.trim()) margin = Infinity;
  });
  return output;
}

function firstLineAbove(lines: readonly string[], output: boolean[], index: number, margin: number): number {
  let first = index;
  while (first > 0 && !output[first - 1] && standsRightOf(lines[first - 1], margin)) first--;
  if (first === 0 || output[first - 1] || !lines[first - 1].trim()) return first;
  // With the blank lines lost, these may continue the input. Only a line of exponents is surely output.
  return first < index && /^[\d\s]+$/.test(lines[index - 1]) ? index - 1 : index;
}

function standsRightOf(line: string, margin: number): boolean {
  return line.search(/\S/) >= margin && !promptStart.test(line) && line.trim() !== '*-';
}
