import { DAY } from './calendar.js';
import { COMMENT, parseHours, readClauses, SEPARATOR, STATE } from './parse.js';
import { Scanner } from './scanner.js';
import { DAY_OFFSET, EASTER, HOLIDAY, MONTH, NTH, WEEK, YEARS } from './selectors.js';

/** One rule of opening hours, for programs that rewrite them. */
export interface HoursRule {
  /** What stands before the rule: `;` replaces, `,` adds and `||` falls back. The first rule has `;`. */
  separator: string;
  /** The rule as it is written. */
  text: string;
  /** Its days and times as they are written, without its state or comment. */
  selector: string;
  state: 'open' | 'closed' | 'by appointment';
  hasDays: boolean;
  hasTimes: boolean;
  runsPastMidnight: boolean;
  /** The kinds of holiday that it names. */
  holidays: ('PH' | 'SH')[];
  /**
   * Holidays apart, `weekly` rules need only the weekday to be evaluated, and `yearly` ones also the day of the year.
   * `irregular` ones name a year, a week, Easter or an offset in days.
   */
  recurrence: 'weekly' | 'yearly' | 'irregular';
}

interface Token {
  pattern: RegExp;
  /** Where it starts and ends in the trimmed text. */
  start: number;
  end: number;
}

/** Keeps the tokens that the parser takes, so that the parser itself, which every planner carries, need not. */
class RecordingScanner extends Scanner {
  /** The tokens of each rule, with the separator that ends it. */
  readonly rules: Token[][] = [[]];
  private readonly length: number;

  constructor(text: string) {
    // Only the dotted capital I grows in lower case, which would shift the positions.
    super(text.replaceAll('İ', 'I'));
    this.length = this.rest.length;
  }

  override take(pattern: RegExp): RegExpExecArray | null {
    const start = this.length - this.rest.length;
    const match = super.take(pattern);
    if (match) this.rules[this.rules.length - 1].push({ pattern, start, end: start + match[0].length });
    if (match && pattern === SEPARATOR) this.rules.push([]);
    return match;
  }
}

/** The rules of OpenStreetMap `opening_hours`, as `parseHours` reads them. Undefined for text that it does not read. */
export function splitHours(hours: string): HoursRule[] | undefined {
  if (!parseHours(hours)) return undefined;
  const text = hours.trim();
  const scanner = new RecordingScanner(text);
  return readClauses(scanner).map(({ separator, days, spans, open, byAppointment }, index) => {
    const tokens = scanner.rules[index];
    const find = (...patterns: RegExp[]): Token | undefined =>
      tokens.find(({ pattern }) => patterns.includes(pattern));
    const upTo = (token: Token | undefined): string => text.slice(tokens[0].start, token?.start).trim();
    const isIrregular =
      find(YEARS, WEEK, EASTER, DAY_OFFSET) ??
      // A month's token starts with the year, where it has one.
      tokens.find(({ pattern, start }) => pattern === MONTH && /\d/.test(text[start]));
    return {
      separator,
      text: upTo(find(SEPARATOR)),
      selector: upTo(find(STATE, COMMENT, SEPARATOR)),
      state: byAppointment ? 'by appointment' : open ? 'open' : 'closed',
      hasDays: days !== undefined,
      hasTimes: spans.length > 0,
      runsPastMidnight: spans.some(([, to]) => to > DAY),
      holidays: tokens
        .filter(({ pattern }) => pattern === HOLIDAY)
        .map(({ start, end }) => text.slice(start, end).toUpperCase() as 'PH' | 'SH'),
      recurrence: isIrregular ? 'irregular' : find(MONTH, NTH) ? 'yearly' : 'weekly',
    };
  });
}
