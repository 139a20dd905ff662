import { moduleValue } from '../../api/module-value.ts';
import { assemble } from '../../module/blocks.ts';
import { isHomogeneousMap, matrixMap, type Homomorphism } from '../../module/homomorphism.ts';
import { prune } from '../../module/minimal/prune.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { cokernel, idealModule, placedIn, presentationOf, type Subquotient } from '../../module/subquotient.ts';
import { compareDegrees, type Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { once } from '../../support/once.ts';
import { mismatch, requireField } from './expect.ts';
import { differentRings } from './promotion.ts';
import type { Session } from './session.ts';
import { isModule, type MatrixValue, type ModuleValue, type Value } from './values.ts';

export { moduleValue };

/** The same sheaf, with its sections as the module behind it. */
export function withSections(sheaf: ModuleValue): ModuleValue {
  const module = once(() => ({ ambient: prune(assemble(sheaf.subject().blocks)) }));
  return { ...sheaf, module, presentation: () => module().ambient };
}

export function rankOne(ring: Ring): Presentation {
  return freeModule(ring, [ring.zeroDegree]);
}

export function presented(value: ModuleValue): Presentation {
  return presentationOf(value.module());
}

export function generatorCount(value: ModuleValue): number {
  const { ambient, generators } = value.module();
  return generators?.columnCount ?? ambient.degrees.length;
}

export function isFree(module: Presentation): boolean {
  return module.relations.isZero();
}

/** A module or a sheaf as it is, and a ring or an ideal as a module. */
export function asModule(value: Value): ModuleValue {
  if (isModule(value)) return value;
  if (value.kind === 'ring') return moduleValue('module', rankOne(value.ring), { kind: 'ring', ...nameField(value) });
  if (value.kind === 'ideal') return moduleValue('module', idealModule(value), { kind: 'ideal', ...nameField(value) });
  throw mismatch(`a module or a sheaf${value.kind === 'matrix' ? ' (coker A is the module of a matrix)' : ''}`, value);
}

/** The same, and a matrix as its cokernel. */
export function asSubject(session: Session, value: Value): ModuleValue {
  if ('ring' in value) requireField(value.ring);
  if (value.kind === 'list' && value.of) return value.of;
  if (value.kind === 'matrix') return cokernelValue(session, value);
  if (isModule(value) || value.kind === 'ring' || value.kind === 'ideal') return asModule(value);
  throw mismatch(
    value.kind === 'variety' ? 'a sheaf such as OO_X' : 'a module, a sheaf, a matrix, an ideal or a ring',
    value,
  );
}

/** Modules of one kind over one ring. */
export function asModules(values: readonly Value[]): ModuleValue[] {
  const modules = values.map(asModule);
  const [{ ring, kind }] = modules;
  for (const other of modules) {
    if (other.ring !== ring) throw differentRings(ring, other.ring);
    if (other.kind !== kind) throw new Refusal('A module and a sheaf cannot be combined. Write sheaf M, or module F.');
  }
  return modules;
}

/** The map that a module is the cokernel or the image of. Only the map knows the degrees of its zero columns. */
export const givenMaps = new WeakMap<Subquotient, Homomorphism>();

export function cokernelValue(session: Session, value: MatrixValue): ModuleValue {
  const map = gradedMap(session, value.map);
  const { kind = 'module', module: target } = value.ends?.target ?? {};
  const quotient = target ? placedIn(target(), cokernel(map)) : cokernel(map);
  if (isFree(map.target) && !quotient.generators) givenMaps.set(quotient, map);
  if (kind === 'sheaf') return moduleValue(kind, quotient);
  const module = moduleValue(kind, quotient, { kind: 'cokernel', ...nameField(value) });
  return isFree(map.target) ? { ...module, matrixColumns: map.matrix.columnCount } : module;
}

/** The map, under other degrees if only those make it homogeneous. */
export function gradedMap(session: Session, map: Homomorphism): Homomorphism {
  if (isHomogeneousMap(map) || !isFree(map.target) || !isFree(map.source)) return map;
  const inferred = inferredMap(session, map.matrix, map.target.degrees);
  return isHomogeneousMap(inferred) ? inferred : map;
}

/** The matrix as a map of free modules. */
export function inferredMap(session: Session, matrix: PolyMatrix, rows?: readonly Degree[]): Homomorphism {
  return withDegreeNote(session, matrixMap(matrix, rows), rows);
}

/** Notes it if the rows of a map could not keep their degrees, which by default are 0. */
export function withDegreeNote(session: Session, map: Homomorphism, rows?: readonly Degree[]): Homomorphism {
  const { degrees } = map.target;
  if (degrees.some((degree, row) => compareDegrees(degree, rows?.[row] ?? map.target.ring.zeroDegree) !== 0)) {
    const shown = degrees.slice(0, 12).map((degree) => (degree.length === 1 ? degree[0] : `{${degree}}`));
    session.notes.add(
      `A matrix is homogeneous only when its rows have the degrees ${shown.join(', ')}` +
        `${degrees.length > 12 ? ', ...' : ''}, so these were inferred. To choose others, use map(F, G, {{..}}).`,
    );
  }
  return map;
}

export function checkGenerators(session: Session, count: number, what: string): void {
  session.check('generators', count, `The number of generators or relations of ${what}`);
}

function nameField({ name }: { readonly name?: string }): { name?: string } {
  return name === undefined ? {} : { name };
}
