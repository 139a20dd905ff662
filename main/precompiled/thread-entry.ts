import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { precompiledParts } from './load.ts';

// The build puts this file in dist/precompiled/ once for each kind of thread, under the name of that thread.
const name = basename(fileURLToPath(import.meta.url), '.js');
const parts = precompiledParts(fileURLToPath(new URL('..', import.meta.url)), 'engine');
await (parts ? parts[name]() : import(new URL(`../${name}.js`, import.meta.url).href));
