import { is, NO_ROLES, type Duration, type Item, type TimeOfDay } from './item.js';

/** A time, and the position after its last item. */
type Found = [time: Duration | TimeOfDay, next: number];

/** Nobody shops for seven hours, so French "15 heures" is a time of day. */
const SHORTEST_HOUR_OF_DAY = 7;
const DIGITAL = /^\d+[:.]/;
const MINUTES_PAST = [5, 10, 20, 25];

const quantityOf = (item: Item | undefined, kind: string): number | undefined =>
  item?.quantity?.[0] === kind ? item.quantity[1] : undefined;
const isInWords = (item: Item | undefined): boolean => item?.number !== undefined && !/\d/.test(item.folded);
const isNumberable = (item: Item | undefined): boolean =>
  /^(gate|platform)$/.test(item?.thing?.concept?.id ?? '');

/** Joins the words of a number: "forty five", "vingt-cinq", 四十五. */
function withWholeNumbers(items: readonly Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (!isInWords(item) || !isInWords(last)) {
      joined.push(item);
      continue;
    }
    const [a = NaN, b = NaN] = [last?.number, item.number];
    const isTens = item.folded === '十' && a < 10;
    if (last && (isTens || (a % 10 === 0 && (a > 10 || !/^(ten|zehn)$/.test(last.folded)) && b < 10)))
      joined[joined.length - 1] = {
        ...last,
        end: item.end,
        folded: last.folded + item.folded,
        roles: NO_ROLES,
        number: isTens ? a * b : a + b,
      };
    else joined.push(item);
  }
  return joined;
}

/** Reads the times among a text's items. */
class TimeReader {
  constructor(
    private readonly text: string,
    private readonly items: readonly Item[],
    private readonly isPlaceCode: (code: string) => boolean,
  ) {}

  timeAt(at: number): Found | undefined {
    const { items } = this;
    const item = items[at];
    if (!item.quantity && item.number === undefined && !DIGITAL.test(item.folded)) return undefined;
    const minutes = quantityOf(item, 'minutes');
    if (minutes !== undefined) return this.duration(minutes, at + 1, minutes === 60);
    const named = quantityOf(item, 'timeOfDay');
    if (named !== undefined) return this.isCued(at) ? this.withMinutes(named, at, at + 1, false) : undefined;
    const offset = quantityOf(item, 'beforeHour');
    if (offset !== undefined) return this.beforeHour(offset, at, at + 1);
    return this.digitalAt(at) ?? (item.number === undefined ? undefined : this.numberAt(item.number, at));
  }

  /** Whether a word such as "by" or "at" stands before. */
  private isCued(at: number): boolean {
    const cues = this.items
      .slice(Math.max(0, at - 2), at)
      .filter((_, i, all) => i === all.length - 1 || is(all[i + 1], 'filler', 'article'));
    return (
      cues.some((cue) => is(cue, 'by', 'before', 'after', 'around', 'between', 'morning', 'afternoon')) ||
      this.isSecondOfTwo(at)
    );
  }

  private isSecondOfTwo(at: number): boolean {
    return (
      is(this.items[at - 1], 'and') &&
      this.items.slice(Math.max(0, at - 5), at).some((item) => is(item, 'between'))
    );
  }

  /** 14:30, or 14.30 where that is no room and no number. */
  private digitalAt(at: number): Found | undefined {
    const { start, end, folded } = this.items[at];
    const [, hour, separator, minutes] =
      /^(\d\d?)([:.])(\d\d)$/.exec(this.text.slice(start, end).normalize('NFKC')) ?? [];
    if (!hour) return undefined;
    const hasUnit = is(this.items[at + 1], 'oclock', 'morning', 'afternoon');
    if (separator === '.' && !hasUnit && (!this.isCued(at) || this.isPlaceCode(folded))) return undefined;
    return this.timeOfDay(Number(hour), Number(minutes), at, at + 1, !hour.startsWith('0'));
  }

  private numberAt(number: number, at: number): Found | undefined {
    const { items } = this;
    const unit = items.at(at + 1);
    if (is(unit, 'minute')) return this.duration(number, at + 2, false);
    if (is(unit, 'past', 'until') && MINUTES_PAST.includes(number))
      return this.beforeHour(is(unit, 'past') ? number : -number, at, at + 2);
    const isArticle = is(items[at], 'article');
    const isOfDay =
      this.isCued(at) || number >= SHORTEST_HOUR_OF_DAY || is(items[at + 2], 'morning', 'afternoon');
    if (is(unit, 'hour') && !(isOfDay && (is(unit, 'oclock') || unit?.folded === 'h')))
      return this.duration(60 * number, at + 2, true);
    // "Eine Uhr" is a watch, and "一点" a little.
    const isOneOclock =
      this.isCued(at) ||
      is(items[at + 2], 'beforeThat') ||
      !!items[at + 2]?.quantity ||
      items[at + 2]?.number !== undefined;
    if (is(unit, 'oclock', 'hour'))
      return !isArticle || isOneOclock ? this.withMinutes(number, at, at + 2, true) : undefined;
    // "By 3", "3pm", "by three thirty"; "by 3 gate B12"; but not "at 2 shops".
    const isBare =
      this.isCued(at) &&
      (!unit?.thing || (isNumberable(unit) && /\d|^[a-z]$/.test(items[at + 2]?.folded ?? ''))) &&
      !is(unit, 'detail', 'shop', 'numbered') &&
      !(isArticle && unit && !is(unit, 'pause', 'stop'));
    return is(unit, 'morning', 'afternoon') || isBare
      ? this.withMinutes(number, at, at + 1, true)
      : undefined;
  }

