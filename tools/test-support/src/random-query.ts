import { TRANSPORT_KINDS, type Venue } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { index, pick, plain, sometimes, type ScenarioOptions } from './choices.js';
import { normal } from './matching.js';
import type { FullKeyword, Keyword, Place, Query, Target } from './query.js';
import { choicePlans, withChoices, type ChoicePlan } from './random-choices.js';
import { localTime } from './random-hours.js';
import { HALL_SPOTS, spotInShop } from './random-venue.js';

interface PlacePlan {
  kind: 'hall' | 'shop' | 'id';
  where: number;
  spot: number;
}

interface KeywordPlan {
  word: number;
  twist?: 'shouted' | 'repeated' | 'Absent' | 'food' | 'errands' | 'unheard of';
  stay?: number;
  priority?: number;
  /** Errands are put in order of `rank`, which keeps out cycles; this one follows some of those before it. */
  follows?: { rank: number; which: number };
  window?: { opens?: number; length?: number; onClock: boolean };
}

/** The choices that make a query, for any random venue. */
export interface QueryPlan extends Omit<
  Query,
  'source' | 'target' | 'keywords' | 'timeLimit' | 'departAt' | 'closed' | 'waits' | 'costs' | 'hours'
> {
  source: PlacePlan;
  target?: PlacePlan;
  keywords: readonly KeywordPlan[];
  /** The limit as a percentage of a typical trip with this many keywords. */
  slack?: number;
  /** Minutes after the departure that the venue's hours were made for. */
  delay?: number;
  closed?: number[];
  otherTargets?: PlacePlan[];
  nearest?: number;
  waits?: [id: number, seconds: number][];
  choices?: ChoicePlan;
}

export function queryPlans(options: ScenarioOptions): fc.Arbitrary<QueryPlan> {
  const { conditions = false, hours = false, errands = false, maxKeywords = 4 } = options;
  const place: fc.Arbitrary<PlacePlan> = fc.record({
    kind: fc.constantFrom('hall', 'hall', 'shop', 'shop', 'id'),
    where: index,
    spot: index,
  });
  const keyword: fc.Arbitrary<KeywordPlan> = fc.record({
    word: index,
    twist: sometimes(
      5,
      fc.constantFrom(
        'shouted',
        'shouted',
        'repeated',
        'repeated',
        'Absent',
        'food',
        'errands',
        'unheard of',
      ),
    ),
    stay: sometimes(3, fc.constantFrom(0, 20, 60, 200), conditions),
    priority: sometimes(3, fc.constantFrom(1, 1, 2, 3, 0), errands),
    follows: sometimes(4, fc.record({ rank: index, which: index }), errands),
    window: sometimes(
      4,
      fc.record({
        opens: fc.constantFrom(undefined, 60, 120, 300, -60),
        length: fc.constantFrom(undefined, 0, 60, 120, 240),
        onClock: fc.boolean(),
      }),
      errands,
    ),
  });
  return fc.record({
    source: place,
    target: fc.option(place, { nil: undefined, freq: 4 }),
    keywords: fc.oneof(
      { withCrossShrink: true },
      { weight: 1, arbitrary: fc.constant([]) },
      {
        weight: 19,
        arbitrary: fc.array(keyword, {
          minLength: Math.min(1, maxKeywords),
          maxLength: maxKeywords,
          size: 'max',
        }),
      },
    ),
    slack: fc.option(fc.noBias(fc.integer({ min: 60, max: 220 })), { nil: undefined, freq: 4 }),
    k: fc.constantFrom(undefined, 1, 2, 5, 8, 30),
    alpha: fc.constantFrom(undefined, 0, 0.1, 0.5, 0.9, 1),
    ordered: fc.constantFrom(undefined, false, true),
    minRelevance: fc.constantFrom(undefined, undefined, 0, 0.25, 0.5, 1),
    walkingSpeed: sometimes(3, fc.constantFrom(0.8, 1, 3), conditions),
    stepFree: sometimes(3, fc.constantFrom(true, true, false), conditions),
    avoid: sometimes(4, fc.subarray([...TRANSPORT_KINDS], { maxLength: 2 }), conditions),
    closed: sometimes(3, fc.array(index, { minLength: 1, maxLength: 3 }), conditions),
    otherTargets: sometimes(4, fc.array(place, { maxLength: 3 }), errands),
    nearest: sometimes(8, index, errands),
    waits: sometimes(3, fc.array(fc.tuple(index, fc.constantFrom(0, 15, 100)), { maxLength: 8 }), errands),
    timeWeight: sometimes(2, fc.constantFrom(0, 1e-9, 0.5, 3, 40), errands),
    delay: hours ? fc.constantFrom(0, 0, 0, 0, 0, 1, 2, 5, -3, undefined) : fc.constant(undefined),
    choices: choicePlans(options),
  });
}

