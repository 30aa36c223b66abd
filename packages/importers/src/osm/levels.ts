import { IMPORT_LIMITS } from '../limits.js';
import type { Tags } from './elements.js';

const NUMBER = String.raw`[+-]?\d{1,3}(?:\.\d{1,3})?`;
const LEVEL_OR_RANGE = new RegExp(`^(${NUMBER})(?:(?:-|to)(${NUMBER}))?$`);

/** `0,5` is half a level; `0,1` and `1,2,3` are lists. */
const DECIMAL_COMMA = /^([+-]?\d+),(5|25|75)$/;

/** The levels in a `level` or `repeat_on` value, in the order written. Undefined where it cannot be read. */
export function parseLevels(text: string): number[] | undefined {
  const levels = new Set<number>();
  const items = text
    .replace(/[−–]/g, '-')
    .replace(/\s/g, '')
    .split(/[;:]/)
    .flatMap((item) => item.replace(DECIMAL_COMMA, '$1.$2').split(','));
  for (const item of items.filter(Boolean)) {
    const match = LEVEL_OR_RANGE.exec(item);
    if (!match) return undefined;
    const [from, to] = [Number(match[1]), Number(match[2] ?? match[1])];
    const step = Math.sign(to - from);
    levels.add(from);
    let level = step > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
    for (; (to - level) * step > 0; level += step) levels.add(level);
    levels.add(to);
    if (levels.size > IMPORT_LIMITS.levelsPerFeature) return undefined;
  }
  return levels.size ? [...levels] : undefined;
}

/**
 * The further levels of a lift or a staircase that lists at most one, from the tags that buildings use: `min_level` and
 * `max_level`, or `building:levels`, which counts from the ground whatever `building:min_level` leaves out.
 */
export function spannedLevels(tags: Tags, listed: number[]): number[] {
  if (listed.length > 1) return [];
  const number = (key: string): number | undefined => {
    const [level, other] = parseLevels(tags.get(key) ?? '') ?? [];
    return other === undefined ? level : undefined;
  };
  const [count, skipped, below] = [
    'building:levels',
    'building:min_level',
    'building:levels:underground',
  ].map(number);
  const own: number | undefined = listed[0];
  const lowest = number('min_level') ?? (below ? -below : (skipped ?? own ?? 0));
  const base = skipped === undefined && !below ? lowest : 0;
  const highest = number('max_level') ?? (count === undefined ? below && (own ?? 0) : base + count - 1);
  const range =
    highest !== undefined && highest > lowest
      ? `${lowest}-${highest}`
      : tags.get('buildingpart:verticalpassage:floorrange');
  return (parseLevels(range ?? '') ?? []).filter((level) => level !== own);
}
