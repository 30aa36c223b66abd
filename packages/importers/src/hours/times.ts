import { UNTIL } from './words.js';

const NOON = 12 * 60;
const MIDNIGHT = 24 * 60;
const CLOCK = String.raw`(?:(?:12 ?)?(?:noon|midday|midnight)|\d\d?(?:[:.h][0-5]\d(?::00)?|[0-5]\d)?(?: ?(?:[ap]\.?m\.?|uhr|uur|hrs?|h)|[ap])?)`;

/** `9-17`, `9.30–17.00`, `0900-1700`, `9h à 18h30`, `6:30 am to 12:30 am`, `noon - midnight`. */
export const TIME_RANGE = String.raw`(${CLOCK})${UNTIL}(${CLOCK})(?![a-z\d])`;

/** Minutes from midnight. An end that is not after its start is on the next day. */
export type TimeRange = [from: number, to: number];

interface Time {
  minutes: number;
  /** `either`: written as on a twelve-hour clock, but with no am or pm. */
  clock: 'twelve' | 'twenty-four' | 'either';
}

function readTime(text: string): Time {
  if (/noon|mid/.test(text)) return { minutes: text.endsWith('night') ? 0 : NOON, clock: 'twelve' };
  const [, hour, minute = '0', suffix] = /^(\d\d?)(?:[:.h]?(\d\d)(?::00)?)?(?!\d) ?([ap]?)/.exec(text) ?? [];
  const minutes = +hour * 60 + +minute;
  if (suffix && +hour > 12) return { minutes: suffix === 'p' ? minutes : NaN, clock: 'twenty-four' };
  if (suffix) return { minutes: (minutes % NOON) + (suffix === 'p' ? NOON : 0), clock: 'twelve' };
  return { minutes, clock: +hour > 12 || /^0|[hu]/.test(text) ? 'twenty-four' : 'either' };
}

/** The first time after `from` at which a twelve-hour dial shows `minutes`. */
function nextOnDial(from: number, minutes: number): number {
  return (from + ((minutes - from + MIDNIGHT) % NOON || NOON)) % MIDNIGHT;
}

/** Reads the ranges of one text. It remembers whether the writer uses a twelve-hour clock. */
export class TimeReader {
  private twelveHour = false;

  /** Undefined for a time that does not exist, or could be by day or by night. `after`: the day's previous end. */
  read(fromText: string, toText: string, after = 0): TimeRange | undefined {
    const range = this.resolve(readTime(fromText), readTime(toText), after);
    return range && range[0] < MIDNIGHT && range[1] <= 30 * 60 ? [range[0], range[1] || MIDNIGHT] : undefined;
  }

  private resolve(from: Time, to: Time, after: number): TimeRange | undefined {
    const [start, end] = [from.minutes, to.minutes];
    const clocks = [from.clock, to.clock];
    this.twelveHour ||= clocks.includes('twelve');
    if (clocks.includes('twenty-four') || !clocks.includes('either')) return [start, end];
    if (from.clock === 'twelve') return [start, nextOnDial(start, end)];
    // "2-5pm" starts in the afternoon, "9-5pm" in the morning.
    if (to.clock === 'twelve')
      return [(nextOnDial(end, start) + (start % NOON === end % NOON ? 0 : NOON)) % MIDNIGHT, end];
    const afternoon = start < NOON && (start < after || start < 4 * 60);
    if (!afternoon && start < end) return start < 7 * 60 && end < NOON ? undefined : [start, end];
    // "9-5" ends in the afternoon, but "10-2" may be a bar's.
    if (!afternoon && end < 4 * 60 && !this.twelveHour) return undefined;
    this.twelveHour = true;
    const opening = start + (afternoon ? NOON : 0);
    return [opening, nextOnDial(opening, end)];
  }
}

export function formatTime(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

export function formatRange(range: TimeRange): string {
  return range.map(formatTime).join('-');
}

export function runsPastMidnight([from, to]: TimeRange): boolean {
  return to <= from || to > MIDNIGHT;
}

export function overlap(a: TimeRange, b: TimeRange): boolean {
  const end = (range: TimeRange): number => (runsPastMidnight(range) ? MIDNIGHT : range[1]);
  return a[0] < end(b) && b[0] < end(a);
}
