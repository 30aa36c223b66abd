import { quote } from '@tikrq/indoor-graph';
import { groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { cornersOf, mapShape, shapeOf, type Shape } from '../input/shape.js';
import { isClosed } from '../osm/elements.js';
import { stricter, type Restriction } from '../plan/model/restriction.js';
import { Intake } from '../plan/model/site.js';
import { fold } from '../text.js';
import type { Frame } from './frame.js';
import { orderLevels, type PlanLevel } from './levels.js';
import type { Mapping } from './mapping.js';
import { meaningOf, type Meaning } from './meaning.js';
import { idsOf, type Reading } from './readings.js';
import { restrictionOf } from './restrictions.js';

/** A feature on one level, in metres, with what it is said to be. */
export interface PlainItem extends Meaning {
  id: string;
  file: string;
  level: number;
  shape: Shape;
  /** Whether the plan gives it no level, so that it is tried on each. */
  isEverywhere: boolean;
  restriction: Restriction;
}

/** Drawing programs export an outline as a line that ends where it starts. */
function closedAsOutline(shape: Shape, { role, place: { name } }: Meaning): Shape {
  const isArea = role ? !['path', 'wall', 'door', 'floor'].includes(role) : !!name;
  return isArea && shape.lines.length && shape.lines.every(isClosed)
    ? shapeOf({ polygons: shape.lines.map((line) => [line]) })
    : shape;
}

/** Of features with one geometry on one level, the one that says most stands, unless they are different places. */
function withoutTwins(items: PlainItem[], context: ImportContext): PlainItem[] {
  const isBlank = ({ place, role }: PlainItem): boolean =>
    !place.name && !place.category && (!role || role === 'void');
  const groups = groupBy(items, ({ level, shape }) =>
    [
      level,
      shape.lines.length && shape.lines,
      unique(cornersOf(shape).map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`)).sort(),
    ].join(),
  );
  const kept = [...groups.values()].flatMap((twins) => {
    const telling = twins.filter((item) => !isBlank(item));
    const alike = groupBy(telling.length ? telling : twins, ({ role, place, climb }) =>
      [role, place.name, climb, place.name ? '' : place.category].join(),
    );
    return [...alike.values()].map((same) => ({
      ...same[0],
      restriction: stricter(...same.map(({ restriction }) => restriction)),
    }));
  });
  context.count('skipped', 'features that are there twice', items.length - kept.length);
  return kept;
}

/** Puts each feature on its levels, in metres. */
export function readItems(
  readings: Reading[],
  frame: Frame,
  mapping: Mapping,
  context: ImportContext,
): { items: PlainItem[]; levels: PlanLevel[] } {
  const labels = unique(readings.flatMap((reading) => reading.labels));
  if (!labels.length) context.guess('level', 'none is given, so all is on one');
  const byLabel = orderLevels(labels.length ? labels : ['0'], mapping.levels);
  const levels = unique(byLabel.values()).sort((a, b) => a.ordinal - b.ordinal);
  for (const label of Object.keys(mapping.levels ?? {}))
    if (![...byLabel.keys()].some((known) => fold(known) === fold(label)))
      context.warn(
        `mapping, level ${quote(label)}`,
        `No feature is on it. The levels are ${levels.map(({ id }) => id).join(', ')}.`,
      );
  const intake = new Intake(context);
  const ids = idsOf(readings);
  const items = readings.flatMap((reading, i): PlainItem[] => {
    const { feature, keys, rule } = reading;
    const id = ids[i];
    const own = unique(reading.labels.map((label) => byLabel.get(label) as PlanLevel));
    const local = frame.toMetres(feature);
    if (!local || !intake.admits(id, local, (own.length ? own : levels).length)) return [];
    const meaning = meaningOf(reading);
    const shape = closedAsOutline(local, meaning);
    const restriction = stricter(
      restrictionOf(feature, keys.hours, (message) => context.warn(id, message)),
      { closed: meaning.role === 'closed' ? 'private' : undefined },
    );
    if (rule.stepFree !== undefined) restriction.stepFree = rule.stepFree ? undefined : false;
    return (own.length ? own : levels).map(({ ordinal, shift: [east, north] }) => ({
      ...meaning,
      id,
      file: feature.layer.file,
      level: ordinal,
      shape: east || north ? mapShape(shape, ([x, y]) => [x + east, y + north]) : shape,
      role: meaning.isAtrium && levels.length > 1 && ordinal === levels[0].ordinal ? 'floor' : meaning.role,
      isEverywhere: !own.length && levels.length > 1,
      restriction,
    }));
  });
  return { items: withoutTwins(items, context), levels };
}
