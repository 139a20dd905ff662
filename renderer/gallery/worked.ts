import noisyCircle from '../../examples/persistence/noisy-circle.firep?raw';

export interface WorkedExample {
  /** Its page of the manual. */
  file: string;
  title: string;
  /** With $...$ mathematics. */
  question: string;
  script: string;
}

const sources = import.meta.glob<string>('../../docs/example-*.md', { query: '?raw', import: 'default', eager: true });

/** The title and the first script are read from the page, so the gallery opens what the manual shows. */
function fromPage(name: string, question: string, input?: string): WorkedExample {
  const file = `example-${name}.md`;
  const source = sources[`../../docs/${file}`].replaceAll('\r', '');
  const [, title = file] = /^# (.*)/.exec(source) ?? [];
  const [, script = ''] = /^```(?:m2|session)\n([^]*?)\n```/m.exec(source) ?? [];
  return { file, title, question, script: input ?? script };
}

const tex = String.raw;

export const workedExamples: WorkedExample[] = [
  fromPage('fields', tex`Over which field is $F_* \mathcal{O}_X$ on a cubic a sum of line bundles?`),
  fromPage('iterates', tex`Do only finitely many modules occur in all the $F^e_* R$ for $D_4$?`),
  fromPage('syzygies', tex`How many different modules make up the syzygies of $k$?`),
  fromPage('bundle', tex`When does the square of the null-correlation bundle split?`),
  fromPage('persistence', tex`Does $H_1$ of a point cloud tell a circle from the noise?`, noisyCircle),
];
