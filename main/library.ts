/** `summands/engine` under Node: the library, with threads for its asynchronous forms. */

import { setWorkers } from '../engine/entries/library.ts';
import { onLibraryThread } from './threads/library.ts';

export * from '../engine/entries/public.ts';

setWorkers(onLibraryThread);
