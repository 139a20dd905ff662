import type { Presentation } from '../../../module/presentation.ts';
import { getOrCreate } from '../../../support/lists.ts';
import { findIsomorphismAtOrigin } from './isomorphism.ts';
import { piecesOf, type LocalPart } from '../part.ts';
import { unsplit, type LocalSplitting } from '../splitting.ts';

/** An isomorphism class, numbered in the order in which the classes were met. */
export interface LocalClass extends LocalPart {
  readonly index: number;
}

/** Parts over one local ring, up to isomorphism. */
export class LocalCatalogue {
  readonly classes: LocalClass[] = [];
  /** Whether any two classes are proved not to be isomorphic. */
  isProved = true;
  private readonly known = new Map<Presentation, LocalSplitting<LocalClass>>();

  /** The isomorphism of a part with its class, which is opened if there is none. */
  classify(part: LocalPart): LocalSplitting<LocalClass> {
    return getOrCreate(this.known, part.module, () => this.search(part));
  }

  private search(part: LocalPart): LocalSplitting<LocalClass> {
    const pieces = piecesOf(part);
    let isProved = true;
    for (const candidate of this.classes) {
      const found = findIsomorphismAtOrigin(part.module, pieces, candidate.module);
      if (typeof found !== 'string') return { ...found, parts: [candidate] };
      isProved &&= found === 'different';
    }
    this.isProved &&= isProved;
    this.classes.push({ ...part, index: this.classes.length });
    return unsplit(part.module, this.classes[this.classes.length - 1]);
  }
}
