import { TikrqError, type Trip, type Venue } from '@tikrq/indoor-graph';
import type { Action, Instruction, Phrases, RouteOptions } from './instruction.js';
import { chooseLanguage } from './languages/choose.js';
import { clockOf, Narrator } from './narrator.js';
import { passages } from './passages.js';
import { nameOf, Site } from './site.js';

/** Passages after a ride in which to look for where it leads. */
const LOOK_AHEAD = 4;

export interface DirectionsOptions extends RouteOptions {
  /** Sentences of your own. Those left out are in `language`. */
  phrases?: Partial<Phrases>;
  /** The way that the walker is going at the start, in degrees anticlockwise from east. The first walk then says which way to turn. */
  facing?: number;
}

function inWords(action: Action, own: Partial<Phrases>, phrases: Phrases): Instruction {
  const phrase = (own[action.kind] ?? phrases[action.kind]) as (action: Action) => string;
  return { ...action, text: phrase(action) };
}

/** What to do, in order, to follow one of a trip's routes. A trip with no route has no instructions. */
export function directions(venue: Venue, trip: Trip, options: DirectionsOptions = {}): Instruction[] {
  const { route: index = 0, phrases: own = {} } = options;
  const { phrases } = chooseLanguage(options.language);
  const { source, routes } = trip;
  const route = routes[index];
  if (!route) {
    if (index === 0) return [];
    const fix = routes.length ? `Give a whole number from 0 to ${routes.length - 1}.` : 'The trip has none.';
    throw new TikrqError('invalid-argument', `There is no route ${index}.`, fix, { field: 'route' });
  }
  const site = Site.of(venue);
  const target = route.target ?? trip.target;
  const levelName = own.level ?? phrases.level;
  const narrator = new Narrator(site, source.level, levelName);
  narrator.tell({
    kind: 'start',
    ...narrator.here([source.x, source.y]),
    name: nameOf(site.partition(source.partition)),
    levelName: levelName(site.signedLevel(source.level, site.partition(source.partition))),
    ...(route.skipped?.length && { skipped: route.skipped }),
  });
  if (options.facing !== undefined) narrator.setOff(options.facing);
  const all = passages(site, { source, target }, route);
  all.forEach((passage, i) => narrator.follow(passage, all.slice(i + 1, i + 1 + LOOK_AHEAD)));
  if (target) {
    const name = nameOf(site.partition(target.partition));
    const clock = clockOf(route.arriveAt);
    narrator.tell({ kind: 'arrive', ...narrator.here([target.x, target.y]), name, clock }, { name });
  }
  return narrator.actions.map((action) => inWords(action, own, phrases));
}
