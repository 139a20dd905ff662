import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder } from '../../layout.ts';

export const historySize = 1000;

const historyFile = (): string => join(dataFolder(), 'history.m2');

/** The lines of earlier sessions, the latest first. A history that cannot be read or written only costs typing. */
export function readHistory(): string[] {
  try {
    const all = readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean);
    const kept = all.slice(-historySize);
    if (all.length > 2 * historySize) writeFileSync(historyFile(), `${kept.join('\n')}\n`);
    return kept.reverse();
  } catch {
    return [];
  }
}

/** Appends, so that two prompts at once lose nothing of each other's. */
export function addToHistory(line: string): void {
  try {
    mkdirSync(dataFolder(), { recursive: true });
    if (line.trim()) appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {
    // See readHistory.
  }
}
