import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { Refusal } from '../../engine/entries/basics.ts';
import { settings, type Settings } from '../api/records.ts';
import { messageOf, systemCause } from '../errors.ts';
import { defaultMemoryMegabytes, type CacheLocation } from '../jobs/job.ts';

const recentLimit = 12;
const stored = z.object({ settings: settings.partial().catch({}), recent: z.array(z.string()).catch([]) });
type Stored = z.infer<typeof stored>;

/** The settings and the recent projects. Only what the user chose is stored, so the defaults follow the machine. */
export class Preferences {
  private readonly folder: string;
  private stored: Stored;

  constructor(dataFolder: string) {
    this.folder = dataFolder;
    this.stored = this.load();
  }

  get settings(): Settings {
    const memoryMegabytes = defaultMemoryMegabytes();
    return {
      theme: 'system',
      workers: availableParallelism(),
      memoryMegabytes,
      cacheMegabytes: 1024,
      ...this.stored.settings,
    };
  }

  /** The latest first. */
  get recent(): string[] {
    return this.stored.recent;
  }

  get cachePath(): string {
    return join(this.folder, 'cache.sqlite');
  }

  get cache(): CacheLocation | undefined {
    const megabytes = this.settings.cacheMegabytes;
    return megabytes > 0 ? { path: this.cachePath, megabytes } : undefined;
  }

  update(changes: Partial<Settings>): void {
    const current = this.load();
    try {
      this.save({ ...current, settings: { ...current.settings, ...changes } });
    } catch (error) {
      throw new Refusal(`The settings cannot be saved in "${this.folder}": ${systemCause(error) ?? messageOf(error)}.`);
    }
  }

  remember(path: string, formerPath: string = path): void {
    const current = this.load();
    const others = current.recent.filter((other) => other !== path && other !== formerPath);
    this.stored = { ...current, recent: [path, ...others].slice(0, recentLimit) };
    try {
      this.save(this.stored);
    } catch {
      // A project is no less open for being missing from the list at the next start.
    }
  }

  private get path(): string {
    return join(this.folder, 'settings.json');
  }

  private load(): Stored {
    try {
      return stored.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return { settings: {}, recent: [] };
    }
  }

  private save(next: Stored): void {
    const draft = `${this.path}.${process.pid}`;
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(draft, `${JSON.stringify(next, null, 2)}\n`);
    renameSync(draft, this.path);
    this.stored = next;
  }
}
