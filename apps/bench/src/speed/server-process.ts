// A process that only serves one venue, so that its memory is that venue's. Needs --expose-gc.
import { readFileSync } from 'node:fs';
import { createPlanner, type Query } from '@tikrq/planner';
import { bytesInUse, MB } from '../measure/memory.js';
import { timed } from '../measure/timing.js';
import { readingOf, type Reading } from '../measure/stats.js';

export interface ServerReport {
  /** From reading the venue file to the first answer. */
  readyMs: number;
  /** One for each later query. */
  samples: Reading[];
  /** The same, from a line of JSON in to a line of JSON out. */
  requestMs: number[];
  /** What the planner holds once garbage is collected: after its first answer, and after its last. */
  heldMb: [first: number, last: number];
  residentMb: number;
}

function heldMb(): number {
  // Typed arrays are freed by the collection after the one that finds them dead.
  for (let n = 0; n < 2; n++) (gc as () => void)();
  return bytesInUse() / MB;
}

const [venueFile, queryFile] = process.argv.slice(2);
const [first, ...lines] = readFileSync(queryFile, 'utf8').trimEnd().split('\n');
const [samples, requestMs] = [new Float64Array(lines.length), new Float64Array(lines.length)];
const empty = heldMb();

const started = performance.now();
const planner = createPlanner(JSON.parse(readFileSync(venueFile, 'utf8')));
planner.plan(JSON.parse(first) as Query);
const readyMs = performance.now() - started;
const heldAtFirst = heldMb() - empty;

lines.forEach((line, n) => {
  const received = performance.now();
  const query = JSON.parse(line) as Query;
  const { answer, ms } = timed(() => planner.plan(query));
  JSON.stringify(answer);
  requestMs[n] = performance.now() - received;
  samples[n] = ms;
});
const residentMb = process.memoryUsage.rss() / MB;
const heldAtLast = heldMb() - empty;

const report: ServerReport = {
  readyMs,
  samples: Array.from(samples, readingOf),
  requestMs: [...requestMs],
  heldMb: [heldAtFirst, heldAtLast],
  residentMb,
};
console.log(JSON.stringify(report));
