import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { parseDuration } from '@tikrq/time-model';
import { rearm } from './cells.js';
import { waitUnit } from './layout/columns.js';
import { decimalMarkOf, readNumber, type DecimalMark } from './numbers.js';
import type { Cell, Stored } from './sheets/sheet.js';
import type { Table } from './layout/table.js';

/** A number, with a doubt about it, or why there is none. Both are sentences that start in lower case. */
export type Amount = { value: number; doubt?: string } | { problem: string };

const TWO_READINGS = {
  problem: 'its mark may be decimal or group thousands. Leave it out, or give two decimals.',
};
const TWO_CLOCKS = { problem: 'it may be h:mm or m:ss. Write it as 1h30 or 1m30.' };
const NO_COST = { problem: `it is no cost. Give a number from 0 to ${VENUE_LIMITS.magnitude}.` };
const NO_WAIT = {
  problem: `it is no wait. Give a number from 0 to ${VENUE_LIMITS.magnitude}, or a time such as 90s or 5 min.`,
};

/** Units of time in the languages of the headings, and as primes, in the form that `parseDuration` reads. */
const UNITS: [RegExp, string][] = [
  [/sekunden?|secondes?|segundos?|secondi|seconden|\b(?:sek|seg)\b|秒钟?|["″]|''/gi, 's'],
  [/minuten|minutos?|minuti|分钟?|['′’]/gi, 'min'],
  [/stunden?|heures?|horas?|\bore\b|\buur\b|小时/gi, 'h'],
];

function within(value: number | undefined, otherwise: Amount): Amount {
  return value !== undefined && value >= 0 && value <= VENUE_LIMITS.magnitude ? { value } : otherwise;
}

/** Reads the costs and waits of one table, with the unit and the decimal mark that the table as a whole shows. */
export class AmountReader {
  /** The seconds that a bare number stands for in the wait column. */
  readonly waitUnit: number;
  /** The seconds in the first field of `1:30`, if the heading says `h:mm` or `mm:ss`. */
  private readonly clockUnit: number | undefined;
  private readonly decimalMark: DecimalMark | undefined;
  private readonly pointIsDecimal: boolean;

  constructor({ sheet, header: { columns, headings }, rows }: Table) {
    const numeric = [columns.get('cost') ?? [], columns.get('wait') ?? []].flat();
    const heading = headings[columns.get('wait') ?? -1] ?? '';
    const clock = /[hm]+:[ms]/i.exec(heading)?.[0];
    this.waitUnit = waitUnit(heading);
    this.clockUnit = clock === undefined ? undefined : /^m+:s/i.test(clock) ? 60 : 3600;
    // How a workbook shows its numbers depends on the machine, so only typed text shows the writer's mark.
    const typed = rows.flatMap(({ cells }) =>
      numeric.flatMap((at) => (cells[at]?.stored ? [] : (cells[at]?.text ?? []))),
    );
    this.decimalMark = decimalMarkOf(typed);
    this.pointIsDecimal = (sheet.delimiter ?? ',') === ',';
  }

  /** A format may round a number, so what is stored counts. */
  cost({ text, stored }: Cell): Amount {
    if (stored)
      return stored.kind === 'number' && !stored.unit.includes('%') ? within(stored.value, NO_COST) : NO_COST;
    const number = readNumber(rearm(text), this.decimalMark, this.pointIsDecimal);
    return number === 'ambiguous' ? TWO_READINGS : within(number, NO_COST);
  }

  wait({ text, stored }: Cell): Amount {
    if (stored?.kind === 'time') return this.storedTime(stored);
    // A format such as `0 "min"` gives the number a unit, which wins over the heading's.
    if (stored)
      return /[\p{L}'"′″%]/u.test(stored.unit)
        ? this.duration(`${stored.value} ${stored.unit}`)
        : this.inUnits(stored.value);
    const typed = rearm(text);
    const number = readNumber(typed, this.decimalMark, this.pointIsDecimal);
    if (number === 'ambiguous') return TWO_READINGS;
    if (number !== undefined) return this.inUnits(number);
    const [, first, second] = /^(\d+):([0-5]\d)$/.exec(typed) ?? [];
    if (first === undefined) return this.duration(typed);
    return this.clockUnit ? within((+first * 60 + +second) * (this.clockUnit / 60), NO_WAIT) : TWO_CLOCKS;
  }

  private inUnits(number: number): Amount {
    // Rounding drops the error in 4.1 × 60.
    return within(this.waitUnit === 1 ? number : Math.round(number * this.waitUnit * 1e6) / 1e6, NO_WAIT);
  }

  private duration(text: string): Amount {
    const plain = UNITS.reduce((result, [names, unit]) => result.replace(names, unit), text);
    return within(parseDuration(plain, this.waitUnit), NO_WAIT);
  }

  /** A spreadsheet stores a typed `1:30` as an hour and a half, even where a minute and a half was meant. */
  private storedTime({ seconds, largestUnit, isElapsed, showsSeconds }: Stored & { kind: 'time' }): Amount {
    const wrapsAt = largestUnit === 3600 ? 86_400 : largestUnit * 60;
    if (!isElapsed && seconds >= wrapsAt)
      return {
        problem: `it shows only a part of its time. It holds ${seconds} s: write it as 1h30 or 1m30.`,
      };
    if (largestUnit < 3600 || showsSeconds || this.clockUnit === 3600) return within(seconds, NO_WAIT);
    if (this.clockUnit === 60) return within(seconds / 60, NO_WAIT);
    if (isElapsed) return within(seconds, NO_WAIT);
    if (seconds >= 3600 || seconds < 0) return TWO_CLOCKS;
    const isClear = seconds === 0 || this.waitUnit > 1;
    return {
      value: seconds,
      doubt: isClear ? undefined : 'it is read as hours and minutes. For seconds, write 45s.',
    };
  }
}
