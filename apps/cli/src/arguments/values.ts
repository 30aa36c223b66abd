import {
  didYouMean,
  parseJson,
  quote,
  TikrqError,
  TRANSPORT_KINDS,
  type TransportKind,
} from '@tikrq/indoor-graph';
import type { Place, Planner } from '@tikrq/planner';
import { parseDuration } from '@tikrq/time-model';

export function badArgument(flag: string, text: string, fix: string): TikrqError {
  return new TikrqError('invalid-argument', `Cannot read ${quote(text)}.`, fix, { field: flag });
}

/** A decimal comma is as good as a point. */
export function readNumber(flag: string, text: string): number {
  if (
    !/^\s*[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?\s*$/i.test(text) ||
    /^\s*[1-9]\d*,\d{3}\s*$/.test(text)
  ) {
    throw badArgument(flag, text, 'Give a plain number.');
  }
  return Number(text.replace(',', '.'));
}

export function readWhole(flag: string, text: string, least: number, most: number): number {
  const value = readNumber(flag, text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw badArgument(flag, text, `Give a whole number from ${least} to ${most}.`);
}

export function readDuration(flag: string, text: string): number {
  const seconds = parseDuration(text);
  if (seconds === undefined) throw badArgument(flag, text, 'Write a duration such as 40m, 1h30 or 90s.');
  return seconds;
}

/** In m/s, or with a unit. */
export function readSpeed(text: string): number {
  const [, amount, unit = 'm/s'] = /^(.*?)\s*(m\/s|km\/?h|kph|mph)?$/is.exec(
    text.trim().toLowerCase(),
  ) as RegExpExecArray;
  return readNumber('--speed', amount) * (unit === 'm/s' ? 1 : unit === 'mph' ? 0.44704 : 1 / 3.6);
}

/** A name or id; `LEVEL:X,Y`; `LEVEL@LON,LAT`; or a place as JSON. */
export function readPlace({ venue }: Pick<Planner, 'venue'>, text: string): Place {
  const point = /^(.+)([:@])\s*(-?\d*\.?\d+)\s*,\s*(-?\d*\.?\d+)$/.exec(text);
  if (!point && !text.startsWith('{')) return text;
  if (venue.partitions.some(({ id, name }) => id === text || name === text)) return text;
  if (!point) return parseJson(text) as Place;
  const [, level, mark, first, second] = point;
  return mark === ':' ? { level, x: +first, y: +second } : { level, lon: +first, lat: +second };
}

const KIND_NAMES = new Map<string, TransportKind>([
  ...TRANSPORT_KINDS.map((kind) => [kind, kind] as const),
  ['lift', 'elevator'],
]);

export function readKinds(texts: readonly string[]): TransportKind[] {
  return texts
    .flatMap((text) => text.split(','))
    .map((text) => {
      const name = text.trim().toLowerCase().replace(' ', '-');
      const kind = KIND_NAMES.get(name) ?? KIND_NAMES.get(name.replace(/s$/, ''));
      if (kind) return kind;
      throw badArgument(
        '--avoid',
        text,
        didYouMean(name, KIND_NAMES.keys()) ?? `Use: ${TRANSPORT_KINDS.join(', ')}.`,
      );
    });
}
