import MarkdownIt from 'markdown-it';
import readme from '../../README.md?raw';
import { anchorOf } from './anchor.ts';
import { withIndices } from './indices.ts';

const sources = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

export interface ManualPage {
  file: string;
  title: string;
  source: string;
}

function pageOf(file: string): ManualPage {
  const source = sources[`../../docs/${file}`];
  return { file, source, title: /^# (.*)/m.exec(source)?.[1].replaceAll('`', '').trim() ?? file };
}

/** The manual, as it was when the application was built, in the parts and the order of the README's index. */
export const manualParts: Record<string, ManualPage[]> = Object.fromEntries(
  readme
    .split(/^### /m)
    .slice(1)
    .map((part) => [
      part.slice(0, part.indexOf('\n')).trim(),
      [...part.matchAll(/^\| \[.*?\]\(docs\/([\w-]+\.md)\)/gm)].map(([, file]) => pageOf(file)),
    ]),
);

export const pages: ManualPage[] = Object.values(manualParts).flat();

const markdown = new MarkdownIt({ html: false });

markdown.core.ruler.push('workbench', ({ tokens }) => {
  tokens.forEach((token, index) => {
    if (token.type === 'heading_open') token.attrSet('data-anchor', anchorOf(tokens[index + 1].content));
    if (token.type === 'table_open') token.attrSet('class', 'table');
    for (const child of token.children ?? []) {
      if (child.type === 'image') child.attrSet('src', images[`../../docs/${child.attrGet('src')}`] ?? '');
    }
  });
});

markdown.renderer.rules.text = (tokens, index) => withIndices(markdown.utils.escapeHtml(tokens[index].content));

markdown.renderer.rules.fence = (tokens, index) => {
  const { content, info } = tokens[index];
  const block = `<pre class="code-block${info.trim() === 'output' ? ' output' : ''}"><code>${markdown.utils.escapeHtml(content)}</code></pre>`;
  return ['m2', 'session'].includes(info.trim())
    ? `<div class="example">${block}<button class="button">Run this example</button></div>`
    : block;
};

/** HTML in a page is escaped, so the only elements are those that Markdown makes. */
export const htmlOf = (page: ManualPage): string => markdown.render(page.source);

export const titleHtml = (page: ManualPage): string => markdown.renderInline(page.title);
