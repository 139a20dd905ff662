import { greekLetters } from './symbols.ts';

/** Besides TeX's special characters: those that form ligatures, and those that `\\` would take as its argument. */
const escapes: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\`{}',
  ...Object.fromEntries([...'{}$%&#_'].map((character) => [character, `\\${character}`])),
  ...Object.fromEntries([...'[]*'].map((character) => [character, `{${character}}`])),
};

/** A word of more characters than this may break anywhere. */
const longestUnbrokenWord = 16;
const widestListing = 84;

function escapeWord(word: string): string {
  const characters = [...word];
  const breakable = characters.length > longestUnbrokenWord;
  return characters
    .map((character, i) => {
      const escaped = escapes[character] ?? character;
      // The comment sign ends the source line, of which TeX can hold only so much.
      if (breakable && i % 4 === 3)
        return `${escaped}\\allowbreak{}${i % 40 === 39 && i < characters.length - 1 ? '%\n' : ''}`;
      return /[-,']/.test(character) && characters[i + 1] === character ? `${escaped}{}` : escaped;
    })
    .join('');
}

/** Any text as one paragraph of LaTeX. No character of it acts as a command. */
export function escapeText(text: string): string {
  const words = text.normalize('NFC').match(/[^\p{Cc}\s]+/gu) ?? [];
  return words.map((word, i) => (i === 0 ? '' : i % 16 === 0 ? '\n' : ' ') + escapeWord(word)).join('');
}

/** The same for a stretch of a paragraph, whose spaces at either end matter. */
export function escapeSpaced(text: string): string {
  const escaped = escapeText(text);
  return (/^\s/.test(text) ? ' ' : '') + escaped + (escaped && /\s$/.test(text) ? ' ' : '');
}

/** In TeX's own encoding the commands for these would take them from a font of another width. */
const typewriterSigns = new Map([...'\\|<>_'].map((sign) => [escapes[sign], `\\symbol{${sign.charCodeAt(0)}}`]));

/** Lines of a script or of its output. They keep their columns where they fit the page, and else wrap. */
export function listingLatex(text: string, environment: 'quote' | 'flushleft' = 'quote'): string {
  const spaced = (line: string): string =>
    line.length > widestListing
      ? escapeText(line)
      : line.replace(/\S+|\s/g, (piece) => (/\s/.test(piece) ? '\\ ' : escapeText(piece)));
  const lines = text.trimEnd().split(/\r\n|[\r\n]/);
  const body = lines
    .map((line) => `\\mbox{}${spaced(line)}\\par`)
    .join('\n')
    .replace(/\\text[a-z]+\{\}|\\_/g, (command) => typewriterSigns.get(command) ?? command);
  return `\\begin{${environment}}\\small\\ttfamily\\raggedright\\setlength{\\parskip}{0pt}\n${body}\n\\end{${environment}}`;
}

function table(entries: string, command: (name: string) => string): [string, string][] {
  return entries.split(' ').map((entry) => [entry[0], command(entry.slice(1))]);
}

const mathCommand = (name: string): string => `\\ensuremath{\\${name}}`;

const spellings = new Map<string, string>([
  ...Object.entries(greekLetters).map(([letter, name]): [string, string] => [letter, mathCommand(name)]),
  ...table('ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi §S ¶P …dots †dag £pounds', (name) => `{\\${name}}`),
  ...table(
    '⊕oplus ⊗otimes ×times ·cdot ±pm ≅cong ≃simeq ≈approx ≠neq ≡equiv ≤leq ≥geq →to ←leftarrow ↦mapsto ⇒Rightarrow ' +
      '↔leftrightarrow ∞infty ∈in ∉notin ⊂subset ⊆subseteq ∩cap ∪cup ∧wedge ∨vee ∂partial ∑sum ∏prod √surd ∅emptyset ' +
      '∀forall ∃exists ∘circ •bullet ●bullet ℓell ⟨langle ⟩rangle µmu ϕphi ϵepsilon ςvarsigma',
    mathCommand,
  ),
  ...table('ℕN ℤZ ℚQ ℝR ℂC ℙP', (letter) => mathCommand(`mathbb{${letter}}`)),
  ...table("–-- —--- −- ‐- ‘` ’' “`` ”'' „,, ¡!` ¿?` οo", (text) => `{${text}}`),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((digit, i): [string, string] => [digit, `\\ensuremath{{}^{${i}}}`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((digit, i): [string, string] => [digit, `\\ensuremath{{}_{${i}}}`]),
  ['𝔽', mathCommand('mathbb{F}')],
  ['𝒪', mathCommand('mathcal{O}')],
  ['𝔪', mathCommand('mathfrak{m}')],
]);

/** The accents that every font encoding has, by their combining characters. */
const accents = new Map(
  table(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c',
    (name) => `\\${name}`,
  ),
);

function spell(character: string): string {
  const known = spellings.get(character);
  if (known) return known;
  const [letter, ...marks] = character.normalize('NFD');
  if (/[A-Za-z]/.test(letter) && marks.length === 1 && accents.has(marks[0])) {
    return `${accents.get(marks[0])}{${letter}}`;
  }
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `{\\scriptsize[U+${code}]}\\allowbreak{}`;
}

/**
 * The same LaTeX in ASCII, for pdflatex, whose standard fonts lack most of Unicode. A character that they cannot set
 * is shown by its code point. Such characters only ever stand in text mode.
 */
export function asciiLatex(latex: string): string {
  return latex.replace(/[^\n -~]/gu, spell);
}
