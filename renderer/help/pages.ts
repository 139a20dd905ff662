import MarkdownIt from 'markdown-it';
import { anchorOf } from './anchor.ts';

const sources = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

/** The pages that a new user needs come first, and the rest by title. */
const firstPages = ['tutorial.md', 'workbench.md', 'language.md', 'commands.md', 'mathematics.md'];

export interface ManualPage {
  file: string;
  title: string;
  source: string;
}

const position = ({ file }: ManualPage): number =>
  firstPages.includes(file) ? firstPages.indexOf(file) : firstPages.length;

/** The manual, as it was when the application was built. */
export const pages: ManualPage[] = Object.entries(sources)
  .map(([path, source]) => {
    const file = path.slice(path.lastIndexOf('/') + 1);
    return { file, source, title: /^# (.*)/m.exec(source)?.[1].replaceAll('`', '').trim() ?? file };
  })
  .sort((a, b) => position(a) - position(b) || a.title.localeCompare(b.title));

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

markdown.renderer.rules.fence = (tokens, index) => {
  const { content, info } = tokens[index];
  const block = `<pre class="code-block"><code>${markdown.utils.escapeHtml(content)}</code></pre>`;
  return ['m2', 'session'].includes(info.trim())
    ? `<div class="example">${block}<button class="button">Run this example</button></div>`
    : block;
};

/** HTML in a page is escaped, so the only elements are those that Markdown makes. */
export const htmlOf = (page: ManualPage): string => markdown.render(page.source);
