import { once, present } from '../../engine/entries/basics.ts';
import { help } from '../threads/help.ts';
import { precompiled } from './load.ts';

// Only a thread that came from bytecode itself starts this one.
help(once(() => present(precompiled(new URL('..', import.meta.url), 'engine'), 'bytecode').parts.compute()));
