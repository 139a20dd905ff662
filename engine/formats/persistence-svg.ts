import type { PersistenceResult } from '../result/result.ts';
import { element, markup, panelSize, type Drawing } from './persistence/drawing.ts';
import { hilbertPanel } from './persistence/hilbert.ts';
import { sceneOf } from './persistence/scene.ts';
import { sizesPanel } from './persistence/sizes.ts';
import { selectionLayer, supportsPanel } from './persistence/supports.ts';

/**
 * The pictures: the Hilbert function and the supports if there are two parameters, and the sizes.
 * A selected class is drawn over the supports.
 */
export function persistencePanels(result: PersistenceResult, selected?: number): Drawing[][] {
  const panels = [sizesPanel(result.summands)];
  if (result.parameters === 2) {
    const scene = sceneOf(result);
    const selection = selected === undefined ? [] : selectionLayer(scene.shapes[selected]);
    panels.unshift(hilbertPanel(scene), [...supportsPanel(scene), ...selection]);
  }
  return panels;
}

export function persistenceSvg(result: PersistenceResult, selected?: number): string {
  const panels = persistencePanels(result, selected);
  const margin = 10;
  const width = panels.length * (panelSize.width + margin) + margin;
  const height = panelSize.height + 2 * margin;
  const placed = panels.map((panel, k) =>
    element('g', { transform: `translate(${margin + k * (panelSize.width + margin)} ${margin})` }, panel),
  );
  const page = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const style = { color: '#1e1f23', 'font-family': 'sans-serif' };
  const title = element('title', {}, `The summands of a persistence module over ${result.field}`);
  const paper = element('rect', { width, height, fill: 'white' });
  return `${markup(element('svg', { ...page, ...style }, [title, paper, ...placed]))}\n`;
}
