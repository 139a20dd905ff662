import MarkdownIt from 'markdown-it';
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../main/layout.ts';

export interface Example {
  language: string;
  code: string;
  line: number;
  /** The lines of the `output` fence that follows it. */
  output: string[];
}

function readPage(path: string) {
  const text = readFileSync(packagePath(path), 'utf8');
  const tokens = new MarkdownIt().parse(text, {});
  const examples: Example[] = [];
  for (const { info, content, map } of tokens.filter(({ type }) => type === 'fence')) {
    if (info === 'output') examples.at(-1)!.output = content.trim().split('\n');
    else examples.push({ language: info, code: content, line: map![0] + 1, output: [] });
  }
  const inline = tokens.flatMap(({ children }) => children ?? []);
  return {
    path,
    examples,
    links: inline.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []).map(String),
    codeSpans: inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content),
    headings: tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open').map(({ content }) => content),
  };
}

export const readme = readPage('README.md');

export const docs = readdirSync(packagePath('docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => readPage(`docs/${name}`));

export const pages = [readme, ...docs];

export const examplesIn = (language: string) =>
  pages.flatMap(({ path, examples }) =>
    examples
      .filter((example) => example.language === language)
      .map((example) => ({ ...example, name: `${path}:${example.line}` })),
  );
