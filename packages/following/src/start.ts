import { checkInput, shape, TikrqError } from '@tikrq/indoor-graph';
import type { CompiledVenue } from '@tikrq/ssa-core';
import { parseQuery, type Query, type ResolvedQuery } from '@tikrq/variants';
import { shopsOf } from './errands.js';
import { partitionsOf } from './replan/offer.js';
import { replan, type Replanned } from './replan/replan.js';
import { legData, planned } from './replan/replanner.js';
import { Rest } from './replan/rest.js';
import { ShopChooser } from './replan/shops.js';
import { fullLive, liveShape } from './report.js';
import type { LegData, Setting, WalkState } from './state.js';
import { AT_START } from './tracking/tracker.js';
import type { ErrandStatus, FollowOptions } from './types.js';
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
  // A plan may have been made a while ago, or without the live data, so its shops are planned afresh.
  const fresh: Replanned =
    ask || (route && given)
      ? replan({ setting, state, whole, live, now: 0 }, { anchor: { here: plan.trip.source } })
      : { state };
  const progress = fresh.leg?.tracker.progress ?? { ...AT_START, step: ask ? 1 : 0 };
  return new Walk(setting, world, { state: fresh.state, progress, time: 0 });
}
