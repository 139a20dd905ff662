/** A result as text, without the other formats. */

export { resultText } from '../formats/text.ts';
