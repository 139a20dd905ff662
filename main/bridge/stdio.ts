import { EngineServer, type EngineServerOptions } from './server.ts';

/** Serves standard input and output until the client closes them. Ctrl+C in the client's terminal only cancels. */
export function serveStandardStreams(options: EngineServerOptions): Promise<void> {
  const server = new EngineServer(process.stdout, options);
  process.on('SIGINT', () => server.cancel());
  return server.serve(process.stdin);
}
