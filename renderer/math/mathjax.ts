import { browserAdaptor } from 'mathjax-full/js/adaptors/browserAdaptor.js';
import { RegisterHTMLHandler } from 'mathjax-full/js/handlers/html.js';
import { TeX } from 'mathjax-full/js/input/tex.js';
import 'mathjax-full/js/input/tex/ams/AmsConfiguration.js';
import { mathjax } from 'mathjax-full/js/mathjax.js';
import { SVG } from 'mathjax-full/js/output/svg.js';

RegisterHTMLHandler(browserAdaptor());

// Without the html, require and newcommand packages there is no \href, \style, \require or \def.
const converter = mathjax.document(document, {
  InputJax: new TeX({
    packages: ['base', 'ams'],
    maxBuffer: 200_000,
    formatError: (_: unknown, error: unknown) => {
      throw error;
    },
  }),
  OutputJax: new SVG({ fontCache: 'none' }),
});

/** The commands of the two packages that make links, set attributes or change later formulas. */
const unsafe = /\\(mmlToken|ref|eqref|label|DeclareMathOperator)(?![a-zA-Z])/;

/** LaTeX pads an array, and our formulas take that back with \!. MathJax does not pad. */
const arrayPadding = /\\!(?=\\begin\{array\})|(?<=\\end\{array\})\\!/g;

/** The formula as a picture, or `null` if it is not TeX that we set. */
export function texToSvg(tex: string, display: boolean): SVGElement | null {
  if (unsafe.test(tex)) return null;
  try {
    const svg = (converter.convert(tex.replace(arrayPadding, '\\,'), { display }) as HTMLElement).querySelector('svg');
    svg?.setAttribute('aria-hidden', 'true');
    return svg;
  } catch {
    return null;
  }
}
