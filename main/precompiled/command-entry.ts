#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { precompiledParts } from './load.ts';

const kind = process.argv[2] === 'decompose' ? 'decompose' : 'command';
const parts = precompiledParts(fileURLToPath(new URL('.', import.meta.url)), kind);
await (parts ? parts.command() : import(new URL('command.js', import.meta.url).href));
