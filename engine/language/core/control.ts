import { Random, scramble } from '../../support/random.ts';
import { netOf } from '../display/print.ts';
import { plainText } from '../display/text.ts';
import { ScriptFailure } from '../errors.ts';
import { ScriptExit } from '../evaluator/audience.ts';
import { argumentsOf, booleanValue } from '../evaluator/core-values.ts';
import { asSmallInteger } from '../evaluator/expect.ts';
import { NOTHING } from '../evaluator/values.ts';
import { asBoolean, known, ofWhole, taking, type CoreFunction } from './function.ts';
import { keyOf } from './keys.ts';
import { classOf, isInstance } from './types.ts';

const exit = taking(0, 1, ([status]) => {
  throw new ScriptExit(status ? asSmallInteger(status, 'the status', 0) % 256 : 0);
});

export const controlFunctions = {
  print: ofWhole((value, { session }) => {
    const { audience } = session;
    for (const each of argumentsOf(value)) audience.leave(each);
    if (audience.answersAll) {
      audience.write(value.kind === 'string' ? value.text : netOf(session, value), 'stdio');
      audience.write('\n', 'stdio');
    } else argumentsOf(value).forEach(known);
    return NOTHING;
  }),
  assert: taking(1, 1, ([value]) => {
    if (value.kind === 'nothing')
      throw new ScriptFailure('The assertion failed: its answer is null, which means undecided.');
    if (!asBoolean(value)) throw new ScriptFailure('The assertion failed.');
    return NOTHING;
  }),
  error: ofWhole((value, { session }) => {
    throw new ScriptFailure(
      `error: ${argumentsOf(value)
        .map((part) => plainText(session, part))
        .join('')}`,
    );
  }),
  exit,
  quit: exit,
  instance: taking(2, 2, ([value, type]) => booleanValue(isInstance(value, type))),
  class: ofWhole(classOf),
  setRandomSeed: taking(0, 1, ([value], { session }) => {
    const text = value ? keyOf(value) : '';
    const hash = [...text].reduce((sum, letter) => scramble(sum + (letter.codePointAt(0) ?? 0)), 0);
    session.random = new Random(value ? hash >>> 0 : (session.settings.seed ?? 0));
    return NOTHING;
  }),
} satisfies Record<string, CoreFunction>;
