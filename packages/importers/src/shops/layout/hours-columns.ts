import { maxBy } from '../../collections.js';
import { readDayList, tidy, type DayList } from '../../hours/normalize.js';
import { DAY_NAMES, WEEKDAYS } from '../../hours/words.js';

/** The columns that give one range of hours: one of ranges, or one of opening and one of closing times. */
export interface TimesColumn {
  at: number;
  closesAt?: number;
  /** Absent: the cell says which days, or the column of days does. */
  days?: DayList;
  /** It holds a part of the day, such as the morning. */
  isShift?: boolean;
}

/** How a list lays out its opening hours. */
export interface HoursLayout {
  times: TimesColumn[];
  /** A column that says which days the row's times are for. */
  daysAt?: number;
  /** A column that lists the days on which a shop is closed. */
  closedAt?: number;
  /** What a heading adds in brackets that is not understood, by column. */
  unread: Map<number, string>;
}

/** A pattern for whole words of a tidied heading. Chinese has no spaces, so only Latin letters bound a word. */
function words(source: string): RegExp {
  return new RegExp(`(?<![a-z])(?:${source})(?![a-z])`);
}

const HOURS = words(
  '(?:(?:opening|open|business|trading|store|shop|operating|regular) ?)?(?:hours(?: of operation)?|hrs)|open(?:ing)? ?times|' +
    'offnungs ?zeit(?:en)?|horaires?(?: d.ouverture)?|heures d.ouverture|horarios?(?: de apertura)?|orari[oi]?(?: di apertura)?|' +
    'openings(?:tijden|uren)|(?:营业|开放)时间',
);
const OPENS = words(
  'opens?(?: at)?|opening|offnet|offnung|geoffnet|(?:heure d.)?ouverture|apertura|abre|开门|开始',
);
const CLOSES = words(
  'closes?(?: at)?|closing|schlie(?:ss|ß)(?:t|ung)|(?:heure de )?fermeture|cierre|cierra|chiusura|关门|结束|打烊',
);
/** These are also the ends of a lease, so they count only beside a day or a word for hours. */
const FROM =
  /^(?:from|start|von|ab|de|debut|desde|dalle|van)\b|\b(?:from|start|von|ab|de|debut|desde|dalle|van)$/;
const TO = /^(?:to|until|end|bis|a|fin|hasta|alle|tot)\b|\b(?:to|until|end|bis|a|fin|hasta|alle|tot)$/;
const TIME = words('times?|uhrzeit|zeit(?:en)?|heures?|horas?|时间');
const SHIFT = words(
  '[ap]m|mornings?|afternoons?|evenings?|(?:vor|nach)mittags?|abends?|matin|apres-midi|soir|manana|tarde|[上下]午|(?<![\\d-])[123]$',
);
/** Brackets that tell how to write the cell, and say nothing of when it holds. */
const FORMAT_HINT = /^(?:osm|24 ?h|h+:mm.*|e\.?g\b.*|optional|required|local time)$/;
const DAYS_COLUMN =
  /^(?:(?:open(?:ing)? )?days?(?: open| of (?:the )?week)?|(?:wochen|offnungs)?tage?|jours?|dias?|周|营业日)$/;
const CLOSED_COLUMN =
  /^(?:closed(?: on| days?)?|closing days?|days? (?:off|closed)|ruhetage?|geschlossen|jours? de fermeture|ferme le|cerrado|休息日)$/;

interface Heading {
  role: 'range' | 'opens' | 'closes' | 'days' | 'closed';
  /** What is left when the words for hours and ends are taken out. It has to be days, or nothing. */
  rest: string;
  namesHours?: boolean;
  /** It counts only beside a day or a word for hours. */
  isWeak?: boolean;
  isShift?: boolean;
  unread?: string;
}

/** Headings such as `mon_fri` have lost their dash. Two days with nothing between them are a range, as a list has commas. */
function withLostDash(text: string): string {
  const range = text.replace(/^([a-z]+\.?) +([a-z]+\.?)$/, '$1-$2');
  return readings(range).some(Boolean) ? range : text;
}

