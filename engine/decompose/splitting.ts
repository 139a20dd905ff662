import { components } from '../module/minimal/components.ts';
import type { Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Ring } from '../ring/ring.ts';
import type { Sum } from './category.ts';

/** Inverse isomorphisms, on generators, between a module and a direct sum. */
export interface Maps {
  /** Column j is the image in the sum of the module's generator j. */
  readonly to: PolyMatrix;
  readonly from: PolyMatrix;
}

export type Splitting<Part> = Sum<Part, Maps>;

/** The same maps, with each part replaced by another record of the same module. */
export function mapParts<Given extends { readonly parts: readonly unknown[] }, Part>(
  splitting: Given,
  replace: (part: Given['parts'][number], position: number) => Part,
): Omit<Given, 'parts'> & { readonly parts: Part[] } {
  return { ...splitting, parts: splitting.parts.map(replace) };
}

/** The splitting into one part, which has the module's own generators. */
export function whole<Part>({ ring, degrees }: Presentation, part: Part): Splitting<Part> {
  const identity = PolyMatrix.identity(ring, degrees.length);
  return { parts: [part], to: identity, from: identity };
}

/** The splitting into parts whose generators, one part after another, are the module's in this order. */
export function reordered<Part>(ring: Ring, order: readonly number[], parts: readonly Part[]): Splitting<Part> {
  const from = PolyMatrix.inclusion(ring, order.length, order);
  return { parts, to: from.transpose(), from };
}

/** The splitting into the connected components of the presentation. */
export function intoComponents(module: Presentation): Splitting<Presentation> {
  const found = components(module);
  return reordered(
    module.ring,
    found.flatMap((component) => component.generators),
    found.map((component) => component.module),
  );
}

/** Splits each part further. */
export function refine<Coarse, Fine>(
  splitting: Splitting<Coarse>,
  split: (part: Coarse) => Splitting<Fine>,
): Splitting<Fine> {
  const { ring } = splitting.to;
  const inner = splitting.parts.map((part) => split(part));
  const along = (side: 'to' | 'from'): PolyMatrix =>
    PolyMatrix.diagonal(
      ring,
      inner.map((each) => each[side]),
    );
  return {
    parts: inner.flatMap((each) => each.parts),
    to: compose(along('to'), splitting.to),
    from: compose(splitting.from, along('from')),
  };
}

function compose(left: PolyMatrix, right: PolyMatrix): PolyMatrix {
  return isIdentity(left) ? right : isIdentity(right) ? left : multiply(left, right);
}

function isIdentity({ ring, rowCount, columns }: PolyMatrix): boolean {
  return (
    rowCount === columns.length &&
    columns.every(({ rows, entries }, j) => rows.length === 1 && rows[0] === j && ring.equals(entries[0], ring.one))
  );
}
