import { escapeSpaced } from './escape.ts';
import { greekLetters } from './symbols.ts';

const words = (text: string): Set<string> => new Set(text.split(' '));

const delimiters = words(
  '( ) [ ] | . / \\{ \\} \\| \\langle \\rangle \\lfloor \\rfloor \\lceil \\rceil \\lvert \\rvert \\lVert \\rVert',
);
const symbols = words(
  `${Object.values(greekLetters).join(' ')} varepsilon varphi vartheta varrho ell infty partial nabla emptyset ` +
    'varnothing aleph forall exists neg prime dagger ast star bullet circ cdot cdots ldots dots vdots ddots times div ' +
    'pm mp oplus otimes odot boxtimes boxplus bigoplus bigotimes bigwedge bigcup bigcap wedge vee cap cup sqcup ' +
    'setminus backslash rtimes ltimes sum prod coprod int le leq ge geq ne neq leqslant geqslant ll gg sim simeq cong ' +
    'ncong approx equiv propto perp parallel mid nmid in notin ni subset subseteq subsetneq supset supseteq not to ' +
    'gets mapsto longmapsto rightarrow leftarrow longrightarrow longleftarrow leftrightarrow Rightarrow Leftarrow ' +
    'Leftrightarrow implies iff hookrightarrow twoheadrightarrow dashrightarrow uparrow downarrow colon top bot ' +
    'square dim deg det ker gcd hom lim liminf limsup varinjlim varprojlim max min sup inf log ln exp sin cos tan ' +
    'varpi varsigma hbar imath jmath wp Re Im angle triangle diamond lozenge flat sharp natural amalg sqcap uplus wr ' +
    'ominus oslash bigvee bigsqcup bigodot oint iint smallsetminus curvearrowright curvearrowleft circlearrowleft ' +
    'triangleleft triangleright trianglelefteq lhd rhd unlhd prec succ preceq succeq lesssim gtrsim nleq ngeq nsim ' +
    'asymp doteq vdash dashv models nsubseteq supsetneq nexists land lor lnot hookleftarrow twoheadleftarrow ' +
    'rightarrowtail rightsquigarrow rightrightarrows rightleftarrows leftrightarrows longleftrightarrow ' +
    'Longrightarrow Longleftarrow Longleftrightarrow impliedby nearrow searrow swarrow nwarrow dotsb dotsc Box ' +
    'blacksquare checkmark arg lg sinh cosh tanh cot injlim projlim ' +
    'bmod quad qquad displaystyle textstyle , ; : ! # % & _ $',
);
const unary = words(
  'mathbb mathcal mathfrak mathbf mathrm mathit mathsf mathtt boldsymbol operatorname hat widehat tilde widetilde ' +
    'bar overline underline check dot ddot vec sqrt pmod xrightarrow xleftarrow overbrace underbrace ' +
    'breve acute grave mathring overrightarrow boxed phantom mathop mathbin mathrel',
);
const binary = words('frac tfrac dfrac binom tbinom overset underset stackrel');
const textual = words('text textrm textit textbf texttt mbox');
const sizes = words('big Big bigg Bigg bigl bigr Bigl Bigr');
/** With the most columns that each takes. */
const environments = new Map(
  Object.entries({
    matrix: 10,
    pmatrix: 10,
    bmatrix: 10,
    vmatrix: 10,
    Bmatrix: 10,
    Vmatrix: 10,
    smallmatrix: 10,
    aligned: 10,
    cases: 2,
    gathered: 1,
  }),
);
const [longest, deepest] = [4000, 20];

class Unsafe extends Error {}

/**
 * A user's formula for a document, or `undefined` if it has anything but plain mathematics. It is parsed and written
 * anew from the lists above, with braces around every argument, so it compiles, and cannot define, read or run anything.
 */
export function safeMath(tex: string): string | undefined {
  if (tex.length > longest) return undefined;
  try {
    const reader = new FormulaReader(tex);
    const latex = reader.sequence(0);
    return reader.isDone() ? latex.trim() : undefined;
  } catch (error) {
    if (error instanceof Unsafe) return undefined;
    throw error;
  }
}

class FormulaReader {
  private readonly tokens: string[];
  private position = 0;

  constructor(tex: string) {
    const token = /\\(?:begin|end)\s*\{\w+\}|\\(?:text[a-z]*|mbox)\s*\{[^{}\\$]*\}|\\[A-Za-z]+|\\.|\S/gsu;
    this.tokens = tex.match(token) ?? [];
  }

