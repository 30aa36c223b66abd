import type { Keyword, Query } from '@tikrq/planner';
import { fullKeyword } from '@tikrq/variants';
import { kind, texts } from '../language/language.js';
import { capital } from '../language/wording.js';
import type { Store } from './store.js';

const MOST_NAMED = 2;

/** A place, door or transport as a visitor knows it: by its name, else by its kind and level. Other text stays as it is. */
export function nameOfId({ opened: { venue }, map }: Store, id: string): string {
  const hasId = (one: { id: string }): boolean => one.id === id;
  const [place, door, transport] = [
    venue.partitions.find(hasId),
    venue.doors.find(hasId),
    venue.transports?.find(hasId),
  ];
  const name = (place ?? transport)?.name;
  if (name) return name;
  if (transport) return capital(kind(transport.kind));
  if (door) return `${capital(kind('door'))} (${map.levelName(door.level)})`;
  if (!place) return id;
  return `${place.category ? capital(kind(place.category)) : texts()[place.kind]} (${map.levelName(place.level)})`;
}

/** The named place that a door leads into: a room before a hallway. Undefined for any other id. */
export function placeBehind({ graph }: Store, id: string): string | undefined {
  const door = graph.venue.doors[graph.doorIndex.get(id) ?? -1];
  const sides =
    door?.connects.toReversed().map((side) => graph.spaces[graph.spaceIndex.get(side) as number]) ?? [];
  const named = sides.filter(({ name }) => name);
  return (named.find(({ kind: own }) => own !== 'hallway') ?? named.at(0))?.name;
}

export function nameOfPlace(store: Store, place: Query['target']): string {
  if (!place) return '';
  const words = texts();
  if (typeof place === 'string') return nameOfId(store, place);
  if ('nearest' in place) return words.nearest(kind(place.nearest));
  if ('anyOf' in place) return place.anyOf.map((each) => nameOfPlace(store, each)).join(words.or);
  const { partitions } = store.opened.venue;
  const name = 'x' in place && partitions[store.locator.find(place.level, [place.x, place.y]) ?? -1]?.name;
  return name ? words.pointIn(name) : words.pointOn(store.map.levelName(place.level));
}

/** The places that an errand rules out, in words. Empty if there are none. */
export function leftOut(store: Store, keyword: Keyword): string {
  const { chip, comma } = texts();
  const names = [...new Set(fullKeyword(keyword).notAt?.map((id) => nameOfId(store, id)))];
  return names.length
    ? chip.notAt(names.slice(0, MOST_NAMED).join(comma) + (names.length > MOST_NAMED ? '…' : ''))
    : '';
}
