export { answer, type SaveOrder } from '../protocol/answer.ts';
