#!/usr/bin/env node
import { plainRequest } from '../cli/plain-words.ts';
import { precompiled } from './load.ts';

const dist = new URL('.', import.meta.url);
const request = plainRequest(process.argv.slice(2));
const plain = request && precompiled(dist, 'plain');
if (plain) await plain.decomposePlainly(request);

const parts = precompiled(dist, process.argv[2] === 'decompose' && !plain ? 'decompose' : 'command')?.parts;
if (plain) (await parts?.atOnce())?.neverAtOnce();
await (parts ? parts.command() : import(new URL('command.js', dist).href));
