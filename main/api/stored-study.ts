import { studySchema } from '../../engine/study/outcome.ts';
import { stored } from './stored-result.ts';

export const storedStudy = stored(studySchema);
