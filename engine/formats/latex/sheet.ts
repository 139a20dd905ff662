import type { TextMatrix } from '../../result/result.ts';
import { sumOf } from '../../support/lists.ts';
import type { Drawing } from '../persistence/drawing.ts';
import { asciiLatex, escapeText, listingLatex } from './escape.ts';
import { pictureLatex, transparency } from './picture.ts';
import { matrixLatex } from './polynomial.ts';
import type { Typeset } from './symbols.ts';
import { inline, tableLatex, type TableCell } from './table.ts';
import { columnWidths, documentWidth, estimatedWidth, fragmentWidth } from './width.ts';

export interface SheetOptions {
  /** A whole document, and not a fragment to paste into one. */
  standalone?: boolean;
  title?: string;
  /** What the names of the files beside the document begin with. */
  stem?: string;
}

export interface LatexExport {
  text: string;
  /** To be saved beside the document, which refers to them by name but compiles without them. */
  files: { name: string; text: string }[];
}

const packages = 'amsmath, amssymb, array, booktabs, longtable';

const preamble = `\\documentclass{article}
\\usepackage[a4paper, margin=1in]{geometry}
\\usepackage{${packages}}
\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}
\\setlength{\\parskip}{0.5\\baselineskip}
% A formula or a script stays on the page of the words that lead to it.
\\makeatletter\\@beginparpenalty=10000\\makeatother
\\begin{document}
\\raggedright`;

const mostMatrixRows = 30;
/** A matrix in \scriptsize with narrow columns takes at most this share of its normal width. */
const smallScale = 0.8;
const longestScript = { lines: 60, characters: 4000 };
/** The name of a file has no special characters, and with so many it fits on a line. */
const longestUnbrokenName = 60;
const longestPicture = 400_000;

/** A LaTeX fragment or document in the making. It keeps everything on the page, and what cannot fit in files. */
export class Sheet {
  private readonly parts: string[] = [];
  private readonly files: LatexExport['files'] = [];
  private readonly options: SheetOptions;
  private readonly width: number;
  /** What the section has given so far, and does not repeat: the matrix for each name, and the last script. */
  private section: { matrices: Map<string, string>; script?: string } = { matrices: new Map() };

  constructor(options: SheetOptions) {
    this.options = options;
    this.width = options.standalone ? documentWidth : fragmentWidth;
  }

  heading(title: string, level: 'section' | 'subsection' = 'section'): void {
    if (level === 'section') this.section = { matrices: new Map() };
    this.parts.push(`\\${level}*{${escapeText(title)}}`);
  }

  /** A paragraph that is LaTeX already. */
  paragraph(latex: string): void {
    this.parts.push(latex);
  }

  /** Plain text, in which an empty line separates paragraphs. */
  text(text: string): void {
    this.parts.push(...text.split(/\n\s*\n/).map(escapeText));
  }

  /** A displayed formula that wraps. */
  formula(latex: string): void {
    this.parts.push(`\\begin{center}\n${inline(latex)}\n\\end{center}`);
  }

  table(header: readonly TableCell[], rows: readonly (readonly TableCell[])[]): void {
    if (rows.length > 0) this.parts.push(tableLatex(header, rows, this.width));
  }

  hasMatrix(name: Typeset, matrix: TextMatrix): boolean {
    return this.section.matrices.get(name.latex) === matrix.join(';');
  }

  /** `name = matrix` or `name = coker matrix`. */
  matrix(name: Typeset, matrix: TextMatrix, as: 'matrix' | 'cokernel'): void {
    this.section.matrices.set(name.latex, matrix.join(';'));
    const left = `${name.latex} = ${as === 'cokernel' ? '\\operatorname{coker} ' : ''}`;
    const width = estimatedWidth(name.text) + 70 + sumOf(columnWidths(matrix), (column) => column);
    if (matrix.length > mostMatrixRows || width * smallScale > this.width) return this.summarise(name, matrix, as);
    const display = `\\[\n${left}${matrixLatex(matrix)}\n\\]`;
    const small = `\\begin{center}\\scriptsize\\setlength{\\arraycolsep}{3pt}\n$${left}${matrixLatex(matrix)}$\n\\end{center}`;
    this.parts.push(width <= this.width ? display : small);
  }

