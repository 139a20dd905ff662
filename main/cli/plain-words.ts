/** `decompose FILE` with no option but these. */
export interface PlainRequest {
  readonly file: string;
  readonly json: boolean;
  readonly witness: boolean;
  readonly timings: boolean;
}

const switches = ['--json', '--witness', '--timings'];

/** What the words after `summands` ask for, if they are that plain. */
export function plainRequest([command, ...words]: readonly string[]): PlainRequest | undefined {
  const [file, ...others] = words.filter((word) => !switches.includes(word));
  if (command !== 'decompose' || !file || file.startsWith('-') || others.length > 0) return undefined;
  const [json, witness, timings] = switches.map((name) => words.includes(name));
  return { file, json, witness, timings };
}
