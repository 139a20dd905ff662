/** All that the command line runs, as one script whose parts are evaluated when they are asked for. */
export const parts = {
  command: (): Promise<unknown> => import('../cli/cli.ts'),
  atOnce: (): Promise<{ neverAtOnce(): void }> => import('../jobs/at-once.ts'),
  'job-thread': (): Promise<unknown> => import('../jobs/thread-entry.ts'),
  'session-thread': (): Promise<unknown> => import('../sessions/thread-entry.ts'),
  'helper-thread': (): Promise<unknown> => import('../threads/helper-entry.ts'),
  engine: async (): Promise<unknown> => ({
    ...(await import('../../engine/entries/compute.ts')),
    ...(await import('../../engine/entries/session.ts')),
  }),
};
