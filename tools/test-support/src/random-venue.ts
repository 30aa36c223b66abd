import type { Door, Partition, Point, Polygon, Ring, Transport, Venue } from '@tikrq/indoor-graph';
import { pick, plain } from './choices.js';
import { writeHours } from './random-hours.js';
import type { DoorPlan, LevelPlan, ShopPlan, SpacePlan, TransportPlan, VenuePlan } from './venue-plans.js';

// Each level is a hall of 120 m by 20, with four shop plots of 30 m by 20 to its north and a wing at its east end.

const PLOT = 30;

function ring(...xy: number[]): Ring {
  return xy.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, xy[i + 1]]]));
}

function box(west: number, south: number, east: number, north: number): Ring {
  return ring(west, south, east, south, east, north, west, north);
}

const HALLS = {
  box: [box(0, 0, 120, 20)],
  bent: [ring(0, 0, 50, 0, 50, 14, 70, 14, 70, 0, 120, 0, 120, 20, 0, 20, 0, 0)],
  holed: [box(0, 0, 120, 20), box(50, 4, 70, 14)],
};

const WINGS = {
  box: [box(120, 0, 160, 60)],
  bent: [ring(120, 0, 120, 42, 150, 42, 150, 50, 120, 50, 120, 60, 160, 60, 160, 0)],
};

const SHOPS: Record<ShopPlan['shape'], Polygon | undefined> = {
  box: [box(0, 20, 30, 40)],
  bent: [ring(0, 20, 30, 20, 30, 40, 22, 40, 22, 26, 8, 26, 8, 40, 0, 40)],
  holed: [box(0, 20, 30, 40), box(8, 24, 22, 34)],
  // It overlaps the hall, as bounding boxes do in real data.
  island: [box(2, 15, 28, 19)],
  point: undefined,
};

const FRONTS: Record<ShopPlan['shape'], number> = { box: 20, bent: 20, holed: 20, island: 15, point: 17 };

/** Points that lie in the hall or the wing, whatever its shape. */
export const HALL_SPOTS = ring(
  5,
  2,
  5,
  10,
  25,
  10,
  45,
  2,
  45,
  10,
  75,
  2,
  75,
  10,
  95,
  10,
  115,
  2,
  125,
  55,
  155,
  5,
  140,
  30,
);

/** Points that lie in the first plot's shop, if it has walls on the plot. The last is on the hall's wall too. */
const SHOP_SPOTS = ring(4, 36, 26, 30, 15, 22, 12, 20);

function hasPlot(shop: ShopPlan | undefined): boolean {
  return shop !== undefined && FRONTS[shop.shape] === 20;
}

class Builder {
  readonly partitions: Partition[] = [];
  readonly transports: Transport[] = [];
  readonly doors: Door[] = [];

  constructor(private readonly plan: VenuePlan) {}

  level({ hall, wing, spaces, link, shops }: LevelPlan, l: number): void {
    const [level, hallId, wingId] = [`L${l}`, `hall${l}`, `wing${l}`];
    this.partition({ id: hallId, level, kind: 'hallway', polygon: HALLS[hall] }, spaces[0]);
    this.partition({ id: wingId, level, kind: 'hallway', polygon: WINGS[wing] }, spaces[1]);
    this.door(link, level, [120, 10], hallId, wingId);
    // Ids sort in another order than the partitions have, which shows a tie broken by index.
    const idOf = (plot: number): string => `${'sZbM'[plot]}${2 - l}`;
    shops.forEach((shop, plot) => {
      const [id, west, y] = [idOf(plot), plot * PLOT, FRONTS[shop.shape]];
      const polygon = SHOPS[shop.shape]?.map((corners) =>
        corners.map(([x, north]): Point => [west + x, north]),
      );
      this.partition({ id, level, kind: 'room', polygon }, shop.space);
      this.door(shop.front, level, [west + 5, y + (shop.miss ?? 0)], hallId, id);
      if (shop.second && polygon) this.door(shop.second, level, [west + 25, y], hallId, id);
      if (!shop.side || !hasPlot(shop)) return;
      if (plot === 3) this.door(shop.side, level, [120, 36], id, wingId);
      else if (hasPlot(shops[plot + 1])) this.door(shop.side, level, [west + PLOT, 36], id, idOf(plot + 1));
    });
  }

  transport({ landings, hours, ...fields }: TransportPlan): void {
    const id = `t${this.transports.length}`;
    this.transports.push({ id, ...fields, openingHours: writeHours(hours, this.plan.departure) });
    for (const { level, spot, door } of landings) {
      const [l, at] = [level % this.plan.levels.length, pick(HALL_SPOTS, spot)];
      this.door(door, `L${l}`, at, `${at[0] < 120 ? 'hall' : 'wing'}${l}`, id);
    }
  }

  private partition(partition: Partition, { hours, cost, ...fields }: SpacePlan): void {
    const openingHours = writeHours(hours, this.plan.departure);
    this.partitions.push({ ...partition, ...fields, cost: this.plan.free ? undefined : cost, openingHours });
  }

  private door(
    { way, stepFree, waitTime, hours }: DoorPlan,
    level: string,
    [x, y]: Point,
    outer: string,
    inner: string,
  ): void {
    const connects: Door['connects'] = way === 'out' ? [inner, outer] : [outer, inner];
    const openingHours = writeHours(hours, this.plan.departure);
    this.doors.push({
      id: `d${this.doors.length}`,
      level,
      x,
      y,
      connects,
      oneWay: way && true,
      stepFree,
      waitTime,
      openingHours,
    });
  }
}

export function buildVenue(plan: VenuePlan): Venue {
  const builder = new Builder(plan);
  plan.levels.forEach((level, l) => builder.level(level, l));
  const landings = plan.levels.map((_, level) => ({ ...plan.shaft.landings[level], level }));
  for (const transport of [{ ...plan.shaft, landings }, ...plan.transports]) builder.transport(transport);
  return plain({
    format: 'tikrq-venue',
    version: 1,
    name: 'Random venue',
    levels: plan.levels.map((_, l) => ({ id: `L${l}`, ordinal: l - 1, elevation: 5 * l })),
    categories: [
      { name: 'cafe', parent: 'food', brands: ['Absent'] },
      { name: 'bakery', parent: 'food' },
      { name: 'food', parent: 'errands' },
      { name: 'books', brands: ['Absent', 'Bolt'] },
    ],
    partitions: builder.partitions,
    transports: builder.transports,
    doors: builder.doors,
  });
}

/** The middle of an island shop, or a point of `SHOP_SPOTS` in any other that has an outline. */
export function spotInShop({ polygon }: Partition, choice: number): Point | undefined {
  if (!polygon) return undefined;
  const [[west, south]] = polygon[0];
  const [x, y] = pick(SHOP_SPOTS, choice);
  return south === FRONTS.island ? [west + 13, 17] : [west + x, y];
}
