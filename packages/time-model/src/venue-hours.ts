import { quote, TikrqError, unknownId, type IndoorGraph } from '@tikrq/indoor-graph';
import { parseHours, type Hours } from './hours/index.js';

/** Doors, and spaces that one can pass through, that share their hours. */
export interface Passages {
  /** Numbers the venue's own groups. A group that a query's `hours` make has none. */
  id: number | undefined;
  hours: Hours;
  doors: number[];
  spaces: number[];
  /** The ids that a query's `hours` have taken out of the venue's group, or put into a new one. */
  moved: string[];
}

/** Opening hours by door and space number. */
export interface VenueHours {
  doors: (Hours | undefined)[];
  spaces: (Hours | undefined)[];
  passages: Passages[];
  /** By their text. Each text is read once, so that places with equal hours share a timeline. */
  byText: ReadonlyMap<string, Hours | undefined>;
}

/** Whether a space leads from one door to another. */
export function isPassage({ entrances, exits }: IndoorGraph, space: number): boolean {
  return entrances[space].some((entrance) => exits[space].some((exit) => exit !== entrance));
}

function isWayThrough(graph: IndoorGraph, space: number): boolean {
  return isPassage(graph, space) && graph.venue.partitions[space]?.through !== false;
}

/** The venue's own hours. Those that cannot be read count as open. */
export function readHours(graph: IndoorGraph): VenueHours {
  const byText = new Map<string, Hours | undefined>();
  const groups = new Map<Hours, Passages>();
  const read = (text?: string): Hours | undefined => {
    if (text !== undefined && !byText.has(text)) byText.set(text, parseHours(text));
    return text === undefined ? undefined : byText.get(text);
  };
  const groupOf = (hours: Hours): Passages => {
    if (!groups.has(hours)) groups.set(hours, { id: groups.size, hours, doors: [], spaces: [], moved: [] });
    return groups.get(hours) as Passages;
  };
  const doors = graph.venue.doors.map(({ openingHours }) => read(openingHours));
  const spaces = graph.spaces.map(({ openingHours }) => read(openingHours));
  doors.forEach((hours, door) => hours && groupOf(hours).doors.push(door));
  spaces.forEach((hours, space) => hours && isWayThrough(graph, space) && groupOf(hours).spaces.push(space));
  return { doors, spaces, passages: [...groups.values()], byText };
}

function unreadable(text: string, field: string): TikrqError {
  const fix =
    'Write them as OpenStreetMap does, such as "Mo-Fr 09:00-18:00; Sa 10:00-14:00", "24/7" or "off".';
  return new TikrqError('invalid-query', `The hours ${quote(text)} cannot be read.`, fix, { field });
}

/** The venue's hours with a query's own in their place. It copies only the groups that these change. */
export function replaceHours(
  graph: IndoorGraph,
  own: VenueHours,
  replacements: Readonly<Record<string, string>>,
): VenueHours {
  const replaced = { doors: own.doors.slice(), spaces: own.spaces.slice(), byText: own.byText };
  const read = new Map<string, Hours>();
  const left = new Map<Hours | undefined, string[]>();
  const added = new Map<Hours, Passages>();
  for (const [id, text] of Object.entries(replacements)) {
    const space = graph.spaceIndex.get(id);
    const number = space ?? graph.doorIndex.get(id);
    if (number === undefined) throw unknownId(graph, id, `hours[${quote(id)}]`);
    const hours = own.byText.get(text) ?? read.get(text) ?? parseHours(text);
    if (!hours) throw unreadable(text, `hours[${quote(id)}]`);
    read.set(text, hours);
    const kind = space === undefined ? 'doors' : 'spaces';
    const before = own[kind][number];
    replaced[kind][number] = hours;
    if (hours === before || (space !== undefined && !isWayThrough(graph, space))) continue;
    if (!left.has(before)) left.set(before, []);
    left.get(before)?.push(id);
    const group = added.get(hours) ?? { id: undefined, hours, doors: [], spaces: [], moved: [] };
    group[kind].push(number);
    group.moved.push(id);
    added.set(hours, group);
  }
  const kept = own.passages.map((group) => {
    const { hours, doors, spaces } = group;
    const moved = left.get(hours);
    if (!moved) return group;
    return {
      ...group,
      doors: doors.filter((door) => replaced.doors[door] === hours),
      spaces: spaces.filter((space) => replaced.spaces[space] === hours),
      moved,
    };
  });
  return { ...replaced, passages: [...kept, ...added.values()] };
}

/**
 * Names a set of shut passages: the venue's own groups, and the exceptions to them. A door or space that is shut by its
 * old hours and by its new ones is no exception, so new hours reuse the tables of the old wherever the two agree.
 */
export function keyOfShut(shut: readonly Passages[]): (number | string)[] {
  const exceptions = new Set<string>();
  for (const { moved } of shut) for (const id of moved) if (!exceptions.delete(id)) exceptions.add(id);
  return [...shut.flatMap(({ id }) => id ?? []), ...[...exceptions].sort()];
}
