import { megabyte, type JobProgress } from '../jobs/job.ts';

const quietSeconds = 0.3;
const eraseLine = '\r\x1b[K';

function progressText({ phase, blocksDone, blocksTotal, seconds, memory }: JobProgress): string {
  const blocks = blocksTotal > 1 ? [`${blocksDone} of ${blocksTotal} blocks`] : [];
  return [phase ?? 'starting', ...blocks, `${seconds.toFixed(1)} s`, `${Math.round(memory / megabyte)} MB`].join(', ');
}

/** One line on standard error that is rewritten in place. It shows only on a terminal. */
export class ProgressLine {
  private shown = '';

  report(progress: JobProgress): void {
    if (progress.seconds >= quietSeconds) this.show(progressText(progress));
  }

  show(text: string): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || text === this.shown) return;
    this.shown = text;
    process.stderr.write(eraseLine + text.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    this.show('');
  }
}
