import { element, markup, panelSize, type Drawing } from './persistence/drawing.ts';

/** Panels side by side, as a file. */
export function panelsSvg(panels: readonly Drawing[][], title: string): string {
  const margin = 10;
  const width = panels.length * (panelSize.width + margin) + margin;
  const height = panelSize.height + 2 * margin;
  const placed = panels.map((panel, k) =>
    element('g', { transform: `translate(${margin + k * (panelSize.width + margin)} ${margin})` }, panel),
  );
  const page = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const style = { color: '#1e1f23', 'font-family': 'sans-serif' };
  const paper = element('rect', { width, height, fill: 'white' });
  return `${markup(element('svg', { ...page, ...style }, [element('title', {}, title), paper, ...placed]))}\n`;
}
