import { precompiled } from './load.ts';

// The build puts this file in dist/precompiled/ once for each thread that runs the engine, under the name of that thread.
const name = import.meta.url.replace(/^.*\/|\.js$/g, '') as 'job-thread' | 'session-thread';
const dist = new URL('..', import.meta.url);
const parts = precompiled(dist, 'engine')?.parts;
await (parts ? parts[name]() : import(new URL(`${name}.js`, dist).href));
