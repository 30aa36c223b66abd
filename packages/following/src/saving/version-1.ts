// The walk that a site's page stored before there was a `SavedWalk`.
import { directions, type Instruction } from '@tikrq/directions';
import { straight, type Point, type Position, type Route } from '@tikrq/indoor-graph';
import { fingerprint } from '@tikrq/sessions';
import type { CompiledVenue } from '@tikrq/ssa-core';
import { parseQuery, wordOf, type Query } from '@tikrq/variants';
import { isSameWord, servedBy, shopsOf } from '../errands.js';
import { legData, planned } from '../replan/replanner.js';
import { positionAt } from '../report.js';
import type { LegData } from '../state.js';
import { AT_START } from '../tracking/tracker.js';
import type { ErrandStatus, Live } from '../types.js';
import { resolveWhole } from '../whole.js';
import type { Stored } from './format.js';

/** Moments are milliseconds since 1970. The query is as of `startedAt`, and `rest` as of `steppedAt`. */
export interface Version1 {
  venue: string;
  deadline?: number;
  skipped: string[];
  plan: Route;
  query: Query;
  live: Live;
  startedAt: number;
  step: number;
  steppedAt: number;
  rest: Query;
}

export function isVersion1(saved: unknown): saved is Version1 {
  return 'steppedAt' in Object(saved) && !('version' in Object(saved));
}

/** Where its directions cut a line: at turns of 35° or more between stretches of 6 m or more. The slightest corners went first. */
function oldStarts(line: readonly Point[]): Point[] {
  const kept = [...line];
  const weight = (b: Point, k: number): number => {
    if (k === 0 || k === kept.length - 1) return Infinity;
    const [a, c] = [kept[k - 1], kept[k + 1]];
    const [before, after] = [straight(a, b), straight(b, c)];
    const cosine = ((b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1])) / (before * after);
    const isTurn = Math.min(before, after) >= 6 && cosine <= Math.cos((35 * Math.PI) / 180);
    return isTurn ? Infinity : before + after - straight(a, c);
  };
  for (;;) {
    const weights = kept.map(weight);
    const least = Math.min(...weights);
    if (least === Infinity) return kept.slice(0, -1);
    kept.splice(weights.indexOf(least), 1);
  }
}

/** By step of version 1: the instruction that holds its start. Only the cutting of walks differs. */
function stepsOf(instructions: readonly Instruction[]): number[] {
  const steps: number[] = [];
  let starts = new Map<Point, number>();
  instructions.forEach(({ kind, line }, i) => {
    if (kind !== 'walk') return void steps.push(i);
    for (const point of line.slice(0, -1)) starts.set([...point], i);
    if (instructions[i + 1]?.kind === 'walk') return;
    steps.push(
      ...oldStarts([...starts.keys(), line[line.length - 1]]).map((point) => starts.get(point) as number),
    );
    starts = new Map();
  });
  return steps;
}

/** The departure is `startedAt`. */
export function fromVersion1(venue: CompiledVenue, old: Version1): Stored {
  const { plan, live, startedAt, rest } = old;
  const own = parseQuery(old.query);
  const isNew = (word: string, i: number, all: string[]): boolean =>
    !!own.ordered || all.findIndex((other) => isSameWord(other, word)) === i;
  const words = [...own.keywords.map(wordOf), ...old.skipped].filter(isNew);
  const query = { ...own, keywords: [...own.keywords, ...old.skipped] };
  const here =
    typeof rest.source === 'string'
      ? positionAt(venue, rest.source, 'rest.source')
      : (rest.source as Position);

  const isSameVenue = old.venue === fingerprint(venue.graph.venue);
  const whole = isSameVenue && resolveWhole(venue, query, live);
  const trip = { source: here, target: plan.target ?? null, routes: [plan] };
  const leg: LegData = whole
    ? legData(whole, planned(whole, plan), 0)
    : { trip, served: servedBy(plan, words, own.ordered), startedAt: 0, boarding: {} };
  const instructions = whole ? directions(venue.graph.venue, leg.trip) : [];
  const step = stepsOf(instructions)[old.step] ?? Math.max(0, instructions.length - 1);

  const count = (keywords: Query['keywords']): number => keywords.map(wordOf).filter(isNew).length;
  const finished = leg.served.flat().slice(0, count(own.keywords) - count(rest.keywords));
  const stopsMade = leg.served.filter((numbers) => numbers.every((n) => finished.includes(n))).length;
  const shops = shopsOf(leg);
  const errands = words.map((word, n): ErrandStatus =>
    shops.has(n)
      ? { word, state: finished.includes(n) ? 'done' : 'planned', shop: shops.get(n) }
      : { word, state: 'left-out', cause: { reason: 'not-planned' } },
  );
  const seconds = (moment: number): number => Math.max(0, (moment - startedAt) / 1000);
  const deadline = old.deadline === undefined ? undefined : seconds(old.deadline);
  const state = { leg, errands, deadline, notices: [], questions: [], reviewed: 0, declined: [] };
  const time = seconds(old.steppedAt);
  // That page's Back went to the instruction before, as an undo of each earlier tap does.
  const earlier = instructions.slice(1, step).map((_, i) => {
    const made = instructions.slice(0, i + 1).filter(({ kind }) => kind === 'stop').length;
    const open = leg.served.slice(made).flat();
    const before = errands.map((errand, n): ErrandStatus =>
      open.includes(n) ? { ...errand, state: 'planned' } : errand,
    );
    return {
      state: { ...state, errands: before },
      progress: { ...AT_START, step: i + 1, stopsMade: made },
      time,
    };
  });
  return {
    venue: old.venue,
    query,
    ask: true,
    world: { now: time, live, liveChanges: 0 },
    snapshots: [...earlier, { state, progress: { ...AT_START, step, stopsMade }, time }],
    anchor: { here },
  };
}
