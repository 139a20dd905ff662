import { help } from './help.ts';

help(() => import('../../engine/entries/compute.ts'));
