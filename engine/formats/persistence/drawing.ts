/** An SVG element. The window renders the same tree that is written to a file. */
export interface Drawing {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly content?: string | readonly Drawing[];
}

export const panelSize = { width: 440, height: 380 };

/** The part of a panel inside its axes. */
export const plot = { left: 58, right: 428, top: 40, bottom: 338 };

/** They are told apart with any colour vision, on white and on black. */
export const colours = { heat: '#3d63d8', interval: '#2b9bbd', other: '#e07b20', selected: '#d6336c' };

export const rounded = (value: number): number => Math.round(value * 100) / 100;

export function element(tag: string, attributes: Drawing['attributes'], content?: Drawing['content']): Drawing {
  return { tag, attributes, content };
}

export function label(
  x: number,
  y: number,
  text: string,
  anchor = 'middle',
  more: Drawing['attributes'] = {},
): Drawing {
  const style = { 'text-anchor': anchor, 'font-size': 11, fill: 'currentColor' };
  return element('text', { x: rounded(x), y: rounded(y), ...style, ...more }, text);
}

export function boxPath(left: number, top: number, right: number, bottom: number): string {
  return `M${rounded(left)} ${rounded(top)}H${rounded(right)}V${rounded(bottom)}H${rounded(left)}Z`;
}

export interface Tick {
  readonly position: number;
  readonly text: string;
}

export function axes(title: string, names: readonly string[], across: readonly Tick[], up: readonly Tick[]): Drawing[] {
  const { left, right, top, bottom } = plot;
  const marks = [
    ...across.map(({ position }) => `M${rounded(position)} ${bottom}v4`),
    ...up.map(({ position }) => `M${left} ${rounded(position)}h-4`),
  ];
  const frame = boxPath(left, top, right, bottom) + marks.join('');
  return [
    label(left, 14, title, 'start', { 'font-size': 13, 'font-weight': 600 }),
    element('path', { d: frame, fill: 'none', stroke: 'currentColor', 'stroke-opacity': 0.4 }),
    ...across.map(({ position, text }) => label(position, bottom + 16, text)),
    ...up.map(({ position, text }) => label(left - 7, position + 4, text, 'end')),
    label((left + right) / 2, bottom + 34, names[0]),
    label(-(top + bottom) / 2, 11, names[1], 'middle', { transform: 'rotate(-90)' }),
  ];
}

/** A row of swatches with their meanings, above the plot. */
export function legend(entries: readonly { text: string; fill: string; opacity?: number }[]): Drawing[] {
  let x = plot.left;
  return entries.flatMap(({ text, fill, opacity = 1 }) => {
    const swatch = element('rect', { x, y: 23, width: 10, height: 10, fill, 'fill-opacity': opacity });
    const name = label(x + 13, 32, text, 'start');
    x += 21 + 6 * text.length;
    return [swatch, name];
  });
}

/** XML cannot hold control characters, even escaped. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function markup({ tag, attributes, content = '' }: Drawing): string {
  const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const inner = typeof content === 'string' ? escaped(content) : `\n${content.map(markup).join('\n')}\n`;
  return `<${tag}${list.join('')}>${inner}</${tag}>`;
}
