import { answer } from '../../engine/entries/protocol.ts';
import type { Limits } from '../../engine/index.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import type { Recipe } from '../../engine/subject/subject.ts';
import { readEnvelope } from '../../main/bridge/envelope.ts';
import type { Target } from './fuzz.ts';
import { mutateJson, mutateText } from './mutate.ts';

const subjects = [
  'R = ZZ/7[x,y]; coker matrix{{x,y},{-y,x}}',
  'R = QQ[x,y]/(x*y); coker matrix{{x,2*y},{y,x}} ++ R^{1}',
  'R = ZZ/5[x,y]; coker matrix{{x,y^2+y^3},{y,x+x*y}}',
  'R = GF(4)[x,y,Degrees=>{{1,0},{0,1}}]; coker matrix{{a*x,y}}',
  'R = toField(QQ[i]/(i^2+1))[x,y]; coker matrix{{x,i*y},{y,x}}',
  'R = ZZ/2[x,y,z]/(x*y-z^2); frobeniusPushforward(1, R)',
  'R = ZZ/3[x,y]; changeBaseField(2, frobeniusPushforward(1, sheaf module ideal(x,y)))',
];

function requestsAbout(module: Recipe): object[] {
  const field = { characteristic: 2, floors: [{ generator: 'a', modulus: ['1', '1', '1'] }] };
  const matrix = { rows: 2, columns: 2, entries: [0, 1].map((k) => [k, k, 'x']) };
  return [
    { op: 'summands', module, atOrigin: false },
    { op: 'maps', module, from: 0 },
    { op: 'blocks', module, from: 0 },
    { op: 'pushMap', source: module, target: module, matrix, iterate: 1, ofSheaves: false },
    { op: 'classify', modules: [module, module], strict: true },
    { op: 'splitOff', module, known: [module] },
    { op: 'splitInclusion', module, part: module },
    { op: 'endomorphism', module, seed: 1 },
    { op: 'splittingField', module },
    { op: 'embedding', source: field, target: field },
    { op: 'save', module, project: 'p.summands', title: 'M', names: { x: 'u_1' } },
  ];
}

/** The line of a request, as far as the server and the engine read it. No project is opened. */
export function protocolTarget(limits: Partial<Limits>): Target {
  const requests = subjects.flatMap((script) => requestsAbout(evaluateScript(script).data.recipe));
  return (random) => {
    // Through its text, so that no two members are one object.
    const sound = JSON.stringify({ id: 1, ...random.pick(requests) });
    const shown =
      random.below(5) === 0
        ? mutateText(sound, [sound], random)
        : JSON.stringify(mutateJson(JSON.parse(sound), random));
    const run = (): void => {
      readEnvelope(shown);
      JSON.stringify(answer(JSON.parse(shown), { limits }));
    };
    return { shown, run };
  };
}
