import type { Setting, Standard } from '../../result/result.ts';
import { structureSheafName, twistedName, twistSuffix } from './rings.ts';
import { symbol, type Typeset } from './symbols.ts';

export const maximalIdealName: Typeset = { latex: '\\mathfrak{m}', text: 'm' };

export function bracketed({ latex, text }: Typeset): Typeset {
  return { latex: `(${latex})`, text: `(${text})` };
}

/** Whether a name begins with an operator, so that a twist after it would seem to belong to the operand. */
function hasOperator({ text }: Typeset): boolean {
  return /^(Lambda\^\d+|Sym\^\d+|F\^\*) /.test(text);
}

/** Whether an exponent after a name would be misread, or would be its second. */
export function resistsExponent(name: Typeset): boolean {
  return hasOperator(name) || /^Omega_X(\^\d+)?$|\^v$/.test(name.text);
}

/** A name and its twist: `Omega_X^2(1)`, `(Sym^2 Q_X)(-2)`. */
export function twistOfName(name: Typeset, twist: readonly number[]): Typeset {
  return twistedName(hasOperator(name) && twistSuffix(twist) ? bracketed(name) : name, twist);
}

/** `summands` are the names of the entries of the same result. */
export function standardName(name: Standard, setting: Setting, summands: readonly Typeset[] = []): Typeset {
  const operand = (of: Standard): Typeset => standardName(of, name.kind === 'sections' ? 'sheaf' : setting, summands);
  const applied = (latex: string, text: string, of: Standard): Typeset => ({
    latex: `${latex} ${operand(of).latex}`,
    text: `${text} ${operand(of).text}`,
  });
  switch (name.kind) {
    case 'structure':
      return setting === 'sheaf' ? structureSheafName : symbol('R');
    case 'tangent':
      return { latex: '\\mathcal{T}_X', text: 'T_X' };
    case 'canonical':
      return setting === 'sheaf' ? { latex: '\\omega_X', text: 'omega_X' } : { latex: '\\omega_R', text: 'omega_R' };
    case 'forms':
      return name.power === 1
        ? { latex: '\\Omega_X', text: 'Omega_X' }
        : { latex: `\\Omega_X^{${name.power}}`, text: `Omega_X^${name.power}` };
    case 'syzygy':
      if (name.step === 1) return maximalIdealName;
      return { latex: `\\operatorname{syz}_{${name.step}}(k)`, text: `syz_${name.step}(k)` };
    case 'subbundle':
      return { latex: '\\mathcal{S}', text: 'S_X' };
    case 'quotient-bundle':
      return { latex: '\\mathcal{Q}', text: 'Q_X' };
    case 'named':
      return symbol(name.name);
    case 'summand':
      return summands[name.index] ?? symbol('?');
    case 'dual': {
      const of = operand(name.of);
      const { latex, text } = /[\^'()/]/.test(of.latex + of.text) ? bracketed(of) : of;
      return { latex: `${latex}^\\vee`, text: `${text}^v` };
    }
    case 'sections':
      return { latex: `\\Gamma_*(${operand(name.of).latex})`, text: `Gamma(${operand(name.of).text})` };
    case 'pullback':
      return applied('F^*', 'F^*', name.of);
    case 'exterior':
      return applied(`\\Lambda^{${name.power}}`, `Lambda^${name.power}`, name.of);
    case 'symmetric':
      return applied(`\\operatorname{Sym}^{${name.power}}`, `Sym^${name.power}`, name.of);
  }
}
