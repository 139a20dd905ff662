import { columnDegree, type Presentation } from '../../module/presentation.ts';
import { compareDegrees, leastDegree, subtractDegrees, type Degree } from '../../ring/grading.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { getOrCreate } from '../../support/lists.ts';
import { quickKey } from '../portable.ts';
import { findIsomorphism, type Isomorphism } from './isomorphism.ts';

/** The module is isomorphic, by these maps, to the representative of its family with all degrees moved up by `shift`. */
export interface Match extends Isomorphism {
  readonly family: number;
  readonly shift: Degree;
}

/** Minimally presented indecomposables over one ring, up to isomorphism and twist. */
export class Catalogue {
  /** The first module that was met of each family. */
  readonly representatives: Presentation[] = [];
  private readonly buckets = new Map<string, number[]>();
  private readonly known = new Map<string, Omit<Match, 'shift'>>();

  /** Finds the family of a module, and opens a new one if there is none. */
  classify(module: Presentation): Match {
    const key = quickKey(module);
    const found = key === undefined ? this.search(module) : getOrCreate(this.known, key, () => this.search(module));
    return {
      ...found,
      shift: subtractDegrees(leastDegree(module.degrees), leastDegree(this.representatives[found.family].degrees)),
    };
  }

  private search(module: Presentation): Omit<Match, 'shift'> {
    const bucket = getOrCreate(this.buckets, bettiKey(module), () => []);
    for (const family of bucket) {
      const isomorphism = findIsomorphism(module, this.representatives[family]);
      if (isomorphism) return { family, ...isomorphism };
    }
    const family = this.representatives.push(module) - 1;
    bucket.push(family);
    const identity = PolyMatrix.identity(module.ring, module.degrees.length);
    return { family, to: identity, from: identity };
  }
}

/** The degrees of the generators and relations, up to a twist. */
function bettiKey({ ring, degrees, relations }: Presentation): string {
  const least = leastDegree(degrees);
  const relative = (list: readonly Degree[]): string =>
    list
      .map((degree) => subtractDegrees(degree, least))
      .sort(compareDegrees)
      .join(' ');
  return `${relative(degrees)};${relative(relations.columns.map((column) => columnDegree(ring, degrees, column)))}`;
}
