export type { CallOutput } from './calls.ts';
export { connect, createClient } from './client.ts';
export type { AppEvent, MenuCommand } from './events.ts';
export type * from './records.ts';
export type { OpenedFile, Transport } from './transport.ts';
