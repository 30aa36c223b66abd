import { createPlanner, type Planner, type Query, type Venue } from '@tikrq/planner';
import type { Job } from '../job.js';
import type { ListCase } from '../work/lists.js';
import { single } from './rows.js';

const GROCERIES = /^40 groceries/;

/** The milliseconds until `answers` gives a route, as its caller sees them; infinite if it gives none. */
async function untilFirstRoute(planner: Planner, query: Query): Promise<number> {
  const started = performance.now();
  for await (const { routes } of planner.answers(query))
    if (routes.length) return performance.now() - started;
  return Infinity;
}

export function firstRoute(cases: readonly ListCase[]): Job[] {
  const groceries = cases.filter(({ name }) => GROCERIES.test(name));
  const run: Job['run'] = async ({ targets }) => {
    const planners = new Map<Venue, Planner>();
    const samples: number[] = [];
    for (const { venue, query } of groceries) {
      if (!planners.has(venue)) {
        // The way back warms a new planner up without being the query itself.
        planners.set(venue, createPlanner(venue));
        planners.get(venue)?.plan({ ...query, target: query.source, budget: { ms: 1000 } });
      }
      samples.push(await untilFirstRoute(planners.get(venue) as Planner, query));
    }
    const work = 'The longest wait for a first route: 40 groceries';
    targets.push({
      topic: 'lists',
      work,
      mall: 'stored lists',
      ...single(Math.max(...samples), 'ms', samples.length),
    });
  };
  return groceries.length ? [{ label: 'the first route of a long list', run }] : [];
}
