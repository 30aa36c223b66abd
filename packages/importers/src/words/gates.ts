import type { Partition } from '@tikrq/indoor-graph';

const NUMBER = /^(?:([a-z]?[ -]?)(\d+)([a-z]?)|[a-z])$/i;
/** A longer range names a pier, and not one gate. */
const LONGEST_RANGE = 4;

/** `C4-C6` and `4-6` as lists. Anything else as it is. */
function expanded(text: string): string[] {
  const [, prefix, from, to] = /^([a-z]?)(\d+) ?[-–] ?(?:\1)?(\d+)$/i.exec(text) ?? [];
  const length = Number(to) - Number(from) + 1;
  if (!(length > 1 && length <= LONGEST_RANGE)) return [text];
  return Array.from({ length }, (_, i) => prefix + String(Number(from) + i).padStart(from.length, '0'));
}

/** The numbers in `7`, "Gate C4", `C4;C5`, `C4/5` or `12A/B`. None if any part is no number. */
function gateNumbers(text: string): string[] {
  const parts = text
    .split(/[;,/&+]| and /i)
    .flatMap((part) => expanded(part.trim().replace(/^gates?\s*/i, '')));
  if (!parts.every((part) => NUMBER.test(part))) return [];
  const [, prefix = '', digits, suffix] = NUMBER.exec(parts[0]) ?? [];
  // A later part may leave out what it shares with the first.
  return parts.map((part) =>
    /^\d/.test(part) ? prefix + part : suffix && part.length === 1 ? prefix + digits + part : part,
  );
}

/** A gate is drawn as "7" and asked for as "Gate 7", or the other way round. One with several numbers has them all. */
export function gateNames(text: string): string[] {
  const numbers = gateNumbers(text);
  const each = numbers.flatMap((number) => [`Gate ${number}`, number]);
  return numbers.length > 1 ? [`Gate ${numbers.join('/')}`, ...each] : each;
}

/** A gate with several numbers gives up those that are another gate's only one. */
export function withoutSharedNumbers(partitions: readonly Partition[]): Partition[] {
  const isGate = ({ category }: Partition): boolean => category === 'gate';
  const single = new Set(
    partitions.filter(isGate).flatMap(({ name = '' }) => (name.includes('/') ? [] : gateNames(name))),
  );
  return partitions.map((one) =>
    isGate(one) && one.name?.includes('/')
      ? { ...one, aliases: one.aliases?.filter((alias) => !single.has(alias)) }
      : one,
  );
}
