import type { IndoorGraph } from '@tikrq/indoor-graph';
import { parseHours, type Clock, type Hours } from './hours/index.js';

const LONGEST_WAIT = 24 * 3600;

/** Doors, and spaces that one can pass through, that share their hours. */
export interface Passages {
  id: number;
  hours: Hours;
  doors: number[];
  spaces: number[];
}

/** A venue's opening hours by door and space number. Hours that cannot be read count as open. */
export interface VenueHours {
  doors: (Hours | undefined)[];
  spaces: (Hours | undefined)[];
  passages: Passages[];
}

export function readHours(graph: IndoorGraph): VenueHours {
  const groups = new Map<string, Passages | undefined>();
  const group = (text?: string): Passages | undefined => {
    if (text === undefined) return undefined;
    if (!groups.has(text)) {
      const hours = parseHours(text);
      groups.set(text, hours && { id: groups.size, hours, doors: [], spaces: [] });
    }
    return groups.get(text);
  };
  const doors = graph.venue.doors.map(({ openingHours }, door) => {
    group(openingHours)?.doors.push(door);
    return group(openingHours)?.hours;
  });
  const spaces = graph.spaces.map(({ openingHours }, space) => {
    if (isPassage(graph, space) && graph.venue.partitions[space]?.through !== false)
      group(openingHours)?.spaces.push(space);
    return group(openingHours)?.hours;
  });
  const passages = [...groups.values()].filter(
    (g): g is Passages => !!g && g.doors.length + g.spaces.length > 0,
  );
  return { doors, spaces, passages };
}

/** Whether a space leads from one door to another. */
export function isPassage({ entrances, exits }: IndoorGraph, space: number): boolean {
  return entrances[space].some((entrance) => exits[space].some((exit) => exit !== entrance));
}

/** A stretch of time in which no passage opens or closes. */
export interface Spell {
  shut: Passages[];
  until: number;
  /** When the first of `shut` may open. */
  opening: number;
}

/** Opening hours as one trip meets them. Times are seconds since its departure. */
export class OpeningHours {
  readonly clock: Clock;
  /** Passages that stay shut until the horizon, and so can be treated as closures. */
  readonly shut: Passages[];
  readonly horizon: number;
  private readonly hours: VenueHours;

  constructor(hours: VenueHours, clock: Clock, horizon: number) {
    this.hours = hours;
    this.clock = clock;
    this.horizon = horizon;
    this.shut =
      horizon > LONGEST_WAIT
        ? []
        : hours.passages.filter((group) => clock.earliest(group.hours, 0, 0) >= horizon);
  }

  /** The passages that are shut at a time, and for how long nothing changes. */
  spellAt(time: number): Spell {
    const { clock, hours } = this;
    const spell: Spell = { shut: [], until: Infinity, opening: Infinity };
    for (const group of hours.passages) {
      let change = clock.openUntil(group.hours, time);
      if (change === time) {
        change = Math.min(clock.earliest(group.hours, time, 0), time + LONGEST_WAIT);
        spell.shut.push(group);
        spell.opening = Math.min(spell.opening, change);
      }
      spell.until = Math.min(spell.until, change);
    }
    return spell;
  }

  /**
   * The first moment from `time` at which the door is open and the space stays open for `duration`. Infinite if that
   * is over 24 hours away. A door or space of -1 sets no condition.
   */
  enter(door: number, space: number, time: number, duration: number): number {
    const doorHours = door < 0 ? undefined : this.hours.doors[door];
    const spaceHours = space < 0 ? undefined : this.hours.spaces[space];
    for (let at = time; at - time <= LONGEST_WAIT;) {
      const spaceOpen = spaceHours ? this.clock.earliest(spaceHours, at, duration) : at;
      at = doorHours && spaceOpen < Infinity ? this.clock.earliest(doorHours, spaceOpen, 0) : spaceOpen;
      if (at === spaceOpen && at - time <= LONGEST_WAIT) return at;
    }
    return Infinity;
  }

  /** A lower bound on `enter` for any arrival from `time` on. A later arrival may reach an opening that is too far off now. */
  soonest(space: number, time: number, duration: number): number {
    const hours = this.hours.spaces[space];
    if (!hours || time === Infinity) return time;
    const near = this.clock.earliest(hours, time, duration);
    return near < Infinity || this.horizon <= LONGEST_WAIT
      ? near
      : this.clock.nextOpening(hours, time, duration);
  }
}
