import { quote } from '@tikrq/indoor-graph';
import type { Recorded } from '../account/recorded.js';
import { groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { unreadable } from '../input/json.js';
import { cornersOf, mapShape, shapeOf, type Shape } from '../input/shape.js';
import { isClosed } from '../osm/elements.js';
import { stricter, type Restriction } from '../plan/model/restriction.js';
import { Intake } from '../plan/model/site.js';
import { fold } from '../text.js';
import { parkingBays } from '../words/parking.js';
import { valuesOf } from './features.js';
import type { Frame } from './frame.js';
import { orderLevels, type PlanLevel } from './levels.js';
import type { Mapping } from './mapping.js';
import { meaningOf, type Meaning } from './meaning.js';
import type { Reading } from './readings.js';
import { plainRestriction } from './restrictions.js';
import { labelsByHeight, mergedFloors, type Located } from './unstack.js';

/** A feature on one level, in metres, with what it is said to be. */
export interface PlainItem extends Meaning {
  id: string;
  file: string;
  properties: Recorded<string[]>;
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
  const stays = new Set(kept.map(({ id, level }) => `${level} ${id}`));
  for (const { id, level } of items)
    if (!stays.has(`${level} ${id}`)) context.leave('features that are there twice', id);
  return kept;
}

/** Each feature that lies in the bounding box, in metres, with its meaning. Parking bays are left out. */
function locate(readings: Reading[], frame: Frame, context: ImportContext): Located[] {
  const bays = parkingBays(
    readings.filter(({ rule }) => !rule.is && !rule.category),
    ({ feature, keys }) => ({
      kind: [...valuesOf(feature, keys.category), feature.layer.words].join(' '),
      name: valuesOf(feature, keys.name).at(0),
    }),
  );
  return readings.flatMap((reading) => {
    const [local, meaning] = [frame.toMetres(reading.feature), meaningOf(reading)];
    const isBay = bays.has(reading) && (meaning.role ?? 'room') === 'room' && !meaning.place.waitTime;
    if (local && !isBay) return [{ reading, meaning, shape: closedAsOutline(local, meaning) }];
    context.leave(local ? 'parking bays' : 'features outside the bounding box', reading.id);
    return [];
  });
}

/** Each feature's labels of levels. Floors that lie on one another with nothing to tell them apart are refused. */
function labelsOf(
  all: Located[],
  scale: number,
  mapping: Mapping,
  context: ImportContext,
): Map<Located, string[]> {
  const isOpen =
    mapping.properties?.level === undefined &&
    unique(all.flatMap(({ reading }) => reading.labels)).length < 2;
  const labels =
    (isOpen ? labelsByHeight(all, scale, context) : undefined) ??
    new Map(all.map((one) => [one, one.reading.labels]));
  for (const [label, own] of groupBy(all, (one) => labels.get(one)?.[0])) {
    const pair = mergedFloors(context.work, own);
    if (!pair) continue;
    const [a, b] = pair.map(({ meaning }) => quote(meaning.place.name ?? ''));
    const problem = `Most rooms lie on others, as ${a} does on ${b}, so several floors seem to be drawn as one.`;
    const fix = 'Give each feature a "level", or name the property that holds it in a mapping.';
    if (label === undefined && isOpen && own.length === all.length)
      throw unreadable(problem, `${fix} If it is one floor, give "properties": {"level": []}.`);
    context.warn(label === undefined ? 'levels' : `level ${label}`, `${problem} ${fix}`);
  }
  return labels;
}

/** Puts each feature on its levels, in metres. */
export function readItems(
  readings: Reading[],
  frame: Frame,
  mapping: Mapping,
  context: ImportContext,
): { items: PlainItem[]; levels: PlanLevel[] } {
  const located = labelsOf(locate(readings, frame, context), frame.scale, mapping, context);
  const labels = unique([...located.values()].flat());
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
  const items = [...located].flatMap(([{ reading, meaning, shape }, ownLabels]): PlainItem[] => {
    const { id, feature } = reading;
    const own = unique(ownLabels.map((label) => byLabel.get(label) as PlanLevel));
    if (!intake.admits(id, shape, (own.length ? own : levels).length)) return [];
    const restriction = plainRestriction(reading, meaning.role, frame.scale, (message) =>
      context.warn(id, message),
    );
    return (own.length ? own : levels).map(({ ordinal, shift: [east, north] }) => ({
      ...meaning,
      id,
      file: feature.layer.file,
      properties: feature.properties,
      level: ordinal,
      shape: east || north ? mapShape(shape, ([x, y]) => [x + east, y + north]) : shape,
      role: meaning.isAtrium && levels.length > 1 && ordinal === levels[0].ordinal ? 'floor' : meaning.role,
      isEverywhere: !own.length && levels.length > 1,
      restriction,
    }));
  });
  return { items: withoutTwins(items, context), levels };
}
