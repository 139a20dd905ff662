import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { packagePath } from './layout.ts';

/** MathJax and CodeMirror write style elements, so inline styles are let in. Inline scripts and eval are not. */
const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Sent with every response, by both hosts. */
export const securityHeaders = {
  'Content-Security-Policy': contentSecurityPolicy,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

export interface PageFile {
  type: string;
  content: Buffer<ArrayBuffer>;
}

/** A file of the built renderer. Each step of the path must be a name in its folder, so no path leads out. */
export function pageFile(path: string, root: string = packagePath('dist/renderer')): PageFile | undefined {
  try {
    let file = root;
    for (const name of (decodeURIComponent(path) || 'index.html').split('/')) {
      if (!readdirSync(file).includes(name)) return undefined;
      file = join(file, name);
    }
    return { type: mediaTypes[extname(file)] ?? 'application/octet-stream', content: readFileSync(file) };
  } catch {
    return undefined;
  }
}
