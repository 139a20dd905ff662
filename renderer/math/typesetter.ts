import type { texToSvg } from './mathjax.ts';

interface Request {
  tex: string;
  display: boolean;
  deliver: (svg: Node | null) => void;
}

const cacheSize = 2000;
const sliceMilliseconds = 10;

const cache = new Map<string, SVGElement | null>();
const waiting = new Set<Request>();
let loading: Promise<typeof texToSvg> | undefined;
let working = false;

const keyOf = (request: Request): string => `${request.display ? 'D' : 'T'}${request.tex}`;

/** MathJax is most of the application's code, so it loads after the first paint. */
export function loadMathJax(): Promise<typeof texToSvg> {
  return (loading ??= import('./mathjax.ts').then((module) => module.texToSvg));
}

/** Delivers the formula: at once if it was set before, else in a short task. Returns a function that withdraws it. */
export function typeset(request: Request): () => void {
  const known = cache.get(keyOf(request));
  if (known === undefined) {
    waiting.add(request);
    if (!working) void work();
  } else request.deliver(known && known.cloneNode(true));
  return () => waiting.delete(request);
}

async function work(): Promise<void> {
  working = true;
  const convert = await loadMathJax();
  let sliceStart = performance.now();
  // Iterating a set sees later additions and skips what was withdrawn.
  for (const request of waiting) {
    waiting.delete(request);
    const svg = cache.get(keyOf(request)) ?? convert(request.tex, request.display);
    remember(keyOf(request), svg);
    request.deliver(svg && svg.cloneNode(true));
    if (performance.now() - sliceStart < sliceMilliseconds) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  }
  working = false;
}

function remember(key: string, svg: SVGElement | null): void {
  cache.set(key, svg);
  if (cache.size <= cacheSize) return;
  const [oldest] = cache.keys();
  cache.delete(oldest);
}
