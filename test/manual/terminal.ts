import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from 'vitest';
import { packagePath } from '../../main/layout.ts';
import { isInstalled } from '../formats/tools.ts';
import { requireBuild } from '../main/support/command.ts';

/** Set-up and benchmarks take minutes. `references.test.ts` checks that their targets exist. */
const notRun = /^(npm |node (bench|scripts)\/)/;

/** Stands in for Slurm, and runs the tasks of the array in turn. */
const sbatch = `#!/bin/sh
for task in $(seq 0 "$(sed -n 's/^#SBATCH --array=0-//p' "$1")"); do SLURM_ARRAY_TASK_ID=$task sh "$1" || exit 1; done`;

/** A reader's shell, in a folder that has the clone's `dist/` and `examples/`, with `summands` on the path. */
export class Terminal {
  private folder: string;
  private readonly env: NodeJS.ProcessEnv;

  constructor(folder: string) {
    const bin = join(folder, 'bin');
    mkdirSync(bin);
    symlinkSync(requireBuild('dist/cli.js'), join(bin, 'summands'));
    writeFileSync(join(bin, 'sbatch'), sbatch, { mode: 0o755 });
    for (const name of ['dist', 'examples', 'bench']) symlinkSync(packagePath(name), join(folder, name));
    const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
    this.env = { ...process.env, PATH, SUMMANDS_DATA: join(folder, 'data'), SUMMANDS_PROJECTS: folder };
    this.folder = folder;
  }

  /** What the command prints. Any script that it names and that is missing is first saved with this text. */
  async type(typed: string, script: string): Promise<string> {
    const command = typed.replace(/^npx /, '');
    if (notRun.test(command) || (command.startsWith('M2 ') && !isInstalled('M2'))) return '';
    if (command.startsWith('summands serve')) return this.serve(command);
    if (command.startsWith('cd ')) this.folder = join(this.folder, command.slice(3));
    else return this.run(command, script);
    return '';
  }

  private run(command: string, script: string): string {
    for (const name of command.match(/(?<= )[\w-]+\.m2\b/g) ?? []) {
      if (!existsSync(join(this.folder, name))) writeFileSync(join(this.folder, name), script);
    }
    const options = { cwd: this.folder, env: this.env, encoding: 'utf8', timeout: 100_000 } as const;
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], options);
    expect(status, `${command}\n${stderr}`).toBe(0);
    return stdout;
  }

  /** The port of the manual may be taken, so the server gets a free one. */
  private async serve(command: string): Promise<string> {
    const server = spawn('sh', ['-c', `exec ${command} --port 0`], { cwd: this.folder, env: this.env });
    const exited = once(server, 'exit');
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
    server.kill();
    await exited;
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
    return address;
  }
}
