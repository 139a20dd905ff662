import { asSubject } from '../evaluator/modules.ts';
import type { Builtin } from './builtin.ts';

const summands: Builtin = {
  arity: [1, 1],
  options: 'any',
  run: ({ session, options }, [value]) => {
    if (options.has('ExtendGroundField')) {
      session.notes.add(
        'The option ExtendGroundField was passed over. To extend the field, write changeBaseField(n, M).',
      );
    }
    return { kind: 'decomposition', of: asSubject(session, value) };
  },
};

export const summandsFunctions = { summands, directSummands: summands } satisfies Record<string, Builtin>;
