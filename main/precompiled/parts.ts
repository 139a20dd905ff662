/** All that the command line runs, as one script whose parts are evaluated when they are asked for. */
export const parts = {
  command: (): Promise<unknown> => import('../cli/cli.ts'),
  atOnce: (): Promise<{ neverAtOnce(): void }> => import('../jobs/at-once.ts'),
  'job-thread': (): Promise<unknown> => import('../jobs/thread-entry.ts'),
  'session-thread': (): Promise<unknown> => import('../sessions/thread-entry.ts'),
  compute: (): Promise<typeof import('../../engine/entries/compute.ts')> => import('../../engine/entries/compute.ts'),
  engine: async (): Promise<unknown> => ({
    ...(await import('../../engine/entries/compute.ts')),
    ...(await import('../../engine/entries/session.ts')),
  }),
};
