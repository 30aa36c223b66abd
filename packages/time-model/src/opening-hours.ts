import type { Clock, Hours } from './hours/index.js';
import type { Passages, VenueHours } from './venue-hours.js';

const LONGEST_WAIT = 24 * 3600;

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

  /** The hours of a door or space on this trip, by its number. Undefined if it is always open. */
  of(kind: 'doors' | 'spaces', number: number): Hours | undefined {
    return this.hours[kind][number];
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
