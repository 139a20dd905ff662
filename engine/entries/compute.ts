/** What every job thread loads as it starts: the way from a script to its result. */

export { decompose } from '../run.ts';
export { prepareIfSmall } from '../small.ts';
export {
  helpWithBatches,
  setBatchHelpers,
  type BatchHelpers,
  type BatchReply,
  type BatchRequest,
} from '../schedule/sharing.ts';
