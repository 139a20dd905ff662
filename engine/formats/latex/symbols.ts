import { once } from '../../support/once.ts';
/** A piece of mathematics in its two spellings: LaTeX for math mode, and plain text for terminals and tables. */
export interface Typeset {
  readonly latex: string;
  readonly text: string;
}

/** The Greek letters that LaTeX has a command for. */
export const greekLetters: Readonly<Record<string, string>> = Object.fromEntries(
  (
    'αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau ' +
    'υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega'
  )
    .split(' ')
    .map((entry) => [entry[0], entry.slice(1)]),
);

const greekNames = new Set(Object.values(greekLetters));

/** TeX's special characters, as math symbols that both pdflatex and MathJax know. */
const specialSymbols: Readonly<Record<string, string>> = {
  '\\': '\\backslash',
  '^': '\\wedge',
  '~': '\\sim',
  '"': "''",
  '<': '<',
  '>': '>',
  '|': '|',
  ...Object.fromEntries([...'{}$%&#_'].map((character) => [character, `\\${character}`])),
};

/** Any text, to stand inside a formula. No character of it acts as a command, and a long text comes in pieces. */
export function textInMath(text: string): string {
  const pieces = text.replace(/[\p{Cc}\s]+/gu, ' ').match(/[A-Za-z0-9 ]{1,6}|./gu) ?? [];
  return pieces
    .map((piece) => (Object.hasOwn(specialSymbols, piece) ? `{${specialSymbols[piece]}}` : `\\text{${piece}}`))
    .join('');
}

function stemLatex(stem: string): string {
  if (greekNames.has(stem)) return `{\\${stem}}`;
  if (Object.hasOwn(greekLetters, stem)) return `{\\${greekLetters[stem]}}`;
  if (/^[A-Za-z]$/.test(stem)) return stem;
  return /^[A-Za-z]+$/.test(stem) ? `\\mathit{${stem}}` : textInMath(stem);
}

const longestSymbol = 24;
const patternWith = (letter: string): RegExp =>
  new RegExp(String.raw`^(${letter}+)(\d*)('*)(?:_(?:([A-Za-z0-9]+)|[({]([-A-Za-z0-9, ]+)[)}]))?('*)$`, 'u');
const [plainSymbol, anySymbol] = ['[A-Za-z]', String.raw`\p{L}`].map((letter) => once(() => patternWith(letter)));

/** Every run names its subject, and Unicode's classes are slow to compile. */
function partsOfSymbol(text: string): RegExpExecArray | null {
  return (/[^ -~]/.test(text) ? anySymbol : plainSymbol)().exec(text);
}

/** A name such as `x`, `x1`, `alpha`, `z'` or `p_(0,1)` as a symbol. Any other name is set as text. */
export function symbolLatex(name: string): string {
  const match = name.length <= longestSymbol && partsOfSymbol(name);
  if (!match) return textInMath(name);
  const [, stem, digits, primes, index, indices, laterPrimes] = match;
  const subscript = [digits, index ?? indices].filter(Boolean).join(',');
  return stemLatex(stem) + primes + laterPrimes + (subscript && `_{${subscript}}`);
}

export function symbol(name: string): Typeset {
  return { latex: symbolLatex(name), text: name };
}

const operators: Readonly<Record<string, string>> = { '**': '\\otimes ', '++': '\\oplus ', '=>': '\\Rightarrow ' };

/** A name, or an expression of a script such as `E ** dual E`. */
export function expressionName(text: string): Typeset {
  if (partsOfSymbol(text)) return symbol(text);
  const pieces =
    text.match(
      / ?(?:\*\*|\+\+|=>) ?|dual \p{L}[\p{L}\d']*(?:_\d+)?(?= ?(?:\*\*|\+\+|[),]|$))|\p{L}[\p{L}\d']*(?:_\d+)?|[^]/gu,
    ) ?? [];
  const latex = pieces.map((piece) => {
    if (Object.hasOwn(operators, piece.trim())) return operators[piece.trim()];
    if (piece.startsWith('dual ')) return `{${symbolLatex(piece.slice(5))}}^{\\vee}`;
    if (piece === '.') return '{.}';
    if (/^[a-z][A-Za-z]{2,}$/.test(piece) && !greekNames.has(piece)) return `\\mathrm{${piece}}`;
    if (/^[-+()\d,/]$/.test(piece)) return piece;
    return piece === ' ' ? '\\,' : symbolLatex(piece);
  });
  return { latex: latex.join(''), text };
}
