import { parseHours, splitHours, type Hours, type HoursRule } from '@tikrq/time-model';
import { unique } from '../collections.js';
import type { Work } from '../work.js';
import type { TimeRange } from './times.js';
import { ANY_DAY, weekOf, writeTimetable, yearDays, type Week } from './timetable.js';

// A venue holds one text of hours for each thing, so two are combined by working both out and writing the result.

const ALWAYS = '24/7';

interface ParsedHours {
  text: string;
  hours: Hours;
  rules: HoursRule[];
}

function parse(text: string): ParsedHours | undefined {
  const [hours, rules] = [parseHours(text), splitHours(text)];
  return hours && rules && { text, hours, rules };
}

function ifValid(text: string | undefined): string | undefined {
  return text !== undefined && parseHours(text) ? text : undefined;
}

export function joinRules(rules: readonly Pick<HoursRule, 'separator' | 'text'>[]): string {
  const spaced = (separator: string): string => (separator === '||' ? ' || ' : `${separator} `);
  return rules.map(({ separator, text }, i) => (i ? spaced(separator) : '') + text).join('');
}

/** The grammar lets no other rule follow a fallback. */
function hasFallback({ rules }: ParsedHours): boolean {
  return rules.some(({ separator }) => separator === '||');
}

function isWeekly({ rules }: ParsedHours): boolean {
  return rules.every(({ recurrence }) => recurrence === 'weekly');
}

/** A sweep over the ends of all ranges, which keeps the times at which at least `needed` of the two are open. */
function overlay(a: TimeRange[], b: TimeRange[], needed: 1 | 2): TimeRange[] {
  const bounds = unique([...a, ...b].flat()).sort((p, q) => p - q);
  const isOpen = (at: number): boolean =>
    [a, b].filter((ranges) => ranges.some(([from, to]) => from <= at && at < to)).length >= needed;
  const changes = bounds.filter((at) => isOpen(at) !== isOpen(at - 1));
  return changes.flatMap((to, i): TimeRange[] => (i % 2 ? [[changes[i - 1], to]] : []));
}

/** Combines two hours through their timetables. Undefined where a timetable cannot hold one of them, or the result. */
function combine(work: Work, operands: ParsedHours[], needed: 1 | 2): string | undefined {
  const rules = operands.flatMap((operand) => operand.rules);
  if (rules.some(({ recurrence }) => recurrence === 'irregular')) return undefined;
  const days = operands.every(isWeekly) ? [ANY_DAY] : yearDays();
  // Only a holiday's night can make the day after it differ from other days.
  const hasHolidayNight = rules.some((rule) => rule.runsPastMidnight && rule.holidays.includes('PH'));
  const cases = hasHolidayNight ? [false, true] : [false];
  const [first, second] = operands.map((operand) =>
    cases.map((afterHoliday): Week[] => {
      const always = isWeekly(operand) ? weekOf(work, operand.hours, ANY_DAY, afterHoliday) : undefined;
      return days.map((day) => always ?? weekOf(work, operand.hours, day, afterHoliday));
    }),
  );
  const result = first.map((weeks, n) =>
    weeks.map((week, day) => week.map((ranges, i) => overlay(ranges, second[n][day][i], needed))),
  );
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const kept = operands.find((operand, i) => isSame([first, second][i], result) && !hasFallback(operand));
  if (kept) return kept.text;
  return isSame(result[0], result.at(-1)) ? writeTimetable(days, result[0]) : undefined;
}

/** Closing rules at the end only take times away, whatever their dates, so they can be set aside and put back. */
function splitClosures(parsed: ParsedHours): { open: ParsedHours; closures: string[] } {
  if (hasFallback(parsed)) return { open: parsed, closures: [] };
  const end = 1 + parsed.rules.findLastIndex(({ state }) => state !== 'closed');
  const open = parse(joinRules(parsed.rules.slice(0, end)) || ALWAYS);
  return open
    ? { open, closures: parsed.rules.slice(end).map(({ text }) => text) }
    : { open: parsed, closures: [] };
}

/** The hours in which both are open: one of the two texts, if it says so. Undefined where they cannot be written. */
export function intersectHours(work: Work, a: string, b: string): string | undefined {
  const operands = [a, b].flatMap((text) => parse(text) ?? []);
  if (operands.length < 2) return undefined;
  if (operands.every(isWeekly)) return ifValid(combine(work, operands, 2));
  const parts = operands.map(splitClosures);
  const closures = unique(parts.flatMap((part) => part.closures));
  const opening = parts.map(({ open }) => open);
  const limiting = opening.filter(({ text }) => text !== ALWAYS);
  const canStand = limiting.length < 2 && !(closures.length && limiting.some(hasFallback));
  const open = canStand ? (limiting.at(0)?.text ?? ALWAYS) : combine(work, opening, 2);
  return ifValid(open && [open, ...closures].join('; '));
}

/** `base` with the one opening rule of `extra` added to it, whatever their dates. */
function withAdditionalRule(base: ParsedHours, extra: ParsedHours): string | undefined {
  const [{ state, hasDays, text }, another] = extra.rules;
  // Without an open rule of its own, `base` is open by default, and an added rule would end that.
  if (another || state !== 'open' || !base.rules.some((rule) => rule.state === 'open')) return undefined;
  // Times alone would join the list of times before them.
  const added = { separator: ',', text: hasDays ? text : `Mo-Su ${text}` };
  const joined = joinRules([...base.rules, added]);
  return splitHours(joined)?.length === base.rules.length + 1 ? joined : undefined;
}

/** The hours in which either is open. Undefined where they cannot be written. */
export function uniteHours(work: Work, a: string, b: string): string | undefined {
  const [first, second] = [a, b].map(parse);
  if (!first || !second) return undefined;
  return (
    ifValid(combine(work, [first, second], 1)) ??
    withAdditionalRule(first, second) ??
    withAdditionalRule(second, first)
  );
}

/**
 * The hours outside the condition of a restriction, such as `22:00-06:00; Su`. A condition lists times, so each open
 * rule closes its own and replaces no other, and a closed rule is an exception.
 */
export function hoursOutside(condition: string): string | undefined {
  const rules = splitHours(condition)?.map(({ selector, state, hasDays, hasTimes }) => {
    if (state !== 'closed') return { separator: ';', text: `${selector} off`.trim() };
    const text = [hasDays ? '' : 'Mo-Su', selector, hasTimes ? '' : '00:00-24:00'].filter(Boolean).join(' ');
    return { separator: ',', text };
  });
  // Closed rules alone name all the other times.
  const start = rules?.every(({ separator }) => separator === ',') ? 'off' : ALWAYS;
  return rules && ifValid(joinRules([{ separator: ';', text: start }, ...rules]));
}

/** `base` with the rules of `amendment` put after its ordinary week, and before its holidays, dates and fallbacks. */
export function amendHours(base: string, amendment: string): string | undefined {
  const [rules, added] = [splitHours(base), splitHours(amendment)];
  if (!rules || !added) return undefined;
  const isOrdinary = ({ separator, recurrence, holidays }: HoursRule): boolean =>
    separator !== '||' && recurrence === 'weekly' && !holidays.length;
  const weekEnds = 1 + rules.findLastIndex(isOrdinary);
  // An amendment that is itself about holidays or dates has the last word.
  const at =
    weekEnds && added.every(isOrdinary)
      ? weekEnds
      : 1 + rules.findLastIndex(({ separator }) => separator !== '||');
  return ifValid(joinRules(rules.toSpliced(at, 0, ...added)));
}
