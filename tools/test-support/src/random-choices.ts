import type { Venue } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { index, pick, sometimes, type ScenarioOptions } from './choices.js';
import { normal, relevances } from './matching.js';
import type { FullKeyword, Keyword, Query } from './query.js';
import { hoursPlans, writeHours, type HoursPlan } from './random-hours.js';

interface ShopsPlan {
  at?: [shop: number, relevance: number][];
  /** Whether `at` is given with its relevances. */
  ranked: boolean;
  notAt?: number[];
  exact?: boolean;
}

/** The choices that give a query its own shops, costs and hours, for any random venue. */
export interface ChoicePlan {
  shops: ShopsPlan[];
  costs?: [shop: number, cost: number][];
  hours?: [id: number, hours: HoursPlan][];
}

export function choicePlans({
  choices,
  hours,
  maxKeywords = 4,
}: ScenarioOptions): fc.Arbitrary<ChoicePlan | undefined> {
  if (!choices) return fc.constant(undefined);
  const shops = fc.record({
    at: sometimes(3, fc.array(fc.tuple(index, fc.constantFrom(1, 1, 0.8, 0.5, 0.05)), { maxLength: 4 })),
    ranked: fc.boolean(),
    notAt: sometimes(3, fc.array(index, { maxLength: 2 })),
    exact: sometimes(4, fc.constantFrom(true, true, false)),
  });
  return fc.record({
    shops: fc.array(shops, { minLength: maxKeywords, maxLength: maxKeywords }),
    costs: sometimes(2, fc.array(fc.tuple(index, fc.constantFrom(0, 0.5, 1, 3, 40)), { maxLength: 8 })),
    hours: sometimes(2, fc.array(fc.tuple(index, hoursPlans), { maxLength: 8 }), !!hours),
  });
}

function buildShops(
  venue: Venue,
  word: string,
  { at, ranked, notAt, exact }: ShopsPlan,
): Partial<FullKeyword> {
  const ids = venue.partitions.map(({ id }) => id);
  const own = at?.map(([shop, relevance]): [string, number] => [pick(ids, shop), relevance]);
  const matched = relevances(venue, normal(word));
  // Leaving out a shop that is no candidate would test little.
  const candidates = own?.map(([id]) => id) ?? ids.filter((_, p) => matched[p] > 0);
  return {
    at: own && (ranked ? Object.fromEntries(own) : own.map(([id]) => id)),
    notAt: notAt?.map((shop) => pick(candidates.length ? candidates : ids, shop)),
    exact,
  };
}

/** The query with a plan's shops, costs and hours. A repeated word gets the shops of its first mention. */
export function withChoices(venue: Venue, departure: number, query: Query, plan?: ChoicePlan): Query {
  if (!plan) return query;
  const { partitions, transports = [], doors } = venue;
  const full = query.keywords.map((keyword) => (typeof keyword === 'string' ? { word: keyword } : keyword));
  const words = full.map(({ word }) => normal(word));
  const keywords = full.map((keyword, i): Keyword => ({
    ...keyword,
    ...buildShops(venue, keyword.word, plan.shops[words.indexOf(words[i])]),
  }));
  const all = [...partitions, ...transports, ...doors];
  // Replacing hours that exist is as much of a case as adding some.
  const timed = [...all, ...all.filter(({ openingHours }) => openingHours)];
  const costs = plan.costs?.map(([shop, cost]) => [pick(partitions, shop).id, cost]);
  const hours = plan.hours?.map(([id, text]) => [pick(timed, id).id, writeHours(text, departure)]);
  return {
    ...query,
    keywords,
    costs: costs && Object.fromEntries(costs),
    hours: hours && Object.fromEntries(hours),
  };
}