function buildPlace({ levels, partitions, doors }: Venue, { kind, where, spot }: PlacePlan): Place {
  if (kind === 'hall') {
    const [x, y] = pick(HALL_SPOTS, spot);
    return { level: pick(levels, where).id, x, y };
  }
  if (kind === 'id') return pick(partitions, where).id;
  const shop = pick(
    partitions.filter((p) => p.kind === 'room'),
    where,
  );
  // A point on the wall of a dead end would move out of it, which the brute force does not model.
  const isOpen = doors.some(({ connects, oneWay }) => !oneWay && connects.includes(shop.id));
  const point = isOpen && spotInShop(shop, spot);
  return point ? { level: shop.level, x: point[0], y: point[1] } : shop.id;
}

function wordsOf({ partitions }: Venue): string[] {
  return partitions.flatMap(({ name, category, tags = [], aliases = [] }) =>
    [name ?? [], category ?? [], tags, aliases].flat(),
  );
}

function buildWindow({ window }: KeywordPlan, departure: number | undefined): Partial<FullKeyword> {
  if (!window) return {};
  const { opens, length, onClock } = window;
  const written = (seconds: number): number | string =>
    onClock && departure !== undefined ? localTime(departure + seconds / 60) : seconds;
  return {
    notBefore: opens && written(opens),
    notAfter: length === undefined ? undefined : written((opens ?? 60) + length),
  };
}

function buildKeywords(venue: Venue, { keywords: plans, ordered }: QueryPlan, departure?: number): Keyword[] {
  const known = wordsOf(venue);
  const words = plans.map(({ word: choice, twist }) => {
    const word = pick(known.length ? known : ['unheard of'], twist === 'repeated' ? plans[0].word : choice);
    return twist === 'shouted' ? ` ${word.toUpperCase()} ` : twist && twist !== 'repeated' ? twist : word;
  });
  const rankOf = (word: string): number => plans[words.map(normal).indexOf(normal(word))].follows?.rank ?? -1;
  return plans.map((plan, i) => {
    const { stay, priority, follows } = plan;
    const earlier = words.filter(
      (word, j) => follows && follows.which % 3 !== j && rankOf(word) < rankOf(words[i]),
    );
    const keyword = plain({
      word: words[i],
      stay,
      ...(priority !== undefined && { optional: true, priority }),
      after: earlier.length && !ordered ? earlier : undefined,
      ...buildWindow(plan, departure),
    });
    return Object.keys(keyword).length > 1 ? keyword : keyword.word;
  });
}

function buildTarget(venue: Venue, { target, otherTargets, nearest }: QueryPlan): Target | undefined {
  const words = wordsOf(venue);
  if (!target) return undefined;
  if (nearest !== undefined && words.length) return { nearest: pick(words, nearest) };
  return otherTargets
    ? { anyOf: [target, ...otherTargets].map((plan) => buildPlace(venue, plan)) }
    : buildPlace(venue, target);
}

/** A limit that no sum of round times meets exactly, so that rounding error never decides what fits. */
export function offRound(seconds: number): number {
  return Math.round(seconds) + 0.0137;
}

export function buildQuery(venue: Venue, departure: number, plan: QueryPlan): Query {
  const { source, target, keywords, slack, delay, closed, waits } = plan;
  const { k, alpha, ordered, minRelevance, walkingSpeed, stepFree, avoid, timeWeight } = plan;
  const ids = [...venue.partitions, ...(venue.transports ?? []), ...venue.doors].map(({ id }) => id);
  const stays = keywords.reduce((sum, { stay = 0 }) => sum + stay, 0);
  const typical = (target ? 90 : 30) + 80 * keywords.length + stays + (delay === undefined ? 0 : 120);
  const departAt = delay === undefined ? undefined : departure + delay;
  const query = {
    source: buildPlace(venue, source),
    target: buildTarget(venue, plan),
    keywords: buildKeywords(venue, plan, departAt),
    timeLimit: slack && offRound((typical * slack) / 100),
    departAt: departAt === undefined ? undefined : localTime(departAt),
    closed: closed && [...new Set(closed.map((choice) => pick(ids, choice)))],
    waits: waits && Object.fromEntries(waits.map(([choice, seconds]) => [pick(ids, choice), seconds])),
    ...{ k, alpha, ordered, minRelevance, walkingSpeed, stepFree, avoid, timeWeight },
  };
  return withChoices(venue, departure, query, plan.choices);
}
