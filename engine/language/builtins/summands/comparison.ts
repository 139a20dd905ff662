import { classesUpToTwist, isIsomorphic, splitInclusion } from '../../../api/comparison.ts';
import { splittingExtension } from '../../../api/endomorphisms.ts';
import { carrierOf } from '../../../api/summand-maps.ts';
import { Refusal } from '../../../support/errors.ts';
import { asBoolean, itemsOf, type CoreFunction } from '../../core/function.ts';
import { tableValue } from '../../core/tables.ts';
import { answerValue, listValue, sequenceValue } from '../../evaluator/core-values.ts';
import { mapValue } from '../../evaluator/maps.ts';
import { asModules } from '../../evaluator/modules.ts';
import { asLocal } from '../../evaluator/origin.ts';
import type { Session } from '../../evaluator/session.ts';
import { integerValue, NOTHING, type ModuleValue, type Value } from '../../evaluator/values.ts';
import { fieldValue } from '../fields.ts';
import { onModules, splitIn, subjectIn } from './splitting.ts';

/** Splits each module, so that the notes say what is taken at the origin and what is not proved. */
function prepared(session: Session, modules: readonly ModuleValue[]): ModuleValue[] {
  if (modules.length > 0) asModules(modules);
  for (const module of new Set(modules)) splitIn(session, module);
  return [...modules];
}

function answer(session: Session, value: boolean | null): Value {
  if (value === null) session.notes.add('The answer is null: nothing was found that proves it true or false.');
  return answerValue(value);
}

function inclusionOf(session: Session, modules: readonly ModuleValue[]): ReturnType<typeof splitInclusion> {
  const [part, whole] = prepared(session, modules);
  return splitInclusion(part, whole, session.settings);
}

function tallying(show: (pairs: [Value, Value][]) => Value): CoreFunction {
  return {
    arity: [1, 1],
    options: 'any',
    run({ session }, [list]) {
      const items = itemsOf(list);
      const modules = prepared(
        session,
        items.map((item) => subjectIn(session, item)),
      );
      const { groups, isProved } = classesUpToTwist(modules, session.settings);
      if (!isProved)
        session.notes.add('Some of the classes that are listed apart could not be compared, and may be isomorphic.');
      return show(groups.map((group) => [items[group[0]], integerValue(group.length)]));
    },
  };
}

const isDirectSummand = onModules(2, (session, modules) => {
  const found = inclusionOf(session, modules);
  return answer(session, found && true);
});

export const comparisonFunctions = {
  isIsomorphic: onModules(2, (session, modules, { options }) => {
    const [first, second] = prepared(session, modules);
    const [strict, graded] = ['Strict', 'Homogeneous'].map((name) => options.get(name)?.value());
    if (graded && !asBoolean(graded) && first.kind === 'module') {
      session.notes.add('With Homogeneous => false, the modules are compared over the local ring at the origin.');
      return answer(session, isIsomorphic({ ...first, atOrigin: true }, second, true, session.settings));
    }
    const upToTwist = strict ? !asBoolean(strict) : first.kind === 'module';
    return answer(session, isIsomorphic(first, second, upToTwist, session.settings));
  }),
  isDirectSummand,
  isSummand: isDirectSummand,
  findSplitInclusion: onModules(2, (session, modules) => {
    const found = inclusionOf(session, modules);
    if (found === null) session.notes.add('No split inclusion was found, and it is not proved that there is none.');
    if (!found) return NOTHING;
    const map = mapValue(carrierOf(found.target), carrierOf(found.source), found.matrix);
    return found.target.decomposition.subject.setting === 'local' ? asLocal(map) : map;
  }),
  isomorphismTally: tallying((pairs) => listValue(pairs.map(sequenceValue))),
  tallySummands: tallying((pairs) => tableValue('Tally', pairs)),
  potentialExtension: onModules(1, (session, [module]) => {
    const field = splittingExtension(splitIn(session, module));
    if (!field)
      throw new Refusal(
        'No field can be named over which this splits further, and it is not proved that there is none.',
      );
    return fieldValue(field);
  }),
} satisfies Record<string, CoreFunction>;