  isDone(): boolean {
    return this.position === this.tokens.length;
  }

  /** Up to whatever ends a group, a cell or a pair of delimiters. */
  sequence(depth: number): string {
    let latex = '';
    // The scripts that the last atom has. TeX refuses a second of a kind, and counts primes as a superscript.
    let scripts = '';
    for (let token; (token = this.tokens[this.position]) && !/^(\}|&|\\\\|\\right$|\\end\b)/.test(token);) {
      const script = token === "'" ? '^' : token;
      if (script !== '^' && script !== '_') {
        [latex, scripts] = [latex + this.atom(depth), ''];
        continue;
      }
      this.position++;
      if (scripts.includes(script) && !(script === '^' && latex.endsWith("'"))) [latex, scripts] = [`${latex}{}`, ''];
      latex += token === "'" ? token : `${token}${this.argument(depth)}`;
      scripts += script;
    }
    return latex;
  }

  private atom(depth: number): string {
    const token = this.next();
    const name = token.slice(1);
    if (depth > deepest) throw new Unsafe();
    if (token === '{') return `{${this.sequence(depth + 1)}${this.expect('}')}`;
    if (/^[-+=<>*,;:!?~A-Za-z0-9]$/.test(token)) return token;
    if (delimiters.has(token)) return token.length > 2 ? `${token} ` : token;
    if (Object.hasOwn(greekLetters, token)) return `\\${greekLetters[token]} `;
    if (!token.startsWith('\\')) throw new Unsafe();
    if (/^\s$/.test(name)) return '\\ ';
    if (symbols.has(name)) return `${token} `;
    // A script font would need another package.
    if (name === 'mathscr') return `\\mathcal${this.argument(depth)}`;
    if (name === 'sqrt' && this.tokens[this.position] === '[') return this.root(depth);
    if (unary.has(name) && this.tokens[this.position] !== '[') return token + this.argument(depth);
    if (binary.has(name)) return token + this.argument(depth) + this.argument(depth);
    if (sizes.has(name)) return token + this.delimiter();
    if (name === 'left')
      return token + this.delimiter() + this.sequence(depth + 1) + this.expect('\\right') + this.delimiter();
    const [, command, content = ''] = /^([a-z]+)\s*\{(.*)\}$/s.exec(name) ?? [];
    if (textual.has(command)) return `\\${command}{${escapeSpaced(content)}}`;
    if (command === 'begin') return this.environment(content, depth + 1);
    throw new Unsafe();
  }

  private argument(depth: number): string {
    const isGroup = this.tokens[this.position] === '{';
    const atom = this.atom(depth + 1);
    return isGroup ? atom : `{${atom.trim()}}`;
  }

  private root(depth: number): string {
    const [, index, end] = [this.next(), this.atom(depth + 1), this.expect(']')];
    return `\\sqrt[{${index}}${end}${this.argument(depth)}`;
  }

  private environment(name: string, depth: number): string {
    const layout = name === 'array' ? this.columnLayout() : '';
    const most = layout ? layout.replace(/[^lcr]/g, '').length : (environments.get(name) ?? 0);
    let latex = `\\begin{${name}}${layout}${this.rowStart()}`;
    for (let columns = 1; columns <= most;) {
      latex += this.sequence(depth);
      const token = this.next().replace(/\s/g, '');
      if (token === `\\end{${name}}`) return latex + token;
      if (token !== '&' && token !== '\\\\') break;
      const rule = layout && token !== '&' && this.tokens[this.position] === '\\hline' ? this.next() : '';
      latex += token === '&' ? ' & ' : `\\\\${rule}\n${this.rowStart()}`;
      columns = token === '&' ? columns + 1 : 1;
    }
    throw new Unsafe();
  }

  /** An empty group keeps a bracket or a star from being read as an option. Before a minus it would make that binary. */
  private rowStart(): string {
    return this.tokens[this.position] === '-' ? '' : '{}';
  }

  private columnLayout(): string {
    let layout = this.expect('{');
    while (/^[lcr|]$/.test(this.tokens[this.position])) layout += this.next();
    return layout + this.expect('}');
  }

  private delimiter(): string {
    const token = this.next();
    if (!delimiters.has(token)) throw new Unsafe();
    return `${token} `;
  }

  private expect(wanted: string): string {
    if (this.next() !== wanted) throw new Unsafe();
    return wanted;
  }

  private next(): string {
    if (this.isDone()) throw new Unsafe();
    return this.tokens[this.position++];
  }
}
