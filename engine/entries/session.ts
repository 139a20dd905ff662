/** Sessions: scripts that ask more than one thing. */

export { LiveSession } from '../language/script/live.ts';
