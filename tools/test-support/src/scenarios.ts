import type { Venue } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { index, pick, plain, type ScenarioOptions } from './choices.js';
import { normal } from './matching.js';
import { applyChange, type FullKeyword, type Keyword, type Query, type QueryChange } from './query.js';
import { buildQuery, offRound, queryPlans } from './random-query.js';
import { buildVenue } from './random-venue.js';
import { venuePlans } from './venue-plans.js';

export interface Scenario {
  venue: Venue;
  query: Query;
}

export interface SessionScenario extends Scenario {
  /** Each is valid after those before it. */
  changes: QueryChange[];
}

/** A change to `current`, with any new values taken from `other`, a second query on the same venue. */
type Edit = (current: Query, other: Query, choice: number, maxKeywords: number) => QueryChange;

function replace(field: keyof Query): Edit {
  return (_, other) => ({ [field]: other[field] ?? null });
}

function scaleLimit(factors: number[]): Edit {
  return ({ timeLimit = 600 }, _, choice) => ({ timeLimit: offRound(timeLimit * pick(factors, choice)) });
}

const removeKeyword: Edit = ({ keywords }, _, choice) => ({
  keywords: keywords.filter((_keyword, i) => i !== choice % keywords.length),
});

const addKeyword: Edit = ({ keywords }, other, choice, maxKeywords) => ({
  keywords: keywords
    .toSpliced(choice % (keywords.length + 1), 0, ...other.keywords.slice(0, 1))
    .slice(0, maxKeywords),
});

function inFull(keyword: Keyword): FullKeyword {
  return typeof keyword === 'string' ? { word: keyword } : keyword;
}

function shopsOf(keyword: Keyword = ''): Partial<FullKeyword> {
  const { at, notAt, exact } = inFull(keyword);
  return { at, notAt, exact };
}

/** The same words, with another choice of shops. */
const otherShops: Edit = ({ keywords }, other) => ({
  keywords: keywords.map((keyword, i) => ({ ...inFull(keyword), ...shopsOf(other.keywords[i]) })),
});

/** The seven cases of the paper's Table 3. */
const TABLE_3: Edit[] = [
  scaleLimit([1.1, 1.5, 3]),
  ({ k = 3 }, _, choice) => ({ k: k + 1 + (choice % 4) }),
  scaleLimit([0.97, 0.85, 0.7]),
  replace('source'),
  replace('target'),
  removeKeyword,
  addKeyword,
];

const OTHER_EDITS: Edit[] = [
  ({ k = 3 }, _, choice) => ({ k: Math.max(1, k - 1 - (choice % 3)) }),
  ({ ordered }) => ({ ordered: !ordered }),
  ({ keywords }) => ({ keywords: keywords.toReversed() }),
  (_current, _other, choice) => ({
    [pick(['target', 'timeLimit', 'k', 'alpha', 'ordered', 'minRelevance'], choice)]: null,
  }),
  () => ({}),
  ...(['keywords', 'timeLimit', 'alpha', 'minRelevance'] as const).map(replace),
];

/**
 * Takes out of the keywords what a change has made invalid: `after` under an order, to a word that is gone or in a cycle;
 * clock times with no clock; and a repeated word's own choice of shops.
 */
function mended(current: Query, change: QueryChange): QueryChange {
  const { keywords, ordered, departAt } = applyChange(current, change);
  const words = keywords.map((keyword) => normal(typeof keyword === 'string' ? keyword : keyword.word));
  const valid = keywords.map((keyword, i): Keyword => {
    if (typeof keyword === 'string') return keyword;
    const mayFollow = (word: string): boolean => {
      const at = words.indexOf(normal(word));
      return !ordered && at >= 0 && (!change.keywords || at < words.indexOf(words[i]));
    };
    const onClock = typeof (keyword.notBefore ?? keyword.notAfter) === 'string';
    const window = onClock && departAt === undefined ? { notBefore: undefined, notAfter: undefined } : {};
    const shops = shopsOf(keywords[words.indexOf(words[i])]);
    return { ...keyword, after: keyword.after?.filter(mayFollow), ...window, ...shops };
  });
  return JSON.stringify(valid) === JSON.stringify(keywords) ? change : { ...change, keywords: valid };
}

/** A small venue and a query on it. */
export function scenarios(options: ScenarioOptions = {}): fc.Arbitrary<Scenario> {
  return fc.tuple(venuePlans(options), queryPlans(options)).map(([plan, query]) => {
    const venue = buildVenue(plan);
    return { venue, query: plain(buildQuery(venue, plan.departure, query)) };
  });
}

/** A scenario and one to six changes, most of a single field. */
export function sessionScenarios(options: ScenarioOptions = {}): fc.Arbitrary<SessionScenario> {
  const { conditions, hours, errands, choices, maxKeywords = 4 } = options;
  const edits = [
    ...TABLE_3,
    ...TABLE_3,
    ...TABLE_3,
    ...OTHER_EDITS,
    ...(conditions ? (['closed', 'closed', 'stepFree', 'avoid', 'walkingSpeed'] as const).map(replace) : []),
    ...(hours ? (['departAt', 'departAt'] as const).map(replace) : []),
    ...(errands ? (['waits', 'waits', 'timeWeight', 'timeWeight', 'keywords'] as const).map(replace) : []),
    ...(choices ? [replace('costs'), replace('costs'), otherShops, otherShops, otherShops] : []),
    ...(choices && hours ? (['hours', 'hours', 'hours'] as const).map(replace) : []),
  ];
  const step = fc.record({
    other: queryPlans(options),
    choice: index,
    kinds: fc.oneof(
      { weight: 5, arbitrary: fc.tuple(index) },
      { weight: 1, arbitrary: fc.array(index, { minLength: 2, maxLength: 3 }) },
    ),
  });
  const steps = fc.array(step, { minLength: 1, maxLength: 6 });
  return fc.tuple(venuePlans(options), queryPlans(options), steps).map(([plan, first, series]) => {
    const venue = buildVenue(plan);
    const query = plain(buildQuery(venue, plan.departure, first));
    let current = query;
    const changes = series.map(({ other, choice, kinds }) => {
      const values = buildQuery(venue, plan.departure, other);
      const parts = kinds.map((kind) => pick(edits, kind)(current, values, choice, maxKeywords));
      const change = plain(
        mended(
          current,
          parts.reduce((all, part) => ({ ...all, ...part })),
        ),
      );
      current = applyChange(current, change);
      return change;
    });
    return { venue, query, changes };
  });
}
