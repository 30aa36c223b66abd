import type { Venue } from '@tikrq/indoor-graph';
import { perform } from './perform.js';
import { warmPlanner } from './planner.js';
import { refusal, STOPPING, type Searcher } from './searcher.js';

/** Searches on this thread. Each search blocks it, so there is no queue, and nobody can see it busy. */
export function searchInThread(venue: Venue, budgetMs: number): Searcher {
  const planner = warmPlanner(venue);
  let closed = false;
  return {
    load: { workers: 0, busy: 0, waiting: 0 },
    ready: async () => undefined,
    run: async (task) =>
      closed ? refusal(STOPPING, budgetMs) : perform(planner, task, budgetMs, budgetMs).reply,
    async close() {
      closed = true;
    },
  };
}
