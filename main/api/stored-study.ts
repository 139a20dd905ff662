import { studySchema } from '../../engine/entries/schemas.ts';
import { stored } from './stored-result.ts';

export const storedStudy = stored(studySchema);
