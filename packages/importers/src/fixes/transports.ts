import { quote, type Door, type Transport } from '@tikrq/indoor-graph';
import { unique } from '../collections.js';
import { TRANSPORT_DEFAULTS } from '../plan/write/assemble.js';
import { floorAt, millimetres } from './doors.js';
import { Misfit, type EditedVenue } from './edited-venue.js';
import type { FixOf } from './fix.js';

/** Metres within which a transport that is there already is the one that a fix makes. */
const THERE = 0.1;

export function joinLevels(venue: EditedVenue, fix: FixOf<'join levels'>): void {
  const kind = fix.by === 'lift' ? 'elevator' : fix.by;
  const ends = [fix.at, fix.to].map((position) => {
    const spot = venue.locate(position);
    const floor = floorAt(venue, spot);
    if (!floor) throw new Misfit(`There is no floor at its position on level ${quote(spot.level)}.`);
    return { ...floor, level: spot.level };
  });
  const isThere = venue.transports.some(
    (other) => other.kind === kind && ends.every((end) => venue.nearest(venue.doorsOf(other.id), end, THERE)),
  );
  if (isThere) return;
  const id = venue.freeId(fix.id ?? `${fix.by}:${ends[0].level}-${ends[1].level}`);
  venue.transports.push({
    id,
    kind,
    name: fix.name,
    ...TRANSPORT_DEFAULTS[kind],
    properties: { fixed: true },
  });
  ends.forEach(({ id: floor, level, point }, i) =>
    venue.doors.push({
      id: venue.freeId(`${id}:door`),
      level,
      ...millimetres(point),
      connects: i ? [id, floor] : [floor, id],
      oneWay: fix.oneWay || undefined,
      properties: { fixed: true },
    }),
  );
}

function turn(door: Door, { id }: Transport, way: 'in' | 'out' | 'both'): Door {
  const floor = door.connects.find((side) => side !== id) as string;
  return {
    ...door,
    connects: way === 'out' ? [id, floor] : [floor, id],
    oneWay: way === 'both' ? undefined : true,
  };
}

/** One-way doors cannot keep a ride over several levels from going back, so each flight becomes a transport. */
function splitFlights(venue: EditedVenue, transport: Transport, doors: Door[], levels: string[]): void {
  const on = (level: string): Door[] => doors.filter((door) => door.level === level);
  venue.doors = venue.doors.filter((door) => !doors.includes(door));
  levels.slice(1).forEach((level, i) => {
    const flight = i ? { ...transport, id: venue.freeId(transport.id) } : transport;
    if (i) venue.transports.push(flight);
    for (const door of [...on(levels[i]), ...on(level)]) {
      const connects = door.connects.map((side) =>
        side === transport.id ? flight.id : side,
      ) as Door['connects'];
      venue.doors.push(
        turn({ ...door, id: venue.freeId(door.id), connects }, flight, door.level === level ? 'out' : 'in'),
      );
    }
  });
}

export function setDirection(venue: EditedVenue, { id, at, direction }: FixOf<'set direction'>): void {
  const transport = venue.findTransport(id, at);
  const doors = venue.doorsOf(transport.id);
  if (direction === 'up' || direction === 'down') {
    const levels = unique(doors.map(({ level }) => level)).sort(
      (a, b) => venue.ordinal(a) - venue.ordinal(b),
    );
    if (levels.length < 2)
      throw new Misfit(`${quote(transport.id)} stays on one level. Give "from here" or "to here".`);
    return splitFlights(venue, transport, doors, direction === 'up' ? levels : levels.reverse());
  }
  const here = at && venue.nearest(doors, venue.locate(at), Infinity);
  for (const door of doors) {
    const boards = (door === here) === (direction === 'from here');
    Object.assign(door, turn(door, transport, direction === 'both' ? direction : boards ? 'in' : 'out'));
  }
}
