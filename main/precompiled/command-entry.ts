#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { precompiledParts } from './load.ts';

const parts = precompiledParts(fileURLToPath(new URL('.', import.meta.url)), 'command');
await (parts ? parts.command() : import(new URL('command.js', import.meta.url).href));
