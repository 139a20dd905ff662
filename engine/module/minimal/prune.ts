import { isConstant } from '../../ring/polynomial.ts';
import { eliminateGenerators } from '../local/minimise.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import { trimColumns } from '../subquotient.ts';
import { minimiseGenerators, type Represented } from './minimise.ts';

/** An isomorphic module with no constant entry and no redundant relation found. It is minimal if it is homogeneous. */
export function prune(module: Presentation): Presentation {
  return pruneWithMaps(module).module;
}

/** The same, with the isomorphisms. */
export function pruneWithMaps(module: Presentation): Represented {
  const smaller = isHomogeneous(module) ? minimiseGenerators(module) : eliminateGenerators(module, isConstant);
  const { ring, degrees, relations } = smaller.module;
  return { ...smaller, module: { ring, degrees, relations: trimColumns(relations, { degrees }) } };
}
