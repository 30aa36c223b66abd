import { parentPort, workerData } from 'node:worker_threads';
import { createPlanner, type Query } from '@tikrq/planner';
import { lexicon } from './io/lexicon.js';
import type { Assignment } from './commands/workers.js';
import { answerLine } from './io/answer-line.js';
import type { Line } from './io/line.js';

const { venue, options, file } = workerData as Assignment;
const planner = createPlanner(venue, { ...options, lexicon });
const encoder = new TextEncoder();

parentPort?.on('message', (lines: Line[]) => {
  // Encoded one by one: a whole lot is too large for the allocator's quick paths.
  const answers = lines.map((line) =>
    encoder.encode(answerLine(line, file, (query) => planner.plan(query as Query))),
  );
  parentPort?.postMessage(
    answers,
    answers.map(({ buffer }) => buffer),
  );
});
