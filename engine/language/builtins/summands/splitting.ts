import { splitOffKnown } from '../../../api/comparison.ts';
import { generalEndomorphism } from '../../../api/endomorphisms.ts';
import { isIndecomposable, type Copy, type Summands } from '../../../api/splitting.ts';
import { carrierOf, idempotentsOf, sumOfCopies } from '../../../api/summand-maps.ts';
import { splitsFormally } from '../../../decompose/local/part.ts';
import { Refusal } from '../../../support/errors.ts';
import { once } from '../../../support/once.ts';
import type { CoreFunction } from '../../core/function.ts';
import { answerValue, listValue } from '../../evaluator/core-values.ts';
import { mapValue } from '../../evaluator/maps.ts';
import { asSubject, presented, withSections } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import { isCollection, type ModuleValue, type Value } from '../../evaluator/values.ts';
import type { Call } from '../builtin.ts';
import { noteUnit, rememberParts, type Parts } from './maps.ts';

/** The value as something to split, in its own setting. */
export function subjectIn(session: Session, value: Value): ModuleValue {
  if (isCollection(value)) return asSubject(session, value);
  return session.tracked([value], () => asSubject(session, value)) as ModuleValue;
}

/** The summands of a module, with a note on each that is not proved indecomposable. */
export function splitIn(session: Session, module: ModuleValue): Summands {
  const summands = session.audience.split(module);
  const { subject, classes } = summands.decomposition;
  for (const note of subject.notes) session.notes.add(note);
  classes.forEach((each, index) => {
    if (each.verdict.kind !== 'undecided') return;
    const position = summands.copies.findIndex((copy) => copy.index === index);
    const which =
      each.multiplicity === 1
        ? `Summand ${position} is`
        : `Summands ${position} to ${position + each.multiplicity - 1} are`;
    const why =
      each.local && (each.local.modelled || splitsFormally(each.local))
        ? 'it splits after completion, and no splitting over the local ring was found.'
        : each.verdict.reason;
    session.notes.add(`${which} not proved indecomposable (counted from 0): ${why}`);
  });
  return summands;
}

/** A function of modules. The options of DirectSummands choose how it computes, so they are passed over. */
export function onModules(
  count: number,
  run: (session: Session, modules: ModuleValue[], call: Call) => Value,
): CoreFunction {
  return {
    arity: [count, count],
    options: 'any',
    run: (call, values) =>
      run(
        call.session,
        values.map((value) => subjectIn(call.session, value)),
        call,
      ),
  };
}

function partsOf(session: Session, module: ModuleValue, known: readonly ModuleValue[] | undefined): Parts {
  if (known) {
    session.audience.split(module);
    return splitOffKnown(known, module, session.settings);
  }
  const summands = splitIn(session, module);
  return { summands, groups: summands.copies.map((copy): Copy[] => [copy]) };
}

const summands: CoreFunction = {
  arity: [1, 2],
  options: 'any',
  run({ session, options }, values) {
    if (options.has('ExtendGroundField')) {
      session.notes.add(
        'The option ExtendGroundField was passed over. To extend the field, write changeBaseField(n, M).',
      );
    }
    const of = subjectIn(session, values[values.length - 1]);
    const [first] = values;
    const known =
      values.length === 1
        ? undefined
        : (isCollection(first) ? first.items : [first]).map((each) => subjectIn(session, each));
    session.audience.ask(of);
    const parts = once(() => partsOf(session, of, known));
    const items = once(() => parts().groups.map((group) => sumOfCopies(parts().summands, group)));
    rememberParts(of, parts);
    if (session.audience.answersAll) return { kind: 'list', of, items: items() };
    return {
      kind: 'list',
      of,
      get items(): Value[] {
        return items();
      },
    };
  },
};

function endomorphismsThatSplit(what: string): CoreFunction {
  return onModules(1, (session, [module]) => {
    if (what === 'projectors' && module.kind === 'module' && module.subject().setting === 'local') {
      throw new Refusal('findProjectors expected a homogeneous module. For any other, use findIdempotents.');
    }
    const found = splitIn(session, module);
    if (found.copies.length < 2) {
      const cause =
        found.copies.length === 0 ? 'is zero' : isIndecomposable(found) ? 'is indecomposable' : 'did not split';
      throw new Refusal(`There are no ${what} to find: this ${module.kind} ${cause}.`);
    }
    const carrier = carrierOf(found);
    noteUnit(session, found);
    return session.tracked([], () => {
      session.isAtOrigin = found.decomposition.subject.setting === 'local';
      return listValue(idempotentsOf(found).map((matrix) => mapValue(carrier, carrier, matrix)));
    });
  });
}

const findIdempotents = endomorphismsThatSplit('idempotents');

export const splittingFunctions = {
  summands,
  directSummands: summands,
  isIndecomposable: onModules(1, (session, [module]) => {
    session.audience.ask(module);
    return answerValue(isIndecomposable(splitIn(session, module)));
  }),
  findIdempotents,
  findIdem: findIdempotents,
  findProjectors: endomorphismsThatSplit('projectors'),
  generalEndomorphism: onModules(1, (session, [module]) =>
    session.tracked([module], () => {
      const carrier = module.kind === 'sheaf' ? withSections(module) : module;
      return mapValue(carrier, carrier, generalEndomorphism(presented(carrier), session.random, session.settings));
    }),
  ),
} satisfies Record<string, CoreFunction>;
