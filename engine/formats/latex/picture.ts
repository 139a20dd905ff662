import { range } from '../../support/lists.ts';
import { panelSize, rounded, type Drawing } from '../persistence/drawing.ts';
import { escapeText } from './escape.ts';

/** A drawing in PDF's own operators, inside LaTeX's picture environment, so that it needs no package. */

const shades = 50;
const shadeOf = (opacity: unknown = 1): number => Math.max(1, Math.round(shades * Number(opacity)));

/** PDF takes an opacity only by a name among the resources of the page. */
export const transparency =
  '\\ifdefined\\pdfliteral\\global\\pdfpageresources={/ExtGState <<\n' +
  range(1, shades + 1)
    .map((shade) => `/S${shade} << /ca ${shade / shades} /CA ${shade / shades} >>`)
    .join(' ') +
  '\n>>}\\fi';

function colourOf(value: string | number): string {
  const parts = /^#(\w\w)(\w\w)(\w\w)$/.exec(String(value))?.slice(1) ?? ['00', '00', '00'];
  return parts.map((part) => rounded(parseInt(part, 16) / 255)).join(' ');
}

/** The panels use only straight lines. */
function pathOperators(path: string): string {
  let [x, y] = [0, 0];
  const steps = [...path.matchAll(/([MLHVZ])([^MLHVZ]*)/gi)].map(([, letter, numbers], i) => {
    const [command, isRelative] = [letter.toUpperCase(), letter > 'Z'];
    const [a, b] = numbers.match(/-?[\d.]+/g)?.map(Number) ?? [];
    if (command === 'Z') return 'h';
    if (command !== 'V') x = a + (isRelative ? x : 0);
    if (command !== 'H') y = (command === 'V' ? a : b) + (isRelative ? y : 0);
    return `${i % 8 === 0 ? '\n' : ''}${rounded(x)} ${rounded(y)} ${command === 'M' ? 'm' : 'l'}`;
  });
  return steps.join(' ');
}

function shapeOperators({ tag, attributes: of }: Drawing): string {
  const outline = tag === 'rect' ? `${of.x} ${of.y} ${of.width} ${of.height} re` : pathOperators(String(of.d ?? ''));
  if (!outline) return '';
  if (of.stroke === undefined) return `q /S${shadeOf(of['fill-opacity'])} gs ${colourOf(of.fill)} rg ${outline} f Q\n`;
  const cap = Math.max(0, ['butt', 'round', 'square'].indexOf(String(of['stroke-linecap'])));
  const pen = `${colourOf(of.stroke)} RG ${rounded(Number(of['stroke-width'] ?? 1))} w ${cap} J`;
  return `q /S${shadeOf(of['stroke-opacity'])} gs ${pen} ${outline} S Q\n`;
}

function textLatex({ attributes: of, content }: Drawing): string {
  const isUpright = of.transform === undefined;
  const [x, y] = isUpright ? [Number(of.x), Number(of.y)] : [Number(of.y), -Number(of.x)];
  const side = { start: 'l', end: 'r' }[String(of['text-anchor'])] ?? 'c';
  const text = `${of['font-weight'] ? '\\scriptsize\\bfseries' : '\\tiny'} ${escapeText(String(content).slice(0, 60))}`;
  const box = `\\makebox[0pt][${side}]{${text}}`;
  const placed = isUpright ? box : `\\pdfsave\\pdfsetmatrix{0 1 -1 0}${box}\\pdfrestore`;
  return `\\put(${x},${rounded(panelSize.height - y)}){${placed}}\n`;
}

function flattened(drawings: readonly Drawing[]): Drawing[] {
  return drawings.flatMap((each) =>
    each.tag === 'g' && Array.isArray(each.content) ? flattened(each.content) : [each],
  );
}

/** A panel of this width in points. Other engines than pdfTeX leave it out. */
export function pictureLatex(panel: readonly Drawing[], width: number): string {
  const all = flattened(panel);
  const unit = Number((width / panelSize.width).toFixed(4));
  const shapes = all.filter(({ tag }) => tag !== 'text').map(shapeOperators);
  const texts = all.filter(({ tag }) => tag === 'text').map(textLatex);
  return (
    `\\ifdefined\\pdfliteral{\\setlength{\\unitlength}{${unit}bp}\\begin{picture}(${panelSize.width},${panelSize.height})\n` +
    `\\put(0,${panelSize.height}){\\pdfliteral{q ${unit} 0 0 -${unit} 0 0 cm\n${shapes.join('')}Q}}\n` +
    `${texts.join('')}\\end{picture}}\\fi`
  );
}
