import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { PlannerOptions } from '@tikrq/planner';
import type { Line } from '../io/line.js';
import { readLines } from '../io/lines.js';
import { send } from '../io/output.js';

/** Lines to a message: enough to make the messages cheap, few enough to keep the workers level. */
const LOT = 16;
const LOTS_AHEAD = 8;

export interface Assignment {
  venue: unknown;
  options: PlannerOptions;
  file: string | undefined;
}

/** A worker thread, which answers its lots in the order given. */
class Hand {
  readonly worker: Worker;
  readonly waiting: ((answers: Uint8Array[]) => void)[] = [];

  constructor(assignment: Assignment) {
    this.worker = new Worker(join(__dirname, 'worker.js'), { workerData: assignment });
    this.worker.on('message', (answers: Uint8Array[]) => this.waiting.shift()?.(answers));
  }

  answer(lines: Line[]): Promise<Uint8Array[]> {
    // A copy of each line, as a view would take all of its buffer along.
    this.worker.postMessage(
      lines.map(({ number, bytes }) => ({ number, bytes: bytes && new Uint8Array(bytes) })),
    );
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

/** Answers a file's lines on several threads, and writes the answers in the lines' order. */
export async function answerInWorkers(count: number, assignment: Assignment): Promise<void> {
  const hands = Array.from({ length: count }, () => new Hand(assignment));
  const writes: Promise<void>[] = [];
  try {
    for await (const lines of readLines(assignment.file)) {
      for (let at = 0; at < lines.length; at += LOT) {
        const idlest = hands.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
        const answers = idlest.answer(lines.slice(at, at + LOT));
        writes.push(
          Promise.all([answers, writes.at(-1)]).then(async ([all]) => {
            for (const bytes of all) await send(bytes);
          }),
        );
        if (writes.length > LOTS_AHEAD * count) await writes.shift();
      }
    }
    await writes.at(-1);
  } finally {
    await Promise.all(hands.map(({ worker }) => worker.terminate()));
  }
}
