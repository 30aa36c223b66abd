import { fits } from '@tikrq/ssa-core';
import type { Clock, Hours, Travel } from '@tikrq/time-model';
import type { Advice } from '../types.js';
import { label } from './access.js';
import { requiredErrands, type Prober, type Witness } from './probe.js';
import { withoutHours } from './sequence.js';

type TripHours = NonNullable<Travel['openingHours']>;

const MOST_POSTPONEMENTS = 20;

/** Something that has to be open `at` seconds into a trip, and for `duration` more. */
interface Requirement {
  id: string;
  hours: Hours;
  at: number;
  duration: number;
}

/** A later start, and the opening that it waits for. */
interface Postponement {
  delay: number;
  id: string;
  opens: number;
  openNow: boolean;
}

/** The first moment at which every errand has had a shop open. */
function firstOpenings({ asked }: Prober, openingHours: TripHours): Postponement | undefined {
  const { clock } = openingHours;
  const { partitions } = asked.venue.graph.venue;
  let latest: Postponement | undefined;
  for (const { records, relevance, stay } of requiredErrands(asked)) {
    let first: Postponement = {
      delay: Infinity,
      opens: Infinity,
      id: partitions[records[0]].id,
      openNow: false,
    };
    // Of shops that open together, the one to name is the best match.
    for (const i of [...records.keys()].sort((a, b) => relevance[b] - relevance[a])) {
      const { id } = partitions[records[i]];
      const waitTime = asked.problem.course.travel.waitAt(records[i]);
      const hours = openingHours.of('spaces', records[i]);
      const opens = hours ? clock.nextOpening(hours, 0, waitTime + stay) : 0;
      if (opens < first.opens)
        first = { delay: opens, opens, id, openNow: !hours || clock.earliest(hours, 0, 0) === 0 };
    }
    if (first.opens > (latest?.opens ?? 0)) latest = first;
  }
  return latest;
}

function requirements(prober: Prober, route: Witness, openingHours: TripHours): Requirement[] {
  const { graph } = prober.asked.venue;
  const { path, stops } = route.trace();
  const all: Requirement[] = [];
  const add = (kind: 'doors' | 'spaces', id: string, at: number, duration: number): void => {
    const hours = openingHours.of(
      kind,
      (kind === 'doors' ? graph.doorIndex : graph.spaceIndex).get(id) as number,
    );
    if (hours) all.push({ id, hours, at, duration });
  };
  let [at, made] = [0, 0];
  path.forEach(({ via, to, time, stop }, i) => {
    if (stop) add('spaces', via, stops[made].arrival, stops[made++].duration);
    else if (i > 0 && to !== null) add('spaces', via, at, 0);
    at += time;
    if (to !== null) add('doors', to, at, 0);
  });
  return all;
}

/** The first start at which all of one route is open. */
function firstClearRun(route: Requirement[], clock: Clock): Postponement | undefined {
  let latest: Postponement | undefined;
  for (let tries = 0; tries < MOST_POSTPONEMENTS; tries++) {
    const delay = latest?.delay ?? 0;
    if (delay === Infinity) break;
    const shut = route.find(
      ({ hours, at, duration }) => clock.nextOpening(hours, delay + at, duration) > delay + at,
    );
    if (!shut) break;
    const opens = clock.nextOpening(shut.hours, delay + shut.at, shut.duration);
    latest = {
      delay: opens - shut.at + 1e-3,
      id: shut.id,
      opens,
      openNow: clock.earliest(shut.hours, 0, 0) === 0,
    };
  }
  return latest;
}

/** Advice for a trip that opening hours stand in the way of. `withHours` is its fastest route with no limit. */
export function adviseOnHours(prober: Prober, withHours: Witness | undefined): Advice[] {
  const { graph } = prober.asked.venue;
  const { course, timeLimit } = prober.asked.problem;
  const { openingHours } = course.travel;
  if (!openingHours) return [];
  const { clock } = openingHours;
  const open = prober.fastest({ ...withoutHours(prober.asked), timeLimit: null });
  if (!open || (withHours && withHours.time < open.time + 1e-6)) return [];

  const today = clock.local(0).slice(0, 10);
  const spoken = (local: string): string =>
    local.slice(11, 16) + (local.startsWith(today) ? '' : ` on ${local.slice(0, 10)}`);
  const errands = firstOpenings(prober, openingHours);
  const options = [errands, firstClearRun(requirements(prober, open, openingHours), clock)].filter(
    (o) => o !== undefined,
  );
  const advice = options
    .filter(({ delay }) => delay < Infinity)
    .sort((a, b) => a.delay - b.delay)
    .map(({ delay, ...onRoute }) => {
      // An errand with no shop open is the real cause; what one route meets first may be avoidable.
      const { id, opens, openNow } =
        errands && errands.delay >= delay && errands.delay < Infinity ? errands : onRoute;
      const departAt = clock.local(delay + 59.999).slice(0, 16);
      const state = openNow ? 'closes too soon, and opens again at' : 'is closed until';
      const message = `${capital(label(graph, id))} ${state} ${spoken(clock.local(opens))}. Leave at ${spoken(departAt)}.`;
      return prober.verified({ code: 'closed-now', message }, { departAt });
    })
    .filter(({ change }) => change);
  const best = advice.find(({ change }) => change?.timeLimit === undefined) ?? advice[0];
  if (best) return [best];
  if (withHours && !fits(open.time, timeLimit)) return [];
  const never = options.find(({ delay }) => delay === Infinity);
  const message = never
    ? `${capital(label(graph, never.id))} is never open for long enough.`
    : 'Opening hours leave no way.';
  return [{ code: 'closed-now', message }];
}

function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
