import { BY_APPOINTMENT } from '@tikrq/time-model';
import { TIME_RANGE, TimeReader, type TimeRange } from './times.js';
import { MONTHS, OTHERWISE, PHRASES, UNTIL, WEEKDAYS } from './words.js';

/** Dates, weekdays, or weekdays within dates, in OpenStreetMap syntax. */
export interface Days {
  dates?: string;
  weekdays: string[];
}

/** A run of days or of times. `gap` is the strongest punctuation before it. */
export type Term = { gap: '' | ',' | ';'; byAppointment?: true } & (
  { kind: 'days'; days: Days[] } | { kind: 'times'; times: TimeRange[] } | { kind: 'off' | 'except' }
);

const MONTH = `(?:${MONTHS.replace(/(\w{3})(\w*)/g, '$1(?:$2)?').replaceAll(' ', '|')}|sept)(?![a-z])\\.?`;
const DATE = String.raw`\d\d?(?:st|nd|rd|th)?(?![\d:.h]|/7| ?[ap]m)`;
const DAY = String.raw`([a-z]+|周.)\.?`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');
const PATTERNS = {
  dates: sticky(
    `${MONTH}${UNTIL}${MONTH}(?! ?${DATE}(?!${UNTIL}))|${MONTH} ?${DATE}(?:${UNTIL}(?:${MONTH} ?)?${DATE})?`,
  ),
  appointment: sticky(`((?:(?:${OTHERWISE}) ?)*)["“„]?${BY_APPOINTMENT}["”“]?`),
  times: sticky(TIME_RANGE),
  dayRange: sticky(`${DAY}(?![a-z])${UNTIL}${DAY}`),
  day: sticky(DAY),
  punctuation: sticky(String.raw`[ :=.()\-]|([,&/+、])|([;|\n])`),
};
const PHRASE_PATTERNS = PHRASES.map(([phrase, means]) => [sticky(`(?:${phrase})(?![a-z])`), means] as const);

function formatDates(text: string): string {
  return text
    .split(/-| (?:to|till?|until|through|thru) /)
    .map((end) => {
      const month = /^[a-z]{3}/.exec(end.trim())?.[0].replace(/^./, (first) => first.toUpperCase());
      return [month, /\d+/.exec(end)?.[0].padStart(2, '0')].filter(Boolean).join(' ');
    })
    .join('-');
}

/** Splits informal hours into terms, with day names in one language. */
class TermReader {
  readonly terms: Term[] = [];
  private readonly text: string;
  private readonly dayNames: string[][];
  private readonly times = new TimeReader();
  private at = 0;
  private gap: Term['gap'] = '';

  constructor(text: string, dayNames: string[][]) {
    this.text = text;
    this.dayNames = dayNames;
  }

  readAll(): boolean {
    while (this.at < this.text.length) if (!this.readNext()) return false;
    return true;
  }

  private readNext(): boolean {
    return (
      this.take(PATTERNS.dates, ([dates]) => this.addDates(formatDates(dates))) ||
      this.take(PATTERNS.appointment, ([, otherwise]) => this.addAppointment(otherwise !== '')) ||
      PHRASE_PATTERNS.some(([pattern, means]) => this.take(pattern, () => this.addPhrase(means))) ||
      this.take(PATTERNS.times, ([, from, to]) => this.addTimes(from, to)) ||
      this.take(PATTERNS.dayRange, ([, ...names]) => this.addDayNames(names)) ||
      this.take(PATTERNS.day, ([, name]) => this.addDayNames([name])) ||
      this.take(PATTERNS.punctuation, ([mark, comma, end]) => this.addMark(end ? ';' : comma ? ',' : mark))
    );
  }

  private take(pattern: RegExp, accept: (match: RegExpExecArray) => boolean): boolean {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (!match || !accept(match)) return false;
    this.at += match[0].length;
    return true;
  }

  /** The term that the next item may join. */
  private get current(): Term | undefined {
    return this.gap === ';' ? undefined : this.terms.at(-1);
  }

  private addMark(mark: string): boolean {
    if (mark === ';' || (mark === ',' && !this.gap)) this.gap = mark;
    // A dash that no range took may only lead from days to times: "Mon-Wed-Fri" has two meanings.
    return (
      mark !== '-' ||
      (this.current?.kind === 'days' && /^- ?(?:\d|closed|open)/.test(this.text.slice(this.at)))
    );
  }

  private add(term: Term): true {
    if (term !== this.current) this.terms.push(term);
    this.gap = '';
    return true;
  }

  private addPhrase(means: string): boolean {
    if (means === 'off' || means === 'except') return this.add({ kind: means, gap: this.gap });
    if (means === '00:00-24:00') return this.addTimes('00:00', '24:00');
    return means.length > 1 ? this.addWeekdays(means) : this.addMark(means);
  }

  /** The phrase qualifies the times that it follows directly, and else stands where "closed" could. */
  private addAppointment(isOtherwise: boolean): boolean {
    const { current, gap } = this;
    // "Or by appointment" is about the times that are closed already.
    if (isOtherwise && current?.kind !== 'days') return true;
    if (current?.kind !== 'times' || gap) return this.add({ kind: 'off', gap, byAppointment: true });
    current.byAppointment = true;
    // After "9-12, 14-18" it may be meant for both ranges, or for the last.
    return current.times.length === 1;
  }

  private addTimes(from: string, to: string): boolean {
    const { current, gap } = this;
    // "Sat by appointment 10-12".
    if (current?.kind === 'off' && current.byAppointment && !gap)
      this.terms[this.terms.length - 1] = { ...current, kind: 'times', times: [] };
    else if (current?.kind === 'times' && current.byAppointment) return false;
    const term: Term = this.current?.kind === 'times' ? this.current : { kind: 'times', gap, times: [] };
    const range = this.times.read(from, to, term.times.at(-1)?.[1]);
    if (!range) return false;
    term.times.push(range);
    return this.add(term);
  }

  private addDayNames(names: string[]): boolean {
    // "M-F" is clear, but a lone "S" is not, though French has only one such day.
    if (names.filter((name) => name.length === 1).length === 1) return false;
    const days = names.map((name) =>
      WEEKDAYS.filter((_, day) => this.dayNames[day].some((full) => full.startsWith(name))),
    );
    return days.every((fitting) => fitting.length === 1) && this.addWeekdays(days.join('-'));
  }

  private addWeekdays(weekdays: string): boolean {
    const { current, gap } = this;
    const last = current?.kind === 'days' ? current.days.at(-1) : undefined;
    // No list goes on after "daily", so what follows belongs to the next rule.
    if (current?.kind !== 'days' || !last || (last.weekdays.at(-1) === 'Mo-Su' && weekdays !== 'PH')) {
      return this.add({ kind: 'days', gap, days: [{ weekdays: [weekdays] }] });
    }
    if (gap && last.dates && !last.weekdays.length) current.days.push({ weekdays: [weekdays] });
    else last.weekdays.push(weekdays);
    return this.add(current);
  }

  private addDates(dates: string): boolean {
    const term: Term =
      this.current?.kind === 'days' ? this.current : { kind: 'days', gap: this.gap, days: [] };
    // "Sat Dec 24" is one day, not two.
    if (term.days.length && !this.gap) return false;
    term.days.push({ dates, weekdays: [] });
    return this.add(term);
  }
}

/** Undefined if any part of the text means nothing. */
export function readTerms(text: string, dayNames: string[][]): Term[] | undefined {
  const reader = new TermReader(text, dayNames);
  return reader.readAll() ? reader.terms : undefined;
}
