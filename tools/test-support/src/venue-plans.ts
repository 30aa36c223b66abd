import { TRANSPORT_KINDS, type Partition, type Transport } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { index, sometimes, type ScenarioOptions } from './choices.js';
import { departures, hoursPlans, type HoursPlan } from './random-hours.js';

// "cafe" is a tag and a category, "maps" a tag and a name, and "constructor" is as good a word as any.
const CATEGORIES = ['cafe', 'bakery', 'food', 'books', 'phones'];
const TAGS = [
  'coffee',
  'tea',
  'cake',
  'cafe',
  'maps',
  'pens',
  'cable',
  'water',
  'gifts',
  'soap',
  'constructor',
  '茶',
];
const NAMES = ['Acme', 'Bolt', 'Café Uno', 'Dot  Com', 'Echo', 'Fig', 'Gem', 'Maps'];

export interface DoorPlan {
  way?: 'in' | 'out';
  stepFree?: boolean;
  waitTime?: number;
  hours?: HoursPlan;
}

export interface SpacePlan extends Pick<
  Partition,
  'name' | 'category' | 'tags' | 'aliases' | 'cost' | 'waitTime' | 'through'
> {
  hours?: HoursPlan;
}

export interface ShopPlan {
  shape: 'box' | 'bent' | 'holed' | 'point' | 'island';
  space: SpacePlan;
  front: DoorPlan;
  /** Metres by which the front door misses the wall. */
  miss?: number;
  second?: DoorPlan;
  /** To the next shop, or from the last one to the wing. */
  side?: DoorPlan;
}

export interface LevelPlan {
  hall: 'box' | 'bent' | 'holed';
  wing: 'box' | 'bent';
  spaces: [hall: SpacePlan, wing: SpacePlan];
  link: DoorPlan;
  shops: ShopPlan[];
}

export interface TransportPlan extends Pick<Transport, 'kind' | 'speed' | 'waitTime' | 'lengthPerLevel'> {
  hours?: HoursPlan;
  landings: { level: number; spot: number; door: DoorPlan }[];
}

/** The choices that make a random venue. They are plain data, so that fast-check can shrink them. */
export interface VenuePlan {
  levels: LevelPlan[];
  /** Calls at every level, which keeps most venues in one piece. */
  shaft: TransportPlan;
  transports: TransportPlan[];
  /** No costs, so that sets tie and time decides. */
  free?: boolean;
  departure: number;
}

export function venuePlans({
  conditions = false,
  hours = false,
  errands = false,
}: ScenarioOptions): fc.Arbitrary<VenuePlan> {
  const door = (oneWayOdds: number): fc.Arbitrary<DoorPlan> =>
    fc.record({
      way: sometimes(oneWayOdds, fc.constantFrom('in', 'out')),
      stepFree: sometimes(12, fc.boolean(), conditions),
      hours: sometimes(10, hoursPlans, hours),
      waitTime: sometimes(8, fc.constantFrom(5, 20, 90), errands),
    });
  const tags = fc.uniqueArray(fc.constantFrom(...TAGS), { maxLength: 3 });
  const shop: fc.Arbitrary<ShopPlan> = fc.record({
    shape: fc.constantFrom('box', 'box', 'bent', 'bent', 'holed', 'point', 'point', 'island'),
    space: fc.record({
      name: fc.option(fc.constantFrom(...NAMES), { nil: undefined }),
      category: fc.option(fc.constantFrom(...CATEGORIES), { nil: undefined }),
      tags,
      aliases: sometimes(6, fc.constantFrom(['别名'], ['Acme'], ['Zed', 'tea'])),
      cost: fc.constantFrom(undefined, 0, 1, 1, 2, 2, 3, 5, 10),
      waitTime: fc.constantFrom(undefined, 0, 10, 10, 30, 45, 120),
      through: sometimes(3, fc.constant(false), conditions),
      hours: sometimes(2, hoursPlans, hours),
    }),
    front: door(16),
    miss: sometimes(6, fc.constantFrom(0.5, -0.5)),
    second: sometimes(3, door(3)),
    side: sometimes(2, door(3)),
  });
  const hall: fc.Arbitrary<SpacePlan> = fc.record({
    tags: sometimes(12, tags),
    through: sometimes(40, fc.constant(false), conditions),
    hours: sometimes(9, hoursPlans, hours),
  });
  const level: fc.Arbitrary<LevelPlan> = fc.record({
    hall: fc.constantFrom('box', 'bent', 'holed'),
    wing: fc.constantFrom('box', 'bent'),
    spaces: fc.tuple(hall, hall),
    link: door(16),
    shops: fc.array(shop, { minLength: 2, maxLength: 4 }),
  });
  const transport = (minLength: number, oneWayOdds: number): fc.Arbitrary<TransportPlan> =>
    fc.record({
      kind: fc.constantFrom(...TRANSPORT_KINDS),
      speed: fc.constantFrom(undefined, 0.8, 2, 15),
      waitTime: fc.constantFrom(undefined, 0, 5, 30),
      lengthPerLevel: fc.constantFrom(undefined, undefined, 0, 2, 20),
      hours: sometimes(4, hoursPlans, hours),
      landings: fc.array(fc.record({ level: index, spot: index, door: door(oneWayOdds) }), {
        minLength,
        maxLength: 3,
      }),
    });
  return fc.record({
    levels: fc.array(level, { minLength: 2, maxLength: 3 }),
    shaft: fc
      .tuple(transport(3, 40), sometimes(3, fc.constantFrom(...TRANSPORT_KINDS)))
      .map(([shaft, kind = 'elevator']) => ({ ...shaft, kind })),
    transports: fc.array(transport(2, 3), { maxLength: 3 }),
    free: sometimes(5, fc.constant(true)),
    departure: departures,
  });
}