  /** The input of a run and what else is needed to repeat it. */
  provenance({ script, version, seed }: { script: string; version: string; seed: number }): void {
    const origin = `Computed by Summands ${escapeText(version)} with seed ${escapeText(String(seed))} from`;
    if (script === this.section.script) return this.paragraph(`${origin} the same input.`);
    this.section.script = script;
    this.listing(script, 'input', (file) => `${origin} ${file ? `the input in ${file}.` : 'this input:'}`);
  }

  /** Statements of a session. They stand at the margin under a rule, and what they gave is indented. */
  input(text: string): void {
    const rule = '\\par\\goodbreak\\noindent\\rule{\\linewidth}{0.2pt}\\par\\nopagebreak\\vspace{-\\parskip}';
    this.listing(text, 'input', (file) => (file ? `${rule} The next statements are in ${file}.` : rule), 'flushleft');
  }

  /** Text in a typewriter font, or in a file if it is long. `lead` gives the words before it, or in its place. */
  listing(text: string, kind: 'input' | 'output', lead: (file?: string) => string, environment?: 'flushleft'): void {
    const isLong =
      text.trimEnd().split(/\r\n|[\r\n]/).length > longestScript.lines || text.length > longestScript.characters;
    this.parts.push(isLong ? lead(this.attach(kind, 'txt', text)) : `${lead()}\n${listingLatex(text, environment)}`);
  }

  /** Panels side by side. A fragment cannot set up their transparency, and a very detailed picture stays an SVG file. */
  picture(panels: () => Drawing[][], svg: () => string): void {
    if (!this.options.standalone) return;
    const latex = panels()
      .map((panel) => pictureLatex(panel, this.width / 2 - 4))
      .join('\\hspace{0pt}%\n');
    if (latex.length > longestPicture) this.parts.push(`The pictures are in ${this.attach('pictures', 'svg', svg())}.`);
    else this.parts.push(`${transparency}\n\\begin{center}\n${latex}\n\\end{center}`);
  }

  finish(): LatexExport {
    const { standalone, title } = this.options;
    const heading = title ? `\\begin{center}\\Large\\bfseries\n${escapeText(title)}\n\\end{center}` : '';
    const parts = standalone
      ? [preamble, heading, ...this.parts, '\\mbox{}\n\\end{document}']
      : [`% Needs \\usepackage{${packages}}\n\\begingroup\\raggedright`, heading, ...this.parts, '\\endgroup'];
    return { text: `${asciiLatex(parts.filter(Boolean).join('\n\n'))}\n`, files: this.files };
  }

  private summarise(name: Typeset, matrix: TextMatrix, as: 'matrix' | 'cokernel'): void {
    const entries = sumOf(matrix, (row) => row.filter((entry) => entry !== '0').length);
    const rows = matrix.map((row) => `  {${row.join(', ')}}`).join(',\n');
    const file = this.attach('matrix', 'm2', `matrix {\n${rows}\n}\n`);
    this.parts.push(
      `${inline(name.latex)} is ${as === 'cokernel' ? 'the cokernel of ' : ''}a $${matrix.length} \\times ` +
        `${matrix[0].length}$ matrix with ${entries} non-zero entries, which are in ${file}.`,
    );
  }

  /** Adds a file, and returns its name as LaTeX. */
  private attach(kind: string, extension: string, text: string): string {
    const stem = (this.options.stem ?? '').replace(/[^A-Za-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'summands';
    const name = `${stem.slice(0, 60)}-${kind}-${this.files.length + 1}.${extension}`;
    this.files.push({ name, text });
    return `\\texttt{${name.length <= longestUnbrokenName ? name : escapeText(name)}}`;
  }
}
