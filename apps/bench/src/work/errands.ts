import type { FullKeyword, Query, Venue } from '@tikrq/planner';

/** A live feed names a few doors. */
const QUEUES = 12;

export type Condition = (query: Query, n: number, others: readonly Query[]) => Query;

export function wordsOf({ keywords }: Query): string[] {
  return keywords.map((keyword) => (typeof keyword === 'string' ? keyword : keyword.word));
}

/** The query with conditions on its first errand, or with `all` on each. */
export function withErrand(query: Query, conditions: Omit<FullKeyword, 'word'>, all = false): Query {
  return {
    ...query,
    keywords: wordsOf(query).map((word, i) => (all || i === 0 ? { word, ...conditions } : word)),
  };
}

/** Each condition of an errand or a trip, by name. `others` are queries to borrow places from. */
export function errandConditions({ doors }: Venue): [name: string, add: Condition][] {
  const feed = (n: number): Query['waits'] =>
    Object.fromEntries(
      Array.from({ length: QUEUES }, (_, i) => [
        doors[Math.floor(((i + 0.5) * doors.length) / QUEUES)].id,
        30 + 10 * i + n,
      ]),
    );
  return [
    ['All optional', (query) => withErrand(query, { optional: true }, true)],
    [
      'One after another',
      (query) =>
        withErrand(query, {
          after: wordsOf(query)
            .slice(-1)
            .filter((word) => word !== wordsOf(query)[0]),
        }),
    ],
    ['An appointment', (query) => withErrand(query, { notBefore: 600, notAfter: 900 })],
    ['A deadline', (query) => withErrand(query, { notAfter: 600 })],
    [
      'Any of four ends',
      (query, n, others) => ({
        ...query,
        target: { anyOf: [0, 1, 2, 3].map((i) => others[(n + i) % others.length].source) },
      }),
    ],
    ['The same live waits each time', (query) => ({ ...query, waits: feed(0) })],
    ['New live waits each time', (query, n) => ({ ...query, waits: feed(n + 1) })],
    ['A time weight of 1', (query) => ({ ...query, timeWeight: 1 })],
  ];
}
