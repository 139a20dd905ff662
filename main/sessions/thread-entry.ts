import { parentPort, workerData } from 'node:worker_threads';
import { Monitor, present, Refusal, type Place } from '../../engine/entries/basics.ts';
import { LiveSession } from '../../engine/entries/session.ts';
import { messageOf } from '../errors.ts';
import { Gauge } from '../jobs/gauge.ts';
import { useThreads } from '../threads/pool.ts';
import { slots, type SessionData, type SessionEnding, type SessionInput, type SessionMessage } from './messages.ts';

/** A loop that prints waits for its reader beyond so many lines. */
const MOST_UNREAD = 1000;

const port = present(parentPort, 'a parent thread');
const { settings, ...shared } = workerData as SessionData;
const gauge = new Gauge(shared.gauge);
const signals = new Int32Array(shared.signals);
const send = (message: SessionMessage): void => port.postMessage(message);
let leftAt: SessionInput['leftAt'];

function write(output: string, file: 'stdio' | 'stderr'): void {
  for (let unread; (unread = Atomics.load(signals, slots.unread)) > MOST_UNREAD;)
    Atomics.wait(signals, slots.unread, unread);
  Atomics.add(signals, slots.unread, 1);
  send({ output, file });
}

useThreads(settings.threads);
const monitor: Monitor = new Monitor((progress) => gauge.write(progress, monitor.timings));

async function openSession(): Promise<LiveSession> {
  const { cache: location, streams } = settings;
  const cache = location && new (await import('../store/cache.ts')).Cache(location.path, location.megabytes);
  return new LiveSession({ ...settings, monitor, cache, write: streams ? write : undefined, onStatement, shouldStop });
}

function onStatement({ line }: Place): boolean {
  signals[slots.statement]++;
  [signals[slots.line], signals[slots.steps]] = [line, 0];
  return !(signals[slots.statement] === leftAt?.statement && leftAt.steps === 0);
}

function shouldStop(steps: number): boolean {
  signals[slots.steps] = steps;
  if (signals[slots.statement] === leftAt?.statement && steps >= leftAt.steps) return true;
  return Atomics.load(signals, slots.stop) === 1;
}

function run(session: LiveSession, input: SessionInput): SessionEnding | undefined {
  try {
    let ending: SessionEnding | undefined;
    for (const outcome of session.run(input.text, input)) {
      send({ outcome });
      ({ ending } = outcome);
    }
    return ending;
  } catch (error) {
    const place = (error instanceof Refusal && error.place) || { line: signals[slots.line], column: 1 };
    if (error instanceof Refusal) return { cause: 'refusal', message: error.message, place };
    const message = (process.env.SUMMANDS_DEBUG && error instanceof Error && error.stack) || messageOf(error);
    return { cause: 'fault', message, place };
  } finally {
    session.flush();
  }
}

void openSession().then((session) =>
  port.on('message', (input: SessionInput) => {
    ({ leftAt } = input);
    const ending = run(session, input);
    send({ names: session.names, ending });
  }),
);
