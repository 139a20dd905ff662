import type { precompiledThreads } from '../layout.ts';
import { precompiled } from './load.ts';

// The build puts this file in dist/precompiled/ once for each kind of thread, under the name of that thread.
const name = import.meta.url.replace(/^.*\/|\.js$/g, '') as (typeof precompiledThreads)[number];
const dist = new URL('..', import.meta.url);
const parts = precompiled(dist, 'engine')?.parts;
await (parts ? parts[name]() : import(new URL(`${name}.js`, dist).href));
