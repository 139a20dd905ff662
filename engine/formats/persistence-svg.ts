import type { PersistenceResult } from '../result/result.ts';
import { panelsSvg } from './panels-svg.ts';
import type { Drawing } from './persistence/drawing.ts';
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
    const selection = selected === undefined ? [] : selectionLayer(scene.shapes[selected], true);
    panels.unshift(hilbertPanel(scene), [...supportsPanel(scene), ...selection]);
  }
  return panels;
}

export function persistenceSvg(result: PersistenceResult, selected?: number): string {
  return panelsSvg(persistencePanels(result, selected), `The summands of a persistence module over ${result.field}`);
}
