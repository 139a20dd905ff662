import type { Result, RingDescription } from '../../result/result.ts';
import type { Label } from '../../subject/label.ts';
import { idealLatex, polynomialLatex } from './polynomial.ts';
import { expressionName, symbol, symbolLatex, textInMath, type Typeset } from './symbols.ts';

/** Beyond this order, F_{p^n} is easier to read than the number itself. */
const largestOrderInFull = 9999;

function finiteFieldLatex(p: string, degree: number): string {
  const order = Number(p) ** degree;
  return `\\mathbb{F}_{${degree === 1 ? p : order <= largestOrderInFull ? order : `${p}^{${degree}}`}}`;
}

/** A field from its name or definition in the input language: `ZZ/7`, `GF(7,2)`, `QQ`, `toField(QQ[i]/(i^2+1))`. */
export function fieldLatex(field: string): string {
  const name = field.replace(/\s/g, '');
  if (name === 'QQ') return '\\mathbb{Q}';
  const finite = /^(?:ZZ\/|GF\(?)(\d+)(?:[,^](\d+))?(?:,Variable=>[^()]+)?\)?$/.exec(name);
  if (finite) return finiteFieldLatex(finite[1], Number(finite[2] ?? 1));
  const extension = /^(?:toField|GF)\((.+)\[([^[\]]+)\]\/\(([^[\]]+)\)(?:,Variable=>[^()]+)?\)$/.exec(name);
  if (!extension) return textInMath(field);
  const [, base, generator, modulus] = extension;
  const baseLatex = fieldLatex(base.replace(/^\((.*)\)$/, '$1'));
  if (modulus === `${generator}^2+1`) return `${baseLatex}(${symbolLatex(generator)})`;
  return `${baseLatex}[${symbolLatex(generator)}]/(${polynomialLatex(modulus)})`;
}

/** The polynomial ring or exterior algebra of which the ring is a quotient. `field` is the short name that a result carries. */
export function ambientRingLatex(ring: RingDescription, field: string = ring.field.definition): string {
  const { variables, skew = [] } = ring;
  const listed = (isSkew: boolean): string =>
    variables
      .filter((_, v) => skew.includes(v) === isSkew)
      .map(symbolLatex)
      .join(', ');
  const commuting = skew.length > 0 && skew.length === variables.length ? '' : `[${listed(false)}]`;
  const scalars = fieldLatex(field) + commuting;
  return skew.length > 0 ? `\\Lambda_{${scalars}}\\langle ${listed(true)} \\rangle` : scalars;
}

export function ringLatex(ring: RingDescription, field?: string): string {
  return ambientRingLatex(ring, field) + (ring.ideal.length > 0 ? `/${idealLatex(ring.ideal)}` : '');
}

/** `(-1)` or `(1,-1)`, and nothing for the twist 0. */
export function twistSuffix(twist: readonly number[] = []): string {
  return twist.some((entry) => entry !== 0) ? `(${twist.join(',')})` : '';
}

export function twistedName(base: Typeset, twist?: readonly number[]): Typeset {
  const suffix = twistSuffix(twist);
  return { latex: base.latex + suffix, text: base.text + suffix };
}

export const structureSheafName: Typeset = { latex: '\\mathcal{O}_X', text: 'O_X' };

const unnamed = {
  module: symbol('M'),
  sheaf: { latex: '\\mathcal{F}', text: 'F' },
  ideal: symbol('I'),
  ring: symbol('R'),
  tangent: { latex: '\\mathcal{T}_X', text: 'T_X' },
  cotangent: { latex: '\\Omega_X', text: 'Omega_X' },
} satisfies Record<string, Typeset>;

/** The ring is always called R and the variety X, as they are in the names of the summands. */
export function labelName(label: Label): Typeset {
  switch (label.kind) {
    case 'structure-sheaf':
      return twistedName(structureSheafName, label.twist);
    case 'pushforward':
    case 'pullback': {
      const inner = labelName(label.of);
      const isCompound = 'name' in label.of && label.of.name?.includes(' ');
      const { latex, text } = isCompound ? { latex: `(${inner.latex})`, text: `(${inner.text})` } : inner;
      const e = label.iterate;
      if (label.kind === 'pushforward') {
        return e === 1
          ? { latex: `F_* ${latex}`, text: `F_* ${text}` }
          : { latex: `F^{${e}}_* ${latex}`, text: `F^${e}_* ${text}` };
      }
      return { latex: `F^{${e === 1 ? '' : e}*} ${latex}`, text: e === 1 ? `F^* ${text}` : `F^(${e}*) ${text}` };
    }
    case 'cokernel': {
      const matrix = symbol(label.name ?? 'A');
      return { latex: `\\operatorname{coker} ${matrix.latex}`, text: `coker ${matrix.text}` };
    }
    case 'module':
    case 'sheaf':
    case 'ideal':
      return label.name ? expressionName(label.name) : unnamed[label.kind];
    default:
      return unnamed[label.kind];
  }
}

/** The left side of the decomposition. */
export function subjectName(result: Result): Typeset {
  if (result.setting !== 'persistence') return labelName(result.subject);
  return symbol(result.homology === undefined ? 'M' : `H_${result.homology}`);
}
