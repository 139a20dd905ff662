import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../main/serve/server.ts';
import { requireBuild } from './support/command.ts';
import { scratch } from './support/scratch.ts';

async function serve() {
  const folders = { projectsFolder: scratch(), dataFolder: scratch() };
  const server = await startServer({ port: 0, ...folders });
  onTestFinished(server.close);
  const { hostname, port, pathname: home, origin } = new URL(server.url);
  /** The path is sent as it is written, which fetch would not do. */
  const ask = async (path: string, headers = {}, body?: string) => {
    const method = body === undefined ? 'GET' : 'POST';
    const [response] = await once(request({ hostname, port, path, method, headers }).end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const list = (headers = {}, prefix = home, body = '{}') =>
    ask(`${prefix}api/jobs.list`, { 'content-type': 'application/json', ...headers }, body);
  return { ask, list, home, hostname, origin, folders, port: Number(port) };
}

test('the server is on loopback and answers its own page, also through a tunnel', async () => {
  const { list, hostname, origin } = await serve();
  expect(hostname).toBe('127.0.0.1');
  expect((await list({ origin })).body).toBe('{"value":[]}');
  expect((await list({ host: 'localhost:9', origin: 'http://localhost:9' })).status).toBe(200);
});

test('a wrong token, Host or Origin is turned away', async () => {
  const { ask, list, home } = await serve();
  const wrongToken = `/${'0'.repeat(48)}/`;
  const answers = await Promise.all([
    ask('/'),
    ask('/events'),
    ask(`${wrongToken}events`),
    list({}, wrongToken),
    list({}, `${home.slice(0, -2)}/`),
    list({ host: 'other.invalid' }),
    list({ host: 'localhost.other.invalid' }),
    list({ origin: 'http://other.invalid' }),
    list({ origin: 'http://127.0.0.1:1' }),
    list({ origin: 'null' }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 403));
  expect((await serve()).home).not.toBe(home);
});

test('a malformed call is refused', async () => {
  const { list, home } = await serve();
  expect((await list({ 'content-type': 'text/plain' })).status).toBe(415);
  expect((await list({}, home, '{')).status).toBe(400);
  expect((await list({ 'transfer-encoding': 'chunked' })).status).toBe(413);
});

test('the page has its policy, and no other file is served', async () => {
  requireBuild('dist/renderer/index.html');
  const { ask, home } = await serve();
  const page = await ask(home);
  expect(page.body).toContain('<div id="app">');
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  expect((await ask(home.slice(0, -1))).headers.location).toBe(home);
  for (const path of ['../cli.js', '%2e%2e/cli.js', '..%2fcli.js', '..%5ccli.js', 'assets', '%', '/index.html']) {
    expect((await ask(home + path)).status).toBe(404);
  }
});

test('a port that is in use is named', async () => {
  const { port, folders } = await serve();
  await expect(startServer({ port, ...folders })).rejects.toThrow(`Port ${port} cannot be used: it is in use`);
});
