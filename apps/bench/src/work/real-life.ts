import type { Door, Venue } from '@tikrq/indoor-graph';
import type { Query } from '@tikrq/planner';
import { nth, PRIME_STRIDE } from './mall.js';

export const HOURS = [
  'Mo-Su 10:00-22:00',
  'Mo-Sa 09:00-20:00',
  'Mo-Fr 09:00-17:00',
  'Mo-Su 11:00-14:30,17:00-21:30',
  'Mo-Su 07:30-21:00',
];

/** Days of the month and hours, on a Monday and a Saturday. For two hours from these on no shop opens or closes; at most of them some are shut. */
const STEADY_HOURS = ['21T12', '21T15', '21T18', '26T12', '26T15', '26T18'];
/** From these on some are shut, and some open or close within the hour or so. */
const CHANGING_HOURS = ['21T09', '21T14', '21T16', '21T19', '26T14', '26T19', '26T20'];

/** A copy whose shops have opening hours, and that has a lift beside each staircase if it had none. */
export function withRealLife(venue: Venue): Venue {
  const { transports = [] } = venue;
  const stairs = transports.some(({ kind }) => kind === 'elevator')
    ? []
    : transports.filter(({ kind }) => kind === 'stairs');
  const beside = (id: string): string => `${id} (lift)`;
  const liftDoors = stairs.flatMap(({ id }) =>
    venue.doors.flatMap((door): Door[] => {
      if (!door.connects.includes(id)) return [];
      const [a, b] = door.connects.map((space) => (space === id ? beside(id) : space));
      return [{ ...door, id: beside(`${door.id} ${id}`), connects: [a, b] }];
    }),
  );
  return {
    ...venue,
    partitions: venue.partitions.map((shop, n) =>
      shop.name ? { ...shop, openingHours: nth(HOURS, n) } : shop,
    ),
    transports: [
      ...transports,
      // The paper's lift: a wait of 30 s, then 10 s a floor.
      ...stairs.map(({ id }) => ({
        id: beside(id),
        kind: 'elevator' as const,
        waitTime: 30,
        speed: 0.4,
        lengthPerLevel: 4,
      })),
    ],
    doors: [...venue.doors, ...liftDoors],
  };
}

/** What each kind of query adds to the nth plain one. */
type Additions = ReadonlyMap<string, (n: number) => Partial<Query>>;

function departing(hours: readonly string[]): (n: number) => Partial<Query> {
  return (n) => ({ departAt: `2026-12-${nth(hours, n)}:${String(n % 60).padStart(2, '0')}` });
}

export const steadyDeparture = departing(STEADY_HOURS);

export const DEPARTURES: Additions = new Map([
  ['Steady during the trip', steadyDeparture],
  ['Changing on the way', departing(CHANGING_HOURS)],
]);

/** Ways that are shut: all steps, or a door and a shop. */
export function closuresOn({ partitions, doors }: Venue): Additions {
  const hallways = new Set(partitions.filter(({ kind }) => kind === 'hallway').map(({ id }) => id));
  const passages = doors.filter(({ connects }) => connects.every((space) => hallways.has(space)));
  const shops = partitions.filter(({ name, category, tags }) => name || category || tags?.length);
  const ways = passages.length ? passages : doors;
  // A door and a shop. Each door comes once in a round, and with another shop in each round.
  const closure = (n: number): string[] => {
    const door = (n * PRIME_STRIDE) % ways.length;
    return [ways[door].id, shops[(door + Math.floor(n / ways.length)) % shops.length].id];
  };
  return new Map<string, (n: number) => Partial<Query>>([
    ['Step-free', () => ({ stepFree: true })],
    ['The same closure each time', () => ({ closed: closure(1) })],
    ['A new closure each time', (n) => ({ closed: closure(n + 2) })],
  ]);
}
