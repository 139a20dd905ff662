import { isConstant } from '../../ring/polynomial.ts';
import { eliminateGenerators } from '../local/minimise.ts';
import { minimiseGenerators } from './minimise.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import { trimColumns } from '../subquotient.ts';

/** An isomorphic module with no constant entry and no redundant relation found. It is minimal if it is homogeneous. */
export function prune(module: Presentation): Presentation {
  const smaller = isHomogeneous(module) ? minimiseGenerators(module) : eliminateGenerators(module, isConstant);
  const { ring, degrees, relations } = smaller.module;
  return { ring, degrees, relations: trimColumns(relations, { degrees }) };
}
