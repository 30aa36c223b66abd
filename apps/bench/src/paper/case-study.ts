import { demoAirport, demoQuery } from '@tikrq/datasets';
import { createPlanner, type Query, type Route, type Venue } from '@tikrq/planner';
import { STAGES, type Section } from '../job.js';
import type { Measurements } from '../results.js';

const AIRPORT = 'demo-airport';
const FASTEST = 'least time';
/** The demo's own trip, with the paper's hour, k and alpha. Nothing in it is chosen for its result. */
export const CASE_STUDY = { ...demoQuery, timeLimit: 3600, k: 3, alpha: 0.8 } satisfies Query;
/** A margin in seconds that exceeds rounding errors, but not the gap to any other route. */
const INSTANT = 1e-3;

/** With no costs and no weight on relevance, routes are ranked by time alone. */
function leastTime(venue: Venue): number {
  const free = { ...venue, partitions: venue.partitions.map((shop) => ({ ...shop, cost: 0 })) };
  return createPlanner(free).plan({ ...CASE_STUDY, alpha: 1, k: 1 }).routes[0].time;
}

function study(measurements: Measurements): void {
  const venue = demoAirport();
  const planner = createPlanner(venue);
  const [fastest] = planner.plan({ ...CASE_STUDY, timeLimit: leastTime(venue) + INSTANT }).routes;
  const best = planner.plan(CASE_STUDY).routes.map((route, n): [string, Route] => [`top ${n + 1}`, route]);
  for (const [route, { stops, relevance, cost, time }] of [...best, [FASTEST, fastest] as const]) {
    measurements.caseStudy.push({
      mall: AIRPORT,
      keywords: CASE_STUDY.keywords.join(', '),
      route,
      stops: stops.map(({ name, partition }) => name ?? partition).join(', '),
      relevance,
      cost,
      time,
    });
  }
}

/** Table 6. It has a venue of its own, so it runs with the first mall only. */
export const caseStudy: Section = ({ malls }, { id }) =>
  id === malls[0] ? [{ label: 'case study, on the demo airport', stage: STAGES.headline, run: study }] : [];
