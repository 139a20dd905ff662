export type { CallInput, CallName, CallOutput } from './calls.ts';
export { connect, createClient, type Client } from './client.ts';
export { menuCommands, type AppEvent, type EventOf, type MenuCommand } from './events.ts';
export type * from './records.ts';
export type { OpenedFile, Transport } from './transport.ts';
