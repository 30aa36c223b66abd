import { parseHours } from '@tikrq/time-model';
import { readTerms, type Days, type Term } from './terms.js';
import { formatRange, overlap, runsPastMidnight, type TimeRange } from './times.js';
import { DAY_NAMES, WEEKDAYS } from './words.js';

/** Room for seven days written out in full, twice a day. Each rule is compared with all before it. */
const LONGEST_TEXT = 600;

interface Rule extends Days {
  /** None: closed. */
  times: TimeRange[];
  /** Set off by a semicolon or a line break. */
  apart: boolean;
  byAppointment?: true;
}

function tidy(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u200b]/g, '')
    .replace(/[\p{Pd}−~至到]+/gu, '-')
    .replace(/星期/g, '周')
    .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '));
}

/** How many terms from `first` on go days, times, days… or times, days, times… within one sentence. */
function alternating(terms: Term[], first: number): number {
  let end = first + 1;
  while (
    terms[end] &&
    terms[end].gap !== ';' &&
    (terms[end].kind === 'days') !== (terms[end - 1].kind === 'days')
  ) {
    end++;
  }
  return end - first;
}

/** Pairs days with their times, whichever comes first. */
function pair(terms: Term[]): Rule[] | undefined {
  const rules: Rule[] = [];
  for (let i = 0; i < terms.length; i++) {
    const [term, next] = [terms[i], terms.at(i + 1)];
    const apart = term.gap === ';';
    const valueOf = (value: Term): Omit<Rule, keyof Days> => ({
      times: value.kind === 'times' ? value.times : [],
      apart,
      byAppointment: value.byAppointment,
    });
    if (term.kind === 'days') {
      // "Daily except Sunday 9-17": the times are those of the other days.
      const [closed, times] = [terms.at(i + 2), terms.at(i + 3)];
      if (next?.kind === 'except' && closed?.kind === 'days' && times?.kind === 'times') {
        terms.splice(i + 1, 3, times, next, closed);
        if (terms[i + 4]?.kind === 'times') return undefined;
        i--;
        continue;
      }
      if (!next || next.kind === 'days' || next.kind === 'except') return undefined;
      rules.push(...term.days.map((days) => ({ ...days, ...valueOf(next) })));
      i++;
    } else if (next?.kind === 'days' && alternating(terms, i) % 2 === 0) {
      rules.push(...next.days.map((days) => ({ ...days, ...valueOf(term) })));
      i++;
    } else if (term.kind === 'off' && term.byAppointment) {
      // With no days of its own, it is about the times that are closed already.
      continue;
    } else if (term.kind === 'except') {
      // "…, except Sunday 10-14" is a rule like any other, unless the days are a list that may hold a closed one.
      if (next?.kind !== 'days' || next.days.length > 1 || next.days[0].weekdays.length > 1) return undefined;
      next.gap = ';';
    } else if (terms.length === 1 || (term.kind === 'times' && (next?.kind !== 'days' || next.gap))) {
      // Times alone after a day's rule may be that day's, or every other day's.
      if (rules.some(({ times }) => times.length)) return undefined;
      rules.push({ weekdays: [], ...valueOf(term) });
    } else return undefined;
  }
  return rules;
}

/** The weekdays that a rule may touch, as bits. */
function dayBits({ weekdays }: Days): number {
  if (!weekdays.length || weekdays.includes('PH')) return 0b1111111;
  let bits = 0;
  for (const range of weekdays) {
    const [from, to = from] = range.split('-').map((day) => WEEKDAYS.indexOf(day));
    for (let day = from; day <= to + (to < from ? 7 : 0); day++) bits |= 1 << (day % 7);
  }
  return bits;
}

/** People mean a rule to replace those whose times it contradicts, and never to cut last night short. */
function write(rules: Rule[]): string {
  const open = rules.filter(({ times }) => times.length);
  const ordered = [...open, ...rules.filter(({ times }) => !times.length)];
  return ordered
    .map((rule, i) => {
      const earlier = ordered.slice(0, i);
      const sameDays = earlier.filter((other) => dayBits(other) & dayBits(rule));
      const overnight = earlier.some(({ times }) => times.some(runsPastMidnight));
      if (!rule.times.length && !sameDays.length && overnight) return '';
      const contradicts = sameDays.some(({ times }) =>
        times.some((a) => rule.times.some((b) => overlap(a, b))),
      );
      const replaces = contradicts || (rule.apart && !rule.byAppointment);
      const adds = rule.times.length && (sameDays.length ? !replaces : overnight);
      const state = rule.byAppointment ? '"by appointment"' : rule.times.length ? '' : 'off';
      const parts = [rule.dates, rule.weekdays.join(), rule.times.map(formatRange).join(), state];
      return (i ? (adds ? ', ' : '; ') : '') + parts.filter(Boolean).join(' ');
    })
    .join('')
    .replace(/^(?:Mo-Su )?00:00-24:00(?=$|;)/, '24/7');
}

/**
 * Hours as people write them ("Mon–Fri 9am–5pm, closed Sunday") in the syntax that `parseHours` reads. Text that it
 * reads already stays as it is. Undefined for anything else, and for text that could mean two things.
 */
export function normalizeHours(text: string): string | undefined {
  if (parseHours(text)) return text;
  if (text.length > LONGEST_TEXT) return undefined;
  // "011:00" is 09:00 made over into 11:00.
  const mended = text.replace(/\b0+(?=\d\d:\d\d)/g, '');
  if (mended !== text) return normalizeHours(mended);
  const typed = tidy(text);
  const readings = new Set<string>();
  for (const dayNames of DAY_NAMES) {
    const rules = pair(readTerms(typed, dayNames) ?? []);
    if (rules?.length) readings.add(write(rules));
  }
  // "Di" is Tuesday in German and Sunday in French.
  const [hours] = readings;
  return readings.size === 1 && parseHours(hours) ? hours : undefined;
}

/** As `normalizeHours`, for hours from outside a venue. Forms that cannot take 24:00 end the day at 23:59. */
export function meantHours(text: string): string | undefined {
  return normalizeHours(text)
    ?.replace(/\b00:01(?=\s*-\s*(23:59|24:00))/g, '00:00')
    .replace(/(?<=-\s*)23:59/g, '24:00');
}
