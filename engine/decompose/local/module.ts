import type { Truncation } from '../../module/local/truncation.ts';
import type { Presentation } from '../../module/presentation.ts';
import { multiply } from '../../ring/poly-product.ts';
import { range } from '../../support/lists.ts';
import { mapParts } from '../splitting.ts';
import { cornerAlgebra, type PlaceInParent } from './maps/corner.ts';
import type { Tops } from './maps/tops.ts';
import { asFiniteLength } from './search/finite-length.ts';
import type { LocalSplitting } from './splitting.ts';

/** What a summand knows from the module that it came from. */
export interface Legacy {
  /** Modules that have been looked for among its summands. */
  readonly tried: readonly Presentation[];
  /** Its place in a module whose algebra E is known. */
  readonly place?: () => PlaceInParent;
}

/** A module at the origin that is still to be split. */
export class LocalModule implements Legacy {
  readonly module: Presentation;
  readonly tried: Presentation[];
  readonly place: (() => PlaceInParent) | undefined;
  private space: { value: Truncation | undefined } | undefined;
  private corner: Tops | undefined;

  constructor(module: Presentation, { tried, place }: Legacy = { tried: [] }) {
    this.module = module;
    this.tried = [...tried];
    this.place = place;
  }

  /** The module as a vector space, if it is found to have finite length. */
  get finiteLength(): Truncation | undefined {
    return (this.space ??= { value: asFiniteLength(this.module) }).value;
  }

  /** Its algebra E, if that is a corner of a known one. */
  get inherited(): Tops | undefined {
    return (this.corner ??= this.place && cornerAlgebra(this.place()));
  }
}

/** The parts of a splitting, each with its share of the legacy. */
export function handOn(splitting: LocalSplitting<Presentation>, { tried, place }: Legacy): LocalSplitting<LocalModule> {
  const { to, from } = splitting;
  let end = 0;
  return mapParts(splitting, (part) => {
    const generators = range(end, (end += part.degrees.length));
    const within = ({ algebra, projection, inclusion }: PlaceInParent): PlaceInParent => ({
      algebra,
      projection: multiply(to.selectRows(generators), projection),
      inclusion: multiply(inclusion, from.selectColumns(generators)),
    });
    return new LocalModule(part, { tried, place: place && (() => within(place())) });
  });
}
