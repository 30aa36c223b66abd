import type { Query, Venue } from '@tikrq/planner';
import { wordsOf, type Condition } from './errands.js';
import { PRIME_STRIDE, type Mall } from './mall.js';
import { HOURS, steadyDeparture } from './real-life.js';

const MOST_COSTS = 1000;
const SHOPS_WITH_NEW_HOURS = 10;
/** An app's own search gives about this many shops for an errand. */
const OWN_RESULTS = 10;

/** The ids of a word's best candidates, best first. */
function bestShops({ untimedPlanner, venue }: Mall, word: string): string[] {
  const { records, relevance } = untimedPlanner.compiled.words.match(word);
  return [...records.keys()]
    .sort((a, b) => relevance[b] - relevance[a])
    .map((i) => venue.partitions[records[i]].id);
}

/** Queries that bring the caller's own shops or costs, by name. The nth query has costs that no other has. */
export function ownShops(mall: Mall): [name: string, add: Condition][] {
  const ids = mall.venue.partitions.slice(0, MOST_COSTS).map(({ id }) => id);
  const withEach = (query: Query, choose: (shops: string[]) => object): Query => ({
    ...query,
    keywords: wordsOf(query).map((word) => ({ word, ...choose(bestShops(mall, word)) })),
  });
  const costs = (n: number): Query['costs'] =>
    Object.fromEntries(ids.map((id, i) => [id, 1 + (((i + 1) * (n + PRIME_STRIDE)) % 997) / 100]));
  return [
    ['Plain', (query) => query],
    [
      'Each errand with its own shops',
      (query) => withEach(query, (shops) => ({ at: shops.slice(0, OWN_RESULTS) })),
    ],
    [
      'Each errand with shops left out',
      (query) => withEach(query, (shops) => ({ notAt: shops.slice(1, 3) })),
    ],
    ['New costs each time', (query, n) => ({ ...query, costs: costs(n) })],
  ];
}

/** The same for a venue whose shops have hours. Each of ten shops gets another shop's hours, which may shut or open it. */
export function ownHours({ partitions }: Venue): [name: string, add: Condition][] {
  const shops = partitions.filter(({ openingHours }) => openingHours);
  const hours = (n: number): Query['hours'] =>
    Object.fromEntries(
      Array.from({ length: SHOPS_WITH_NEW_HOURS }, (_, i) => [
        shops[((n * SHOPS_WITH_NEW_HOURS + i) * PRIME_STRIDE) % shops.length].id,
        HOURS[(n + i) % HOURS.length],
      ]),
    );
  return [
    ["The venue's hours", (query, n) => ({ ...query, ...steadyDeparture(n) })],
    ['New hours each time', (query, n) => ({ ...query, ...steadyDeparture(n), hours: hours(n) })],
  ];
}
