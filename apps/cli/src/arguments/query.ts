import { TikrqError } from '@tikrq/indoor-graph';
import type { Planner, PlannerOptions, Query } from '@tikrq/planner';
import type { SentenceQuery } from '@tikrq/sentences';
import { readDeadline, readDeparture } from './clock.js';
import { readErrands, type ErrandFlags } from './errands.js';
import { readDuration, readKinds, readNumber, readPlace, readSpeed } from './values.js';
import { readWaits } from './waits.js';

/** The flags of every command that plans. */
export interface PlannerFlags {
  venue?: string;
  algorithm?: 'default' | 'ssa' | 'ssa-p';
  budget?: string;
  advice?: boolean;
}

export interface QueryFlags extends ErrandFlags {
  from?: string;
  to?: string;
  toAny?: string[];
  toNearest?: string;
  within?: string;
  by?: string;
  depart?: string;
  k?: string;
  alpha?: string;
  minRelevance?: string;
  timeWeight?: string;
  speed?: string;
  stepFree?: boolean;
  avoid?: string[];
  closed?: string[];
  wait?: string[];
}

export interface RouteFlags extends PlannerFlags, QueryFlags {
  format: 'text' | 'json' | 'geojson' | 'svg';
  plan?: string;
  language?: string;
}

const FLAG_OF: Record<string, string> = {
  source: '--from',
  target: '--to',
  keywords: '--via',
  timeLimit: '--within',
  k: '-k',
  alpha: '--alpha',
  minRelevance: '--min-relevance',
  walkingSpeed: '--speed',
  departAt: '--depart',
  closed: '--closed',
  avoid: '--avoid',
  waits: '--wait',
  timeWeight: '--time-weight',
  anyOf: '--to-any',
  nearest: '--to-nearest',
  after: '--order',
  priority: '--maybe',
};

/** Runs `plan`, naming the flag, not the query's field, in an error. */
export function inFlags<T>(plan: () => T): T {
  try {
    return plan();
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    // The innermost field that has a flag: `keywords[1].after[0]` is --order.
    const path = error.field?.replace(/\[.*?\](?=\.|$)/gs, '').split('.') ?? [];
    const name = path.findLast((part) => Object.hasOwn(FLAG_OF, part));
    throw error.at({ field: name && FLAG_OF[name] });
  }
}

export function readPlannerOptions({ algorithm, budget, advice }: PlannerFlags): PlannerOptions {
  const ms = budget === undefined ? undefined : 1000 * readDuration('--budget', budget);
  return { algorithm, advice, budget: ms === undefined ? undefined : { ms, work: Infinity } };
}

function noStart(): never {
  const fix = 'Give --from, or begin a sentence with "I am at …".';
  throw new TikrqError('invalid-argument', 'The trip has no start.', fix, { field: 'source' });
}

/** The query of the flags, with what a sentence `said` where they are silent. */
export function readQuery(planner: Planner, flags: QueryFlags, said?: SentenceQuery): Query {
  const given = <T, R>(flag: T | undefined, read: (value: T) => R): R | undefined =>
    flag === undefined ? undefined : read(flag);
  const { venue } = planner;
  let departAt =
    said?.departAt ?? given(flags.depart ?? (flags.by && 'now'), (text) => readDeparture(venue, text));
  // An errand at a time on the clock departs now, unless told.
  const keywords = readErrands(
    planner,
    flags,
    () => (departAt ??= readDeparture(venue, 'now')),
    said?.keywords,
  );
  return {
    source: given(flags.from, (text) => readPlace(planner, text)) ?? said?.source ?? noStart(),
    target:
      given(flags.to, (text) => readPlace(planner, text)) ??
      given(flags.toAny, (texts) => ({ anyOf: texts.map((text) => readPlace(planner, text)) })) ??
      given(flags.toNearest, (nearest) => ({ nearest })) ??
      said?.target,
    keywords,
    timeLimit:
      given(flags.by, (text) => readDeadline(venue, departAt as string, text)) ??
      given(flags.within, (text) => readDuration('--within', text)) ??
      said?.timeLimit,
    departAt,
    k: given(flags.k, (text) => readNumber('-k', text)),
    alpha: given(flags.alpha, (text) => readNumber('--alpha', text)),
    minRelevance: given(flags.minRelevance, (text) => readNumber('--min-relevance', text)),
    ordered: flags.ordered,
    walkingSpeed: given(flags.speed, readSpeed),
    stepFree: flags.stepFree ?? said?.stepFree,
    avoid: given(flags.avoid, readKinds) ?? said?.avoid,
    closed: flags.closed?.flatMap((ids) => splitIds(planner, ids)),
    waits: given(flags.wait, (texts) => readWaits(venue, texts)),
    timeWeight: given(flags.timeWeight, (text) => readNumber('--time-weight', text)),
  };
}

/** Commas part ids, unless one id has them. */
function splitIds({ venue }: Planner, text: string): string[] {
  const all = [venue.partitions, venue.doors, venue.transports ?? []];
  return all.some((items) => items.some(({ id }) => id === text))
    ? [text]
    : text.split(',').map((id) => id.trim());
}
