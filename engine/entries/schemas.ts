/** The shapes of results and studies, to check stored ones against. They are apart because zod takes long to load. */

export { resultSchema } from '../result/result.ts';
export { studySchema } from '../result/study.ts';
export { transcriptSchema } from '../study/transcript.ts';