function splitHeading(heading: string): Heading {
  let rest = tidy(heading.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1_$2'));
  rest = rest.replace(/[_()[\]:*\s]+/g, ' ').trim();
  if (DAYS_COLUMN.test(rest)) return { role: 'days', rest: '' };
  if (CLOSED_COLUMN.test(rest)) return { role: 'closed', rest: '' };
  const take = (pattern: RegExp): boolean => {
    const before = rest;
    rest = rest.replace(pattern, ' ').replace(/^[ ,./-]+|[ ,/-]+$/g, '');
    return rest !== before && pattern.test(before);
  };
  // A group's heading and the one below it may both name hours.
  const namesHours = [take(HOURS), take(HOURS)].includes(true);
  // The last number of "Dec 2" is no shift.
  const isShift = !readings(rest).some(Boolean) && take(SHIFT);
  const strongEnd = take(CLOSES) ? 'closes' : take(OPENS) ? 'opens' : undefined;
  const namesTime = take(TIME);
  const weakEnd = strongEnd ? undefined : take(FROM) ? 'opens' : take(TO) ? 'closes' : undefined;
  return {
    role: strongEnd ?? weakEnd ?? 'range',
    rest: withLostDash(rest),
    namesHours: namesHours || (namesTime && weakEnd !== undefined),
    isShift,
    isWeak: !strongEnd && (isShift || namesTime || weakEnd !== undefined),
  };
}

/** The days that a text names, in each language. */
function readings(text: string): (DayList | undefined)[] {
  return DAY_NAMES.map((dayNames) => (text ? readDayList(text, dayNames) : undefined));
}

function readHeading(text: string): Heading {
  const heading = splitHeading(text);
  const [, outside, inside] = /^([^([（]+)[([（](.*?)[)\]）]?$/s.exec(text) ?? [];
  if (!inside || !heading.rest || readings(heading.rest).some(Boolean)) return heading;
  // "Hours (summer)" is still the hours, but "Hours (Sat, summer)" must not pass for those of every day.
  const hasDay = heading.rest
    .split(/[^\p{L}]+/u)
    .some((word) => word.length > 2 && readings(word).some(Boolean));
  const plain = splitHeading(outside);
  if (FORMAT_HINT.test(tidy(inside).trim())) return plain;
  return hasDay ? heading : { ...plain, unread: inside };
}

/** Whether a cell can be a lower row of a heading of hours, as `Sat` and `from` can. */
export function isHoursPart(text: string): boolean {
  const { role, rest, isWeak, namesHours } = readHeading(text);
  if (rest) return /^[a-z]$/.test(rest) || readings(rest).some(Boolean);
  return role !== 'range' || isWeak === true || namesHours === true;
}

/** The days of each heading, in the language that reads most of them, since "Di" and "Do" depend on it. */
function daysOf(headings: readonly (Heading | undefined)[]): (DayList | undefined)[] {
  const all = headings.map((heading) => readings(heading?.rest ?? ''));
  const counts = DAY_NAMES.map((_, language) => all.filter((own) => own[language]).length);
  const days = all.map((own) => {
    const most = maxBy(own.keys(), (language) => (own[language] ? counts[language] : -1)) as number;
    const rivals = own.filter((list, language) => list && counts[language] === counts[most]);
    return rivals.every((list) => list?.text === rivals[0]?.text) ? rivals[0] : undefined;
  });
  // "M T W T F S S" can be read only as a whole week, from Monday or from Sunday.
  for (let start = 0; start + 7 <= headings.length; start++) {
    const first = [0, 6].find((offset) =>
      DAY_NAMES.some((week) =>
        week.every((_, i) => {
          const rest = headings[start + i]?.rest;
          return rest && week[(i + offset) % 7][0].startsWith(rest);
        }),
      ),
    );
    if (first === undefined) continue;
    for (let i = 0; i < 7; i++)
      days[start + i] = { text: WEEKDAYS[(i + first) % 7], weekdays: [(i + first) % 7] };
  }
  return days;
}

/**
 * Finds the columns of hours among headings, of which those with another meaning are undefined. `isSpanned` tells
 * whether a column lies under the merged heading of the one before it.
 */
export function readHoursLayout(
  texts: readonly (string | undefined)[],
  isSpanned: (at: number) => boolean,
): HoursLayout {
  const headings = texts.map((text) => (text ? readHeading(text) : undefined));
  const days = daysOf(headings);
  const layout: HoursLayout = { times: [], unread: new Map() };
  const has = (role: Heading['role']): boolean => headings.some((one) => one?.role === role && !one.rest);
  const hasDays = days.some((list) => list?.weekdays.length);
  // The columns of opening times that have no closing time yet, and the columns of closing times.
  const [waiting, closing]: [TimesColumn[], number[]] = [[], []];
  headings.forEach((heading, at) => {
    if (!heading || (heading.rest && !days[at])) return;
    const { rest, namesHours, isWeak, isShift, unread } = heading;
    const isClosingTime = heading.role === 'closed' && waiting.at(-1)?.at === at - 1;
    const role = isClosingTime ? 'closes' : heading.role;
    // "Weekday" is a column of days unless another says "Weekend", and "Ph." alone is a phone number.
    const isOnlyDays = !namesHours && role === 'range' && days.filter(Boolean).length === 1;
    if (role === 'days' || (isOnlyDays && rest === 'weekday')) layout.daysAt ??= at;
    else if (role === 'closed') layout.closedAt ??= at;
    else if (isOnlyDays && !hasDays) return;
    else if (!rest && !namesHours && (isWeak ? !has('days') : role === 'range')) return;
    else if (role === 'closes') closing.push(at);
    else {
      const column: TimesColumn = {
        at,
        days: days[at],
        isShift,
        closesAt: isSpanned(at + 1) ? at + 1 : undefined,
      };
      layout.times.push(column);
      if (role === 'opens') waiting.push(column);
      if (unread) layout.unread.set(at, unread);
    }
  });
  for (const at of closing) {
    const sameDays = waiting.findIndex((column) => column.days?.text === days[at]?.text);
    // In "Mon open, close" the second heading leaves its days unsaid.
    const index = sameDays < 0 && !days[at] ? waiting.findIndex((column) => column.at === at - 1) : sameDays;
    if (index >= 0) waiting.splice(index, 1)[0].closesAt = at;
  }
  // "Open" with no "Close" and no day may as well hold a date, or yes and no.
  layout.times = layout.times.filter(
    (column) => !waiting.includes(column) || column.days !== undefined || headings[column.at]?.namesHours,
  );
  return layout.times.length ? layout : { ...layout, daysAt: undefined };
}

export function columnsOfLayout({ times, daysAt, closedAt }: HoursLayout): number[] {
  return [...times.flatMap(({ at, closesAt }) => [at, closesAt]), daysAt, closedAt].filter(
    (at) => at !== undefined,
  );
}
