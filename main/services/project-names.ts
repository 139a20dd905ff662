import { join } from 'node:path';
import { Refusal } from '../../engine/entries/basics.ts';
import { projectExtension } from '../store/project.ts';

const forbidden = /[\p{Cc}/\\:*?"<>|]/u;
const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const longestName = 200;

export function withExtension(path: string): string {
  return path.endsWith(projectExtension) ? path : path + projectExtension;
}

/** The file for a project of this name. Projects are mailed, so the name must be good on every system. */
export function projectPath(folder: string, givenName: string): string {
  const name = givenName.trim();
  const fault = faultOf(name);
  if (fault) throw new Refusal(`A project's name is the name of its file, so it ${fault}.`);
  return join(folder, withExtension(name));
}

function faultOf(name: string): string | undefined {
  if (name === '') return 'cannot be empty';
  if (forbidden.test(name)) return 'cannot hold control characters or any of / \\ : * ? " < > |';
  if (name.startsWith('.')) return 'cannot begin with a dot';
  if (reservedOnWindows.test(name)) return `cannot be "${name}", which Windows reserves`;
  return Buffer.byteLength(name) > longestName ? `must fit in ${longestName} bytes` : undefined;
}
