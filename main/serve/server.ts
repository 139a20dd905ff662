import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { Refusal } from '../../engine/entries/basics.ts';
import type { AppEvent } from '../api/events.ts';
import { codeOf, messageOf, systemCause } from '../errors.ts';
import { megabyte } from '../jobs/job.ts';
import { forkWorker } from '../jobs/worker-process.ts';
import { pageFile, securityHeaders } from '../page.ts';
import { Workbench } from '../services/workbench.ts';
import { objection } from './guard.ts';

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  projectsFolder: string;
  dataFolder: string;
}

export interface Server {
  url: string;
  /** Waits out a lock, and returns how many finished runs still cannot be stored. */
  saveAll(): Promise<number>;
  close(): void;
}

const largestCall = 256 * megabyte;
const plainText = 'text/plain; charset=utf-8';

/**
 * The workbench behind a loopback server. The token is the first step of every path. It is not a cookie, which the
 * browser would also send to every other port of this machine.
 */
export async function startServer({ port, ...folders }: ServerOptions): Promise<Server> {
  const token = randomBytes(24).toString('hex');
  const listeners = new Set<ServerResponse>();
  const emit = (event: AppEvent): void => {
    for (const listener of listeners) listener.write(`data: ${JSON.stringify(event)}\n\n`);
  };
  const workbench = new Workbench({ ...folders, startWorker: forkWorker, emit });

  const server = createServer((request, response) => {
    const refusal = objection(request, token);
    if (refusal) return send(response, 403, plainText, refusal);
    const path = (request.url ?? '').split('?')[0].slice(1 + token.length);
    if (request.method === 'POST' && path.startsWith('/api/'))
      return void answer(workbench, path.slice(5), request, response);
    if (request.method !== 'GET') return send(response, 405, plainText, 'This method is not allowed here.');
    if (path === '') return void response.writeHead(307, { ...securityHeaders, Location: `/${token}/` }).end();
    if (path === '/events') return subscribe(listeners, response);
    const file = pageFile(path.slice(1));
    return file
      ? send(response, 200, file.type, file.content)
      : send(response, 404, plainText, 'There is no such page.');
  });
  const close = (): void => {
    workbench.close();
    server.close().closeAllConnections();
  };

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    close();
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : (systemCause(error) ?? messageOf(error));
    throw new Refusal(`Port ${port} cannot be used: ${cause}. Choose another with --port.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    saveAll: () => workbench.projects.saveAllPatiently(),
    close,
  };
}

async function answer(
  workbench: Workbench,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.headers['content-type'] !== 'application/json') return send(response, 415, plainText, 'A call is JSON.');
  if (!(Number(request.headers['content-length']) <= largestCall)) {
    return send(
      response,
      413,
      plainText,
      `A call must state its length, which is at most ${largestCall / megabyte} MB.`,
    );
  }
  const input = await json(request).catch(() => undefined);
  if (input === undefined) return send(response, 400, plainText, 'The call is not valid JSON.');
  send(response, 200, 'application/json', await workbench.answer(name, input));
}

function subscribe(listeners: Set<ServerResponse>, response: ServerResponse): void {
  response.writeHead(200, headersFor('text/event-stream')).write('retry: 1000\n\n');
  listeners.add(response);
  response.on('close', () => listeners.delete(response));
}

function send(response: ServerResponse, status: number, type: string, content: string | Buffer): void {
  response.writeHead(status, headersFor(type)).end(content);
}

function headersFor(type: string): Record<string, string> {
  return { ...securityHeaders, 'Content-Type': type, 'Cache-Control': 'no-store' };
}
