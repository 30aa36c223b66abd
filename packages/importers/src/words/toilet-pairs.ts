import {
  containsPoint,
  straight,
  type Door,
  type Partition,
  type Point,
  type Venue,
} from '@tikrq/indoor-graph';

/** In metres, between their doors. Further apart, a visitor who stands at one does not see the other. */
const FARTHEST_PAIR = 20;

/** A door of single-sex toilets, and the space outside it. */
interface Entry {
  toilets: Partition;
  door: Door;
  outside: Partition;
}

const pointOf = ({ door }: Entry): Point => [door.x, door.y];

function entriesTo(category: string, { partitions, doors }: Venue): Entry[] {
  const byId = new Map(partitions.map((partition) => [partition.id, partition]));
  return doors.flatMap((door) => {
    const [a, b] = door.connects.map((id) => byId.get(id));
    const [toilets, outside] = a?.category === category ? [a, b] : [b, a];
    const isPublic = outside?.polygon && !outside.category?.endsWith('male toilets');
    return toilets?.category === category && outside && isPublic ? { toilets, door, outside } : [];
  });
}

/** Each women's with the nearest free men's that opens onto the same space, or onto the next one. */
function findPairs(venue: Venue): [Entry, Entry][] {
  const [women, men] = [entriesTo('female toilets', venue), entriesTo('male toilets', venue)];
  if (!women.length || !men.length) return [];
  const joined = new Set(venue.doors.flatMap(({ connects: [a, b] }) => [`${a}\n${b}`, `${b}\n${a}`]));
  const apart = ([a, b]: [Entry, Entry]): number => straight(pointOf(a), pointOf(b));
  const near = women.flatMap((a) =>
    men
      .filter((b) => a.door.level === b.door.level && apart([a, b]) <= FARTHEST_PAIR)
      .filter(({ outside }) => outside === a.outside || joined.has(`${a.outside.id}\n${outside.id}`))
      .map((b): [Entry, Entry] => [a, b]),
  );
  const paired = new Set<Partition>();
  return near
    .sort((a, b) => apart(a) - apart(b))
    .filter(
      ([a, b]) => !paired.has(a.toilets) && !paired.has(b.toilets) && paired.add(a.toilets).add(b.toilets),
    );
}

/** Adds a point called "toilets" between each pair of women's and men's, so that a plain "toilet" sends nobody into the wrong one. */
export function withToiletPairs(venue: Venue): Venue {
  const [partitions, doors] = [[...venue.partitions], [...venue.doors]];
  for (const [women, men] of findPairs(venue)) {
    const [a, b] = [pointOf(women), pointOf(men)];
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const [x, y] = containsPoint(women.outside.polygon ?? [], middle) ? middle : a;
    const { level, waitTime } = women.toilets;
    const id = `${women.toilets.id}+${men.toilets.id}`;
    const openingHours =
      women.toilets.openingHours ??
      men.toilets.openingHours ??
      women.door.openingHours ??
      men.door.openingHours;
    const hasStep = women.door.stepFree === false || men.door.stepFree === false;
    partitions.push({
      id,
      level,
      kind: 'room',
      category: 'toilets',
      ...(waitTime && { waitTime }),
      ...(openingHours && { openingHours }),
    });
    doors.push({
      id: `${id}:door`,
      level,
      x,
      y,
      connects: [id, women.outside.id],
      ...(hasStep && { stepFree: false }),
    });
  }
  return { ...venue, partitions, doors };
}
