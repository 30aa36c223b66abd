import { splitHours } from '@tikrq/time-model';
import { joinRules } from './combine.js';
import { formatRange, type TimeRange } from './times.js';

const HOUR = 60;
const NOON = 12 * HOUR;
const DAY = 24 * HOUR;
const RANGE = /(\d\d?):(\d\d)\s*-\s*(\d\d?):(\d\d)/g;

/** What a range means if its writer thought in twelve hours. `before` and `after` are its neighbours in its rule. */
function onTwelveHourClock(
  [from, to]: TimeRange,
  before?: TimeRange,
  after?: TimeRange,
): TimeRange | undefined {
  // "09:00-12:00,02:00-06:00": a second shift does not start before the first.
  const isAfternoon = ([start, end]: TimeRange, previous: number): boolean =>
    start >= HOUR && start < previous && previous <= NOON && end > start && end < NOON;
  if (before && isAfternoon([from, to], before[0])) return [from + NOON, to + NOON];
  if (to > from || from < 7 * HOUR || from >= 13 * HOUR || to >= NOON) return undefined;
  // "10:00-10:00" and "09:00-05:00". An end before five may be a bar's, unless another shift follows.
  const hasLaterShift = after !== undefined && (isAfternoon(after, from) || after[0] >= to + NOON);
  return to >= 5 * HOUR || (to >= HOUR && hasLaterShift) ? [from, to + NOON] : undefined;
}

/** Open for 17 hours or more, and until three or later on the next day. */
function isDoubtful([from, to]: TimeRange): boolean {
  return to <= from && to >= 3 * HOUR && to + DAY - from >= 17 * HOUR;
}

/**
 * Mends times that are valid on a 24-hour clock, but were surely meant on one of twelve. If the writer gave am or pm,
 * nothing is changed. `doubt` completes a sentence that starts with the hours as they were typed.
 */
export function mendTwelveHourSlips(hours: string, hasAmOrPm: boolean): { hours: string; doubt?: string } {
  let [isMended, doubtful]: [boolean, TimeRange | undefined] = [false, undefined];
  const rules = (splitHours(hours) ?? []).map((rule) => {
    if (rule.state === 'closed') return rule;
    const ranges = Array.from(rule.selector.matchAll(RANGE), ([, h, m, toH, toM]): TimeRange => [
      +h * HOUR + +m,
      +toH * HOUR + +toM,
    ]);
    let index = -1;
    const selector = rule.selector.replace(RANGE, (typed) => {
      const range = ranges[++index];
      const meant = hasAmOrPm ? undefined : onTwelveHourClock(range, ranges[index - 1], ranges[index + 1]);
      if (meant) isMended = true;
      else if (isDoubtful(range)) doubtful ??= range;
      return meant ? formatRange(meant) : typed;
    });
    return { ...rule, text: selector + rule.text.slice(rule.selector.length) };
  });
  if (isMended) {
    const mended = joinRules(rules);
    const doubt = `are read on a twelve-hour clock, as "${mended}". For a night, count on past 24:00, as in 10:00-29:00.`;
    return { hours: mended, doubt };
  }
  if (!doubtful) return { hours };
  const [from, to] = doubtful as TimeRange;
  const doubt = `are used as they stand, with ${formatRange([from, to])} open all night. If that is meant, write ${formatRange([from, to + DAY])}.`;
  return { hours, doubt };
}
