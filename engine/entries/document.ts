/** Notes, and the document of a whole project. They are apart because Markdown takes long to load. */

export { projectExport, type ProjectContents } from '../formats/latex/project.ts';
export { safeMath } from '../formats/latex/safe-math.ts';
export { parseNotes, type NoteNode } from '../formats/notes.ts';
