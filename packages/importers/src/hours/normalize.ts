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

/** Lower case, without accents, and with one form of dash and of space. */
export function tidy(text: string): string {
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
  return parseHours(text) ? text : readInformal(text);
}

function readInformal(text: string): string | undefined {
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

/** Forms that cannot take 24:00 end the day at 23:59. */
function toMidnight(hours: string | undefined): string | undefined {
  return hours?.replace(/\b00:01(?=\s*-\s*(23:59|24:00))/g, '00:00').replace(/(?<=-\s*)23:59/g, '24:00');
}

/** As `normalizeHours`, for hours from outside a venue. */
export function meantHours(text: string): string | undefined {
  return toMidnight(normalizeHours(text));
}

/** As `meantHours`, but even valid syntax is read as people mean it: no rule cuts the night before it short. */
export function informalHours(text: string): string | undefined {
  return toMidnight(readInformal(text));
}

/** Some days, with no times. */
export interface DayList {
  /** In OpenStreetMap syntax. */
  text: string;
  /** The weekdays that it holds in every week, from 0 for Monday. */
  weekdays: number[];
}

/** The days that a text such as "Mon-Fri" or "So. und Feiertage" names, with day names in one language. */
export function readDayList(text: string, dayNames: string[][]): DayList | undefined {
  const [term, another] = (text.length <= LONGEST_TEXT && readTerms(tidy(text), dayNames)) || [];
  if (term?.kind !== 'days' || another) return undefined;
  const ranges = term.days
    .flatMap(({ dates, weekdays }) => (dates ? [] : weekdays))
    .filter((range) => range !== 'PH');
  const bits = ranges.length ? dayBits({ weekdays: ranges }) : 0;
  return {
    text: term.days
      .map(({ dates, weekdays }) => [dates, weekdays.join()].filter(Boolean).join(' '))
      .join(', '),
    weekdays: [...WEEKDAYS.keys()].filter((day) => bits & (1 << day)),
  };
}

/** The same in any language, if all that can read the text agree. */
export function readDays(text: string): DayList | undefined {
  const lists = DAY_NAMES.flatMap((dayNames) => readDayList(text, dayNames) ?? []);
  return lists.every((list) => list.text === lists[0].text) ? lists.at(0) : undefined;
}
