import { inFile } from '@tikrq/indoor-graph';
import { createPlanner, type Query } from '@tikrq/planner';
import { lexicon } from '../io/lexicon.js';
import { readPlannerOptions, type PlannerFlags } from '../arguments/query.js';
import { readWhole } from '../arguments/values.js';
import { answerLine } from '../io/answer-line.js';
import { readLines } from '../io/lines.js';
import { send } from '../io/output.js';
import { venueInput } from '../io/venue.js';

const MOST_WORKERS = 64;

export async function batch(
  file: string | undefined,
  flags: PlannerFlags & { workers: string },
): Promise<number> {
  const workers = readWhole('--workers', flags.workers, 1, MOST_WORKERS);
  const options = readPlannerOptions(flags);
  const venue = await venueInput(flags.venue);
  const planner = inFile(flags.venue, () => createPlanner(venue, { ...options, lexicon }));
  if (workers > 1) {
    const { answerInWorkers } = await import('./workers.js');
    await answerInWorkers(workers, { venue, options, file });
    return 0;
  }
  for await (const lines of readLines(file)) {
    for (const line of lines) await send(answerLine(line, file, (query) => planner.plan(query as Query)));
  }
  return 0;
}
