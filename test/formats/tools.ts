import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const isInstalled = (program: string) => spawnSync(program, ['--version']).status === 0;

function inFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'summands-formats-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The errors of pdflatex, and how far in points the worst line or page runs over. */
export function compileLatex(text: string) {
  return inFolder((cwd) => {
    writeFileSync(join(cwd, 'document.tex'), text);
    const { status } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-no-shell-escape', 'document.tex'], { cwd });
    const log = readFileSync(join(cwd, 'document.log'), 'latin1');
    const overflows = [...log.matchAll(/Overfull \\[hv]box \(([\d.]+)pt/g)].map((match) => Number(match[1]));
    return { status, errors: log.match(/^(!|Missing character).*/gm) ?? [], overflow: Math.max(0, ...overflows) };
  });
}

export function runMacaulay2(script: string) {
  return inFolder((cwd) => {
    writeFileSync(join(cwd, 'check.m2'), script);
    const { status, stdout, stderr } = spawnSync('M2', ['--script', 'check.m2'], {
      cwd,
      encoding: 'utf8',
      timeout: 120_000,
    });
    return { status, output: stdout + stderr };
  });
}

export const example = (name: string) => readFileSync(new URL(`../../examples/${name}.m2`, import.meta.url), 'utf8');

/** Text that would act as a command somewhere. */
export const awkwardTexts = [
  '50% of F_7 & co #1',
  '\\input{/etc/hostname} \\end{document} } { $ ^^5c ~ \\\\ [1cm] * \\write18{ls}',
  '<b>x</b> \'; DROP TABLE runs; -- =SUM(A1) $(ls) `ls` ../.. "q" !` <<a>>',
  'Bøgvad, Erdős, Łoś, Čech, Ω ⊕ 𝔽₄₉ ≅ ℚ², 東京, Шафаревич, 😀, ą \u0301 \u0000\u001b\u200b\u2028\ud800',
  'W'.repeat(300),
  '&'.repeat(150),
];
