import { createVenueMap } from '@tikrq/directions';
import { quote, straight, TikrqError, toLonLat, type Position, type Venue } from '@tikrq/indoor-graph';
import type { Place, Planner } from '@tikrq/planner';

const MOST_CODES = 500;
/** Where people arrive, or look for help. */
const ARRIVALS = /^(entrance|exit|information|reception|check-in|arrivals|gate|platform|parking)$/i;
const RIDES = { elevator: 'lift', escalator: 'escalator', stairs: 'stairs' };

/** Where a code will hang. */
export interface CodePlace {
  place: Place;
  title?: string;
  level: string;
  /** For whoever puts it up. */
  hint: string;
  warning?: string;
}

/** The named room with the nearest door. */
function landmark({ partitions, doors }: Venue, { level, x, y }: Position): string | undefined {
  const names = new Map(partitions.filter(({ kind }) => kind === 'room').map(({ id, name }) => [id, name]));
  return doors
    .filter((door) => door.level === level)
    .sort((a, b) => straight([a.x, a.y], [x, y]) - straight([b.x, b.y], [x, y]))
    .flatMap(({ connects }) => connects.map((id) => names.get(id)))
    .find(Boolean);
}

/** Degrees where the venue has them: a code stays on its wall while the origin of the metres may move with each import. */
function lasting({ origin }: Venue, { level, x, y }: Position): Place {
  if (!origin) return { level, x: +x.toFixed(2), y: +y.toFixed(2) };
  const [lon, lat] = toLonLat(origin, [x, y]).map((degrees) => +degrees.toFixed(7));
  return { level, lon, lat };
}

function commonestCategory({ partitions }: Venue): string | undefined {
  const counts = new Map<string, number>();
  for (const { category, name } of partitions)
    if (category && name) counts.set(category, (counts.get(category) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function describer(planner: Planner): (place: Place, what?: string) => CodePlace {
  const { venue } = planner;
  const map = createVenueMap(venue);
  const common = commonestCategory(venue);
  return (given, what = 'point') => {
    const { source, routes } = planner.plan({ source: given, keywords: common ? [common] : [], k: 1 });
    const whole =
      typeof given === 'string' ? venue.partitions.find(({ id }) => id === source.partition) : undefined;
    const near = whole?.name ? undefined : landmark(venue, source);
    const level = map.levelName(source.level);
    const called = whole?.name ?? `the ${whole?.category ?? what}${near ? ` near ${near}` : ''}`;
    const hint = `${called}, ${level} (${source.level}:${+source.x.toFixed(1)},${+source.y.toFixed(1)})`;
    const warning = routes.length
      ? undefined
      : `No way leads from ${hint} to any ${quote(common ?? '')}, so its code is of little use.`;
    return { place: whole?.id ?? lasting(venue, source), title: whole?.name, level, hint, warning };
  };
}

export function chosenCodePlaces(planner: Planner, places: readonly Place[]): CodePlace[] {
  const field = '--codes';
  if (places.length > MOST_CODES)
    throw new TikrqError(
      'limit-exceeded',
      `There are ${places.length} places.`,
      `Give up to ${MOST_CODES}.`,
      {
        field,
      },
    );
  const describe = describer(planner);
  return places.map((place) => {
    try {
      return describe(place);
    } catch (error) {
      throw error instanceof TikrqError ? error.at({ field }) : error;
    }
  });
}

/** The places where people arrive; and on a level with none, a lift, an escalator, stairs, or else a door. */
export function usualCodePlaces(planner: Planner): CodePlace[] {
  const { levels, partitions, doors, transports = [] } = planner.venue;
  const describe = describer(planner);
  const usable = (place: Place, what?: string): CodePlace[] => {
    try {
      return [describe(place, what)].filter(({ warning }) => !warning);
    } catch (error) {
      // Such as a place with no outline and no door.
      if (error instanceof TikrqError) return [];
      throw error;
    }
  };
  const rides = Object.entries(RIDES).flatMap(([wanted, what]) =>
    transports.flatMap(({ id, kind }) => (kind === wanted ? { id, what } : [])),
  );
  const hallways = partitions.flatMap(({ id, kind }) => (kind === 'hallway' ? { id, what: 'door' } : []));
  return [...levels]
    .sort((a, b) => a.ordinal - b.ordinal)
    .flatMap(({ id: level }) => {
      const arrivals = partitions.filter((one) => one.level === level && ARRIVALS.test(one.category ?? ''));
      const found = arrivals.flatMap(({ id }) => usable(id));
      const own = doors.filter((door) => door.level === level);
      for (const { id, what } of [...rides, ...hallways]) {
        if (found.length) break;
        const door = own.find(({ connects }) => connects.includes(id));
        if (door) found.push(...usable({ level, x: door.x, y: door.y }, what));
      }
      return found;
    })
    .slice(0, MOST_CODES);
}
