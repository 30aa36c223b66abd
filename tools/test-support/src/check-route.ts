import type { Door, Route, Venue } from '@tikrq/indoor-graph';
import { bestRelevance, errandsOf, maySplit, normal, score, type Errand } from './matching.js';
import type { Query } from './query.js';
import { Rules, startOf } from './rules.js';

const SECONDS = 1e-5;
const SCORE = 1e-9;

function fail(message: string): never {
  throw new Error(`Bad route: ${message}.`);
}

function same(what: string, actual: number, expected: number, tolerance = SECONDS): void {
  if (!(Math.abs(actual - expected) <= tolerance)) fail(`${what} is ${actual}, but should be ${expected}`);
}

/** Checks that each errand is served once, in its turn and by a best member. Returns those served at each stop. */
function checkErrands(errands: Errand[], { stops }: Route, query: Query): Errand[][] {
  const { ordered } = query;
  const ids = stops.map((stop) => stop.partition);
  const open = [...errands];
  const served = stops.map(({ partition, keywords, relevance: stated }, s) => {
    if (!keywords.length) fail(`the stop at ${partition} serves no keyword`);
    if (!maySplit(query) && (ordered ? ids[s - 1] === partition : ids.indexOf(partition) < s))
      fail(`it stops twice at ${partition}`);
    const here = keywords.map((keyword) => {
      const at = open.findIndex(({ word }) => word === normal(keyword));
      if (at < 0) fail(`"${keyword}" is served more often than it was asked for`);
      if (ordered && at > 0) fail(`"${keyword}" is served out of order, before "${open[0].word}"`);
      const [errand] = open.splice(at, 1);
      const relevance =
        errand.candidates.get(partition) ?? fail(`${partition} is no candidate for "${keyword}"`);
      if (relevance < bestRelevance(errand, ids))
        fail(`another stop is more relevant to "${keyword}" than ${partition}`);
      same(`the relevance of ${partition} to "${keyword}"`, stated?.[keyword] ?? NaN, relevance, SCORE);
      return errand;
    });
    for (const { word, after } of here) {
      const early = open.find((other) => after.includes(other.word));
      if (early) fail(`"${word}" is served before "${early.word}"`);
    }
    return here;
  });
  if (open.length) fail(`"${open[0].word}" is not served`);
  return served;
}

/** Each way to read what a route says it skips: an ordered query may hold a word twice. */
function keptErrands(errands: Errand[], skipped: readonly string[]): Errand[][] {
  if (skipped.length === 0) return [errands];
  const choices = errands.filter(
    ({ word, priority }) => word === normal(skipped[0]) && priority !== undefined,
  );
  return choices.flatMap((choice) =>
    keptErrands(
      errands.filter((errand) => errand !== choice),
      skipped.slice(1),
    ),
  );
}

/** Walks the path with its own clock, and returns the time at the end. */
function checkPath(rules: Rules, { path, stops }: Route, served: Errand[][]): number {
  const { spaces, venue } = rules.site;
  const stopsAt = path.filter((step) => step.stop).map((step) => step.via);
  const listed = stops.map((stop) => stop.partition);
  if (JSON.stringify(stopsAt) !== JSON.stringify(listed))
    fail(`the path stops at [${stopsAt}], but its stops are [${listed}]`);
  if (rules.targets.length && !path.length) fail('the path is empty, but there is a target');
  let from: Door | null = null;
  let now = 0;
  let s = 0;
  for (const [i, step] of path.entries()) {
    const name = `step ${i} (via ${step.via} to ${step.to})`;
    if ((step.to === null) !== (i === path.length - 1))
      fail(`${name}: the last step, and no other, goes to null`);
    const via = spaces.get(step.via) ?? fail(`${name}: there is no such partition or transport`);
    const to =
      step.to === null
        ? null
        : (venue.doors.find(({ id }) => id === step.to) ?? fail(`${name}: there is no such door`));
    const move = { from, via, to, errands: step.stop ? served[s] : undefined };
    const fault = rules.fault(move);
    if (fault) fail(`${name}: ${fault}`);
    const timing = rules.timing(move);
    const start = startOf(timing, now);
    if (start === Infinity) fail(`${name}: it is shut at ${now} s and for a day after`);
    same(`"waited" of ${name}`, step.waited ?? 0, start - now);
    same(`"queued" of ${name}`, step.queued ?? 0, timing.queue);
    same(`the time of ${name}`, step.time, start - now + timing.duration + timing.travel + timing.queue);
    if (step.stop) {
      same(`the arrival at ${via.id}`, stops[s].arrival, start);
      same(`the duration at ${via.id}`, stops[s++].duration, timing.duration);
    }
    now = start + timing.duration + timing.travel + timing.queue;
    from = to;
  }
  return now;
}

function checkWith(venue: Venue, query: Query, route: Route, errands: Errand[]): void {
  const rules = new Rules(venue, query);
  same('the total time', route.time, checkPath(rules, route, checkErrands(errands, route, query)));
  if (query.timeWeight !== undefined)
    same('score', route.score ?? NaN, route.cost + (query.timeWeight * route.time) / 3600, SCORE);
  if (route.target) {
    // The same path must do for that end alone.
    const { partition, x, y } = route.target;
    const alone = new Rules(venue, query);
    const own = rules.targets.filter(
      (end) => end.partition.id === partition && end.point[0] === x && end.point[1] === y,
    );
    if (own.length === 0) fail('its target is none of those asked for');
    alone.targets.splice(0, Infinity, ...own);
    checkPath(alone, route, checkErrands(errands, route, query));
  } else if (rules.targets.length > 1) fail('it does not name its target');
  if (route.time >= (query.timeLimit ?? Infinity))
    fail(`${route.time} s is not under the limit of ${query.timeLimit} s`);

  const expected = score(
    venue,
    query,
    errands,
    route.stops.map((stop) => stop.partition),
  );
  for (const field of ['cost', 'relevance', 'staticCost'] as const)
    same(field, route[field], expected[field], SCORE);

  for (const { partition, cost = NaN } of route.stops) {
    const own = venue.partitions.find(({ id }) => id === partition)?.cost ?? 0;
    same(`the cost of ${partition}`, cost, query.costs?.[partition] ?? own, SCORE);
  }

  const { walking, riding, stops, waiting } = route.split;
  if (Math.min(walking, riding, stops, waiting) < -SECONDS) fail('a part of the split is negative');
  same('the sum of the split', walking + riding + stops + waiting, route.time);
  same(
    'the waiting in the split',
    waiting,
    route.path.reduce((sum, step) => sum + (step.waited ?? 0) + (step.queued ?? 0), 0),
  );
}

/** Throws unless the route can be walked as it says and does what the query asks. It need not be the best one. */
export function checkRoute(venue: Venue, query: Query, route: Route): void {
  const readings = keptErrands(errandsOf(venue, query), route.skipped ?? []);
  if (readings.length === 0) fail('it skips an errand that is not optional');
  for (const errands of readings) {
    try {
      return checkWith(venue, query, route, errands);
    } catch (error) {
      if (errands === readings.at(-1)) throw error;
    }
  }
}
