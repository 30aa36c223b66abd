import { groupBy, maxBy } from '../../collections.js';
import { clipped } from '../../text.js';

const NUMBERED = /^(?:Level )?(-?\d+)$/;

/** A name for each level, in rising order, and no two alike. */
export function nameLevels(ordinals: number[], signed: Map<number, string>): Map<number, string> {
  const taken = new Set(ordinals.map((ordinal) => signed.get(ordinal)?.replace(NUMBERED, 'Level $1')));
  const offsets = ordinals.flatMap((ordinal) => {
    const number = NUMBERED.exec(signed.get(ordinal) ?? '')?.[1];
    return number === undefined ? [] : [{ ordinal, offset: Number(number) - ordinal }];
  });
  // Where the signs count otherwise than the map, a level that has no sign counts as the nearest that has.
  const isShifted = ordinals.some((ordinal) => !signed.has(ordinal) && taken.has(`Level ${ordinal}`));
  const nameOf = (ordinal: number): string => {
    const { offset = 0 } = (isShifted && maxBy(offsets, (other) => -Math.abs(other.ordinal - ordinal))) || {};
    return signed.get(ordinal) ?? `Level ${+(ordinal + offset).toFixed(3)}`;
  };
  const alike = groupBy(ordinals, (ordinal) => nameOf(ordinal).replace(NUMBERED, 'Level $1').toLowerCase());
  return new Map(
    [...alike.values()].flatMap((same) =>
      same.map((ordinal, i) => {
        const which = same.length === 2 ? ['lower', 'upper'][i] : `${i + 1} of ${same.length} from below`;
        const suffix = same.length > 1 ? ` (${which})` : '';
        return [ordinal, clipped(suffix + nameOf(ordinal)).slice(suffix.length) + suffix];
      }),
    ),
  );
}
