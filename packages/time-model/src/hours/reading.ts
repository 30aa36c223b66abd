// A reading is what a venue's wall clock shows, as `2026-12-21T17:30`. An instant is seconds since 1970.
import { quote, TikrqError } from '@tikrq/indoor-graph';
import { DAY, formatWall } from './calendar.js';
import type { Zone } from './zone.js';

const READING = /^(\d{4}-\d\d-(\d\d)T\d\d:\d\d)(?:(:\d\d)(\.\d+)?)?([+-]\d\d:\d\d)?$/;
const MICROSECONDS = 1e6;

function formatOffset(seconds: number): string {
  return (seconds < 0 ? '-' : '+') + formatWall(Math.abs(seconds)).slice(11, 16);
}

/** The instants at which the clock shows a time: two in the hour that autumn repeats, otherwise one. */
export function instantsOf(zone: Zone, wall: number): number[] {
  const first = zone.instant(wall);
  const second = wall - zone.offset(wall + DAY);
  return second > first && second + zone.offset(second) === wall ? [first, second] : [first];
}

/** An offset is taken only where it tells two equal readings apart. Anywhere else it is likely the caller's own zone. */
export function readLocal(text: string, zone: Zone, field?: string): { instant: number; fraction: number } {
  const refuse = (expected: string): never => {
    const fix = "Write the venue's own time, with no zone, as 2026-12-21T17:30.";
    throw new TikrqError('invalid-query', `${quote(text)} is not ${expected}.`, fix, { field });
  };
  const [, minute, day, second = '', fraction = 0, offset] =
    READING.exec(text) ?? refuse('a local date and time');
  const wall = new Date(`${minute}${second}Z`);
  // Engines roll 30 February and 24:00 over to another day.
  if (wall.getUTCDate() !== +day) refuse('a date and time that exists');
  const instants = instantsOf(zone, wall.getTime() / 1000);
  const hasOffset = (at: number): boolean => instants.length > 1 && formatOffset(zone.offset(at)) === offset;
  const instant = offset ? (instants.find(hasOffset) ?? refuse('a local date and time')) : instants[0];
  return { instant, fraction: Number(fraction) };
}

export function wallClock(zone: Zone, instant: number): string {
  return formatWall(instant + zone.offset(instant));
}

/** The reading that `readLocal` takes back to `later` seconds after an instant, to the microsecond. */
export function exactReading(zone: Zone, instant: number, later = 0): string {
  const micros = Math.round(later * MICROSECONDS);
  const seconds = Math.floor(micros / MICROSECONDS);
  const fraction = ((micros - seconds * MICROSECONDS) / MICROSECONDS).toFixed(6).replace(/^0|\.?0+$/g, '');
  const at = instant + seconds;
  const offset = zone.offset(at);
  return wallClock(zone, at) + fraction + (zone.instant(at + offset) === at ? '' : formatOffset(offset));
}
