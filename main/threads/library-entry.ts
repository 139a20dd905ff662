import { parentPort } from 'node:worker_threads';
import { Monitor, present, Refusal } from '../../engine/entries/basics.ts';
import { decompose, resultOf } from '../../engine/entries/library.ts';
import { Gauge } from '../jobs/gauge.ts';
import type { LibraryReply, LibraryRequest } from './library.ts';
import { useThreads } from './pool.ts';

const port = present(parentPort, 'a parent thread');

function answer({ input, options, threads, gauge: buffer }: LibraryRequest): LibraryReply {
  const gauge = new Gauge(buffer);
  const monitor: Monitor = new Monitor((progress) => gauge.write(progress, monitor.timings));
  useThreads(threads);
  try {
    const all = { ...options, monitor };
    return { result: JSON.stringify(typeof input === 'string' ? decompose(input, all) : resultOf(input, all)) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message, place: error.place };
    throw error;
  }
}

port.on('message', (request: LibraryRequest) => port.postMessage(answer(request)));
