import type { Door, Venue } from '@tikrq/indoor-graph';
import { ALWAYS, firstChance, readHours, type Hours } from './hours.js';
import { normal, relevances, type Errand } from './matching.js';
import type { Place, Query } from './query.js';
import { isPartition, leadsInto, leadsOutOf, pointOf, Site, type Space, type Spot } from './site.js';

/** One step across a space. */
export interface Move {
  /** Null: from the source. */
  from: Door | null;
  via: Space;
  /** Null: to the route's end. */
  to: Door | null;
  /** Present if the step is a stop: the errands that it serves. */
  errands?: readonly Errand[];
}

/** What a move takes, whenever it is made. */
export interface Timing {
  door: Hours;
  space: Hours;
  /** The wait and stays of a stop, which must fit the space's hours. */
  duration: number;
  /** Walking or riding, and then the queue at the door. */
  travel: number;
  queue: number;
  notBefore: number;
  notAfter: number;
}

/** When a move that one is ready for at `now` can begin; infinite if not within a day. */
export function startOf({ door, space, duration, notBefore, notAfter }: Timing, now: number): number {
  const ready = Math.max(now, notBefore);
  const start = door === ALWAYS && space === ALWAYS ? ready : firstChance(ready, door, space, duration);
  return start <= notAfter + 1e-9 ? start : Infinity;
}

/** Which single steps a query allows, and how long each takes. The solver and the route checker both ask here. */
export class Rules {
  readonly site: Site;
  readonly source: Spot;
  /** None if the route ends at its last stop. */
  readonly targets: Spot[];
  private readonly query: Query;
  private readonly hours = new Map<string, Hours>();

  constructor(venue: Venue, query: Query) {
    this.site = Site.of(venue);
    this.query = query;
    this.source = this.site.locate(query.source);
    this.targets = this.listTargets(query.target).map((place) => this.site.locate(place));
  }

  private listTargets(target: Query['target']): readonly Place[] {
    if (target === undefined || target === null) return [];
    if (typeof target === 'string' || 'level' in target) return [target];
    if ('anyOf' in target) return target.anyOf;
    const { venue } = this.site;
    return relevances(venue, normal(target.nearest)).flatMap((relevance, p) =>
      relevance === 1 ? [venue.partitions[p].id] : [],
    );
  }

  /** Why the move is not allowed at any time, if it is not. */
  fault(move: Move): string | undefined {
    return (
      this.linkFault(move) ?? this.spaceFault(move) ?? this.doorFault(move.from) ?? this.doorFault(move.to)
    );
  }

  timing(move: Move): Timing {
    const { from, via, to, errands = [] } = move;
    return {
      door: from ? this.hoursOf(from) : ALWAYS,
      space: isAccess(move) ? ALWAYS : this.hoursOf(via),
      duration: move.errands ? errands.reduce((sum, { stay }) => sum + stay, this.waitOf(via)) : 0,
      travel: this.travel(move),
      queue: to ? this.waitOf(to) : 0,
      notBefore: Math.max(0, ...errands.map(({ notBefore }) => notBefore)),
      notAfter: Math.min(...errands.map(({ notAfter }) => notAfter)),
    };
  }

  private linkFault({ from, via, to, errands }: Move): string | undefined {
    if (!from && via !== this.source.partition) return `the source is in ${this.source.partition.id}`;
    if (from && !leadsInto(from, via)) return `door ${from.id} does not lead into ${via.id}`;
    if (to && !leadsOutOf(to, via)) return `door ${to.id} does not lead out of ${via.id}`;
    if (to && to === from && !errands) return `it goes in and out by ${to.id} without a stop`;
    const ends = this.targets.map(({ partition }) => partition.id);
    if (!to && ends.length && !ends.includes(via.id)) return `the target is in ${ends.join(' or ')}`;
    if (!to && !ends.length && !errands) return 'a route with no target ends at a stop';
    return undefined;
  }

  private spaceFault(move: Move): string | undefined {
    const { via, errands } = move;
    const { closed = [], avoid = [], stepFree } = this.query;
    if (isAccess(move)) return undefined;
    if (closed.includes(via.id)) return `${via.id} is closed`;
    if (isPartition(via))
      return via.through === false && !errands ? `${via.id} is no way through` : undefined;
    if (errands) return `${via.id} is a transport, not a stop`;
    if (avoid.includes(via.kind)) return `${via.kind} is to be avoided`;
    return stepFree && ['stairs', 'escalator'].includes(via.kind) ? `${via.id} is not step-free` : undefined;
  }

  private doorFault(door: Door | null): string | undefined {
    if (door && this.query.closed?.includes(door.id)) return `door ${door.id} is closed`;
    return door?.stepFree === false && this.query.stepFree ? `door ${door.id} is not step-free` : undefined;
  }

  private travel({ from, via, to }: Move): number {
    const { walkingSpeed = 5000 / 3600 } = this.query;
    if (!isPartition(via)) {
      // Sources and targets lie in partitions, so a ride has both its doors.
      return this.waitOf(via) + this.site.ride(via, from as Door, to as Door) / (via.speed ?? walkingSpeed);
    }
    if (from && from === to) return this.site.roundTrip(via, from) / walkingSpeed;
    const ends = to
      ? [pointOf(to)]
      : this.targets.filter(({ partition }) => partition === via).map(({ point }) => point);
    const start = from ? pointOf(from) : this.source.point;
    return ends.length && Math.min(...ends.map((end) => this.site.walk(via, start, end))) / walkingSpeed;
  }

  private waitOf({ id, waitTime = 0 }: Door | Space): number {
    return this.query.waits?.[id] ?? waitTime;
  }

  private hoursOf(item: Door | Space): Hours {
    const { departAt } = this.query;
    const openingHours = this.query.hours?.[item.id] ?? item.openingHours;
    if (departAt === undefined || openingHours === undefined) return ALWAYS;
    const hours = this.hours.get(openingHours) ?? readHours(openingHours, departAt, this.site.venue.holidays);
    this.hours.set(openingHours, hours);
    return hours;
  }
}

/** One may always leave the source's partition and enter the target's, though not always stop there. */
function isAccess({ from, to, errands }: Move): boolean {
  return !errands && (!from || !to);
}