  /** After hours, minutes may follow: "1h30", "an hour and 20 minutes", "une heure et demie". */
  private duration(minutes: number, next: number, takesMinutes: boolean): Found {
    const { items } = this;
    const fraction = quantityOf(items[next], 'afterHour');
    if (takesMinutes && fraction) return [{ minutes: minutes + fraction }, next + 1];
    const at = is(items[next], 'and') ? next + 1 : next;
    const more = takesMinutes ? items.at(at)?.number : undefined;
    if (more !== undefined && is(items[at + 1], 'minute')) return [{ minutes: minutes + more }, at + 2];
    const isMinutes = more !== undefined && at === next && more >= 5 && more < 60 && !items[at + 1]?.thing;
    return isMinutes ? [{ minutes: minutes + more }, at + 1] : [{ minutes }, next];
  }

  /** "Quarter to four", "halb drei". */
  private beforeHour(offset: number, first: number, at: number): Found | undefined {
    const hour = this.items.at(at)?.number ?? quantityOf(this.items[at], 'timeOfDay');
    return hour === undefined || is(this.items[at + 1], 'minute', 'hour')
      ? undefined
      : this.timeOfDay(hour, offset, first, at + 1, true);
  }

  /** An hour, and the minutes that may follow it: "15h15", "trois heures et quart", 三点半. */
  private withMinutes(hour: number, first: number, next: number, isTwelveHour: boolean): Found | undefined {
    const item = this.items.at(next);
    const fraction = quantityOf(item, 'afterHour');
    if (fraction) return this.timeOfDay(hour, fraction, first, next + 1, isTwelveHour);
    const isGlued = item?.start === this.items[next - 1].end;
    const isMinutes =
      item?.number !== undefined &&
      !is(item, 'article') &&
      (isGlued || (item.number >= 5 && !this.items[next + 1]?.thing));
    if (!isMinutes) return this.timeOfDay(hour, 0, first, next, isTwelveHour);
    return this.timeOfDay(
      hour,
      item.number ?? 0,
      first,
      next + (is(this.items[next + 1], 'minute') ? 2 : 1),
      isTwelveHour,
    );
  }

  /** Takes the words that may follow, as "Uhr" and "pm". In Chinese, the half of the day comes first. */
  private timeOfDay(
    hour: number,
    minutes: number,
    first: number,
    after: number,
    mayBeEither: boolean,
  ): Found | undefined {
    if (!Number.isInteger(hour + minutes) || hour > 24 || minutes >= 60) return undefined;
    let next = after;
    if (is(this.items[next], 'oclock') || this.items[next]?.folded === 'h') next++;
    const half = [this.items[next], this.items[first - 1]].find((item) => is(item, 'morning', 'afternoon'));
    if (half && half === this.items[next]) next++;
    const ofHalf = half && hour <= 12 ? (hour % 12) + (is(half, 'afternoon') ? 12 : 0) : hour;
    const isTwelveHour = mayBeEither && !half && hour >= 1 && hour <= 12;
    return [{ ofDay: (60 * ofHalf + minutes + 1440) % 1440, isTwelveHour }, next];
  }
}

/** Makes one item of each duration and each time of day. */
export function joinTimes(
  text: string,
  scanned: readonly Item[],
  isPlaceCode: (code: string) => boolean,
): Item[] {
  const items = withWholeNumbers(scanned);
  const reader = new TimeReader(text, items, isPlaceCode);
  const joined: Item[] = [];
  for (let at = 0; at < items.length;) {
    // The number after "platform" is the platform's.
    const isOfPlace =
      items[at].number !== undefined &&
      isNumberable(items[at - 1]) &&
      !is(items[at + 1], 'minute', 'hour', 'oclock');
    const found = isOfPlace ? undefined : reader.timeAt(at);
    if (!found) {
      joined.push(items[at++]);
      continue;
    }
    const [time, next] = found;
    const [half] = 'ofDay' in time && is(joined.at(-1), 'morning', 'afternoon') ? joined.splice(-1) : [];
    // Before a duration, 花 is "to spend" and no flower.
    if ('minutes' in time && is(joined.at(-1), 'spend'))
      joined.push({ ...(joined.pop() as Item), thing: undefined });
    joined.push({
      start: (half ?? items[at]).start,
      end: items[next - 1].end,
      folded: '',
      roles: NO_ROLES,
      time,
    });
    at = next;
  }
  return joined;
}
