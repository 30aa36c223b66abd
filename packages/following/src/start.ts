import { checkInput, quote, shape, TikrqError, type Route } from '@tikrq/indoor-graph';
import type { CompiledVenue } from '@tikrq/ssa-core';
import { parseQuery, type Query, type ResolvedQuery } from '@tikrq/variants';
import { isSameWord, shopsOf } from './errands.js';
import { partitionsOf } from './replan/offer.js';
import { replan, type Replanned } from './replan/replan.js';
import { legData, planned, type Moment } from './replan/replanner.js';
import { Rest } from './replan/rest.js';
import { ShopChooser } from './replan/shops.js';
import { fullLive, liveShape } from './report.js';
import type { LegData, Setting, WalkState } from './state.js';
import { AT_START } from './tracking/tracker.js';
import type { ErrandStatus, FollowOptions, Notice } from './types.js';
import { Walk } from './walk.js';
import { resolveWhole } from './whole.js';

const optionsShape = shape.object({ ask: shape.optional(shape.boolean), live: shape.optional(liveShape) });

function firstState(whole: ResolvedQuery, plan: Pick<LegData, 'trip' | 'served'>): WalkState {
  const shops = shopsOf(plan);
  const errands = whole.errands.map(({ word }, n): ErrandStatus =>
    shops.has(n)
      ? { word, state: 'planned', shop: shops.get(n) }
      : { word, state: 'left-out', cause: { reason: 'not-planned' } },
  );
  return { leg: legData(whole, plan, 0), errands, notices: [], questions: [], reviewed: 0, declined: [] };
}

function checkPlan({ errands }: ResolvedQuery, plan: Route): void {
  const refuse = (problem: string, fix: string): never => {
    throw new TikrqError('invalid-argument', problem, fix, { field: 'plan' });
  };
  const { stops, path } = Object(plan) as Partial<Route>;
  if (!Array.isArray(path) || !Array.isArray(stops) || !stops.every((stop) => Array.isArray(stop?.keywords)))
    refuse('This is not a route.', 'Give one of an answer’s "routes".');
  const foreign = plan.stops
    .flatMap(({ keywords }) => keywords)
    .find((keyword) => !errands.some(({ word }) => isSameWord(word, keyword)));
  if (foreign !== undefined)
    refuse(
      `The plan stops for ${quote(foreign)}, which the query does not ask for.`,
      'Give a route from an answer to this query.',
    );
}

/**
 * A plan may have been made a while ago, or under other conditions, so its shops are planned afresh. Where that changes
 * nothing, the plan itself is followed. A required errand that it lacks is named.
 */
function checked(moment: Moment): Replanned {
  const { state, whole, setting } = moment;
  const { trip } = state.leg;
  const fresh = replan(moment, { anchor: { here: trip.source } });
  const missing = state.errands.flatMap(({ cause }, errand): Notice | [] =>
    cause && whole.errands[errand].priority === undefined ? { kind: 'left-out', errand, cause } : [],
  );
  const wayOf = ({ path }: Route): string => JSON.stringify(path.map(({ via, to, stop }) => [via, to, stop]));
  const [given, own] = [trip.routes[0], fresh.leg?.route ?? trip.routes[0]];
  const isSameWay = wayOf(given) === wayOf(own);
  const isAsLong = Math.abs(given.time - own.time) < 1e-3;
  const isSound = fresh.leg && isSameWay && isAsLong && fresh.state.notices.length === 0;
  if (isSound && !setting.ask) return { state: { ...state, notices: missing } };
  const detour: Notice[] =
    isSameWay || isAsLong || fresh.state.notices.length > 0 ? [] : [{ kind: 'detour' }];
  const notices = [...missing, ...fresh.state.notices, ...detour];
  return { leg: fresh.leg, state: { ...fresh.state, notices, offer: undefined } };
}

export function startWalk(
  venue: CompiledVenue,
  asked: Query,
  { plan: route, ask = false, live: given, ...options }: FollowOptions,
): Walk {
  const live = fullLive(checkInput(optionsShape, { ask, live: given }, 'invalid-argument').live ?? {});
  const { timeLimit, ...query } = parseQuery(asked);
  const deadline = timeLimit ?? undefined;
  const limit = deadline ?? Infinity;
  const setting: Setting = { venue, query, ask, options };
  const whole = resolveWhole(venue, query, live);
  if (route !== undefined) checkPlan(whole, route);
  const rest = new Rest(whole, [...whole.errands.keys()], options.budget);
  const best = ask && route ? [] : rest.search(() => ({ skip: 'as-asked' }), whole.problem.k, { limit });
  const plan = route
    ? planned(whole, route)
    : (best.at(0) ??
      new ShopChooser(rest, new Map()).fitting(new Map(rest.numbers.map((n) => [n, undefined])), limit));
  if (!plan) {
    const fix = 'Plan the query first: the advice in its answer says why.';
    throw new TikrqError('invalid-query', 'No way leads to the target, so there is none to follow.', fix);
  }
  const sets = best.map(partitionsOf);
  const declined = sets.slice(0, Math.max(0, sets.map(String).indexOf(String(partitionsOf(plan)))));
  const state = { ...firstState(whole, plan), deadline, declined };
  const world = { now: 0, live, liveChanges: 0 };
  const fresh: Replanned = route || ask ? checked({ setting, state, whole, live, now: 0 }) : { state };
  const progress = fresh.leg?.tracker.progress ?? { ...AT_START, step: ask ? 1 : 0 };
  return new Walk(setting, world, { state: fresh.state, progress, time: 0 });
}
