import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { isByAppointment } from './appointment.js';
import { DAY } from './calendar.js';
import type { Hours, Rule, Span } from './rules.js';
import { demand, Scanner, UNREADABLE } from './scanner.js';
import { readDays, type DayTest } from './selectors.js';

const ALL_DAY: Span = [0, DAY];

export const STATE = /^(?:open|closed|off|unknown)\b/;
export const COMMENT = /^"([^"]*)"/;
export const SEPARATOR = /^(?:;|,|\|\|)/;

/** `09:00-17:00`, `22:00-02:00`, `22:00-26:00`. An open end promises no more than its last time, or midnight. */
function readSpan(scanner: Scanner): Span | undefined {
  if (scanner.take(/^24\/7/)) return ALL_DAY;
  const match = scanner.take(/^(\d\d?):([0-5]\d)\s*(?:-\s*(\d\d?):([0-5]\d)\+?|\+)/);
  if (!match) return undefined;
  const [, fromHour, fromMinute, toHour = '24', toMinute = '00'] = match;
  const [from, to] = [+fromHour * 3600 + +fromMinute * 60, +toHour * 3600 + +toMinute * 60];
  demand(from <= DAY && to <= 2 * DAY);
  // "9:00-5:00" and "1:00-5:00" are more likely on a twelve-hour clock than at dawn. "11:00-2:00" is a late night.
  const lateNight = fromHour.length === 2 && +toHour <= 3;
  demand(to > from || !/^[1-9]$/.test(toHour) || +fromHour > 12 || lateNight);
  demand(!/^[1-6]$/.test(fromHour) || +toHour >= 12);
  return [from, to > from ? to : to + DAY];
}

/** One rule as it is written, before the rules round it give it a meaning. */
export interface Clause {
  /** What stands before it. The first rule has `;`. */
  separator: string;
  days?: DayTest;
  /** Empty: the whole day. */
  spans: Span[];
  open: boolean;
  byAppointment: boolean;
}

export function readClauses(scanner: Scanner): Clause[] {
  const clauses: Clause[] = [];
  let informative = false;
  for (let separator = ';'; ;) {
    const days = readDays(scanner);
    const spans = scanner.list(() => readSpan(scanner));
    const state = scanner.take(STATE)?.[0];
    const comment = scanner.take(COMMENT)?.[1];
    const open = state !== 'closed' && state !== 'off';
    const complete = spans.length || state || comment !== undefined;
    demand(days || complete);
    informative ||= Boolean(days || spans.length || (state && state !== 'unknown'));
    const byAppointment = open && !!comment && isByAppointment(comment, spans.length > 0);
    clauses.push({ separator, days, spans, open, byAppointment });
    const next = scanner.take(SEPARATOR)?.[0];
    if (scanner.done) break;
    // "PH,Dec 25 off" is meant as one list, but by the grammar would open on holidays.
    demand(next && (complete || next !== ',') && (separator !== '||' || (open && next === '||')));
    separator = next;
  }
  demand(informative);
  return clauses;
}

function rulesOf(clauses: Clause[]): Rule[] {
  const rules: Rule[] = [];
  const hasOpenHours = clauses.some(({ open, byAppointment }) => open && !byAppointment);
  for (const { separator, days, spans, open, byAppointment } of clauses) {
    // Times alone replace other times alone, but add to a rule that names its days.
    const overrides = open && separator === ';' && Boolean(days || !rules.at(-1)?.days);
    if (byAppointment && hasOpenHours) {
      // Its times count as closed, but it still replaces what earlier rules said of the days that it names.
      if (overrides && days) rules.push({ days, spans: [ALL_DAY], open: false, overrides });
    } else if (open || separator !== '||') {
      // A fallback speaks only of times that are closed so far, so one that says "closed" changes nothing.
      rules.push({ days, spans: spans.length ? spans : [ALL_DAY], open, overrides });
    }
  }
  // "PH off" alone tells when a place is closed, not that it never opens.
  if (rules.every(({ open, days, spans }) => !open && (days || spans[0] !== ALL_DAY))) {
    rules.unshift({ days: undefined, spans: [ALL_DAY], open: true, overrides: true });
  }
  return rules;
}

/**
 * Reads OpenStreetMap `opening_hours`. Undefined for text that it cannot read with certainty, such as times of
 * sunset. A time whose state is `unknown`, or only a comment, counts as open. Where other rules give open hours, a
 * time that is only "by appointment" counts as closed.
 */
export function parseHours(text: string): Hours | undefined {
  if (text.length > VENUE_LIMITS.textLength) return undefined;
  try {
    const rules = rulesOf(readClauses(new Scanner(text)));
    const alwaysOpen = rules.every(({ open, spans: [[from, to]] }) => open && from === 0 && to >= DAY);
    return { rules, alwaysOpen: alwaysOpen && rules.some(({ days }) => !days) };
  } catch (error) {
    if (error === UNREADABLE) return undefined;
    throw error;
  }
}
