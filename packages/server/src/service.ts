import { parseVenue } from '@tikrq/indoor-graph';
import { createHandler, type Handler } from './http/handler.js';
import { createRouter } from './http/routes.js';
import { parseServiceOptions, type ServiceOptions } from './options.js';
import { searchInThread } from './search/in-thread.js';
import { Scheduler } from './search/scheduler.js';

/** Long, since filling a large venue's caches is outside the budget. */
const GRACE_MS = 30_000;

export interface Service {
  /** A listener for `http.createServer`, or middleware. A path that is not its own goes to `next`, or else gets 404. */
  readonly handle: Handler;
  /** How many threads search. */
  readonly workers: number;
  /** Refuses further searches with 503, answers those in hand, and ends the threads. */
  close(): Promise<void>;
}

/** The planner's routes for a venue, to mount in a server. It resolves once every worker can answer. */
export async function createService(input: unknown, options: ServiceOptions = {}): Promise<Service> {
  const settings = parseServiceOptions(options);
  const { workers, queue, budgetMs, workerFile } = settings;
  const venue = parseVenue(input);
  const searcher =
    workers === 0
      ? searchInThread(venue, budgetMs)
      : new Scheduler(workerFile, venue, { workers, queue, budgetMs, graceMs: GRACE_MS });
  try {
    const handle = createHandler(createRouter(venue, searcher), settings);
    await searcher.ready();
    return { handle, workers, close: () => searcher.close() };
  } catch (error) {
    await searcher.close();
    throw error;
  }
}
