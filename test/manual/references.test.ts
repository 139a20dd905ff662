import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../engine/index.ts';
import { packagePath } from '../../main/layout.ts';
import { anchorOf } from '../../renderer/help/anchor.ts';
import { docs, pages, readme } from './pages.ts';

const { scripts } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

test('the README links to every page', () => {
  expect(docs.map(({ path }) => path).filter((path) => !readme.links.includes(path))).toEqual([]);
});

test.each(pages)('the links of $path lead to files and headings', ({ path, links }) => {
  const isBroken = (link: string) => {
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(path), file) : path;
    if (!anchor) return !existsSync(packagePath(target));
    return !pages
      .find((page) => page.path === target)
      ?.headings.map(anchorOf)
      .includes(anchor);
  };
  expect(links.filter((link) => !link.startsWith('https://')).filter(isBroken)).toEqual([]);
});

test.each(pages)('the source files and npm scripts that $path names exist', ({ codeSpans, examples }) => {
  const text = [...codeSpans, ...examples.map(({ code }) => code)].join('\n');
  const files = text.match(
    /(?<![\w/])(engine|main|renderer|scripts|bench|test|examples|migrations)\/[\w/.-]*(?=\s|$)/g,
  );
  expect((files ?? []).filter((file) => !existsSync(packagePath(file)))).toEqual([]);
  expect((text.match(/(?<=npm run )[\w-]+/g) ?? []).filter((name) => !(name in scripts))).toEqual([]);
});

test('the citation is for this version', () => {
  expect(readFileSync(packagePath('CITATION.cff'), 'utf8').split(/\r?\n/)).toContain(`version: ${version}`);
});
