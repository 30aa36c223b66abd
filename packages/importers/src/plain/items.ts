import { didYouMean, quote } from '@tikrq/indoor-graph';
import { unreadable } from '../input/json.js';
import { cornersOf, mapShape, shapeOf, type Shape } from '../input/shape.js';
import { isClosed } from '../osm/elements.js';
import { groupBy, unique } from '../plan/collections.js';
import { stricter, type Restriction } from '../plan/restriction.js';
import { Intake } from '../plan/site.js';
import type { Place } from '../plan/types.js';
import type { Tally } from '../report.js';
import { describe } from '../words/describe.js';
import { listedKind, plainWords } from '../words/plain.js';
import { valuesOf, type Feature, type Layer } from './features.js';
import type { Frame } from './frame.js';
import { isCode, keysOf, type Keys } from './keys.js';
import { labelsIn, levelsInPaths, orderLevels, type PlanLevel } from './levels.js';
import { fold, Rules, type Mapping, type Rule } from './mapping.js';
import { climbOf, restrictionOf } from './restrictions.js';
import { roleMentioned, roleNamed, TRANSPORTS, type Role } from './roles.js';

/** A feature on one level, in metres, with what it is said to be. */
export interface Item {
  id: string;
  file: string;
  level: number;
  shape: Shape;
  /** Absent where only its geometry can tell. */
  role?: Role;
  /** Whether its layer's name calls it an outline. That may as well be the name of the whole plan. */
  maybeOutline: boolean;
  /** Whether the plan gives it no level, so that it is tried on each. */
  isEverywhere: boolean;
  place: Place;
  restriction: Restriction;
  climb: number;
}

/** A feature with what the mapping and its layer say of it. */
export interface Reading {
  feature: Feature;
  keys: Keys;
  rule: Rule;
  labels: string[];
}

function checkKeys(layers: Layer[], { properties = {} }: Mapping): void {
  const present = unique(
    layers.flatMap(({ features }) => features.flatMap((one) => [...one.properties.keys()])),
  );
  for (const [field, keys] of Object.entries(properties)) {
    const lost = [keys ?? []].flat().find((key) => !present.includes(fold(key)));
    if (lost === undefined) continue;
    const fix = didYouMean(lost, present) ?? `There are: ${present.slice(0, 30).map(quote).join(', ')}.`;
    throw unreadable(`The mapping takes the ${field} from ${quote(lost)}, which no feature has.`, fix);
  }
}

/** Applies the mapping, and finds each feature's levels: in a rule, a property, a path, or the rest of its layer. */
export function readFeatures(layers: Layer[], mapping: Mapping, tally: Tally): Reading[] {
  checkKeys(layers, mapping);
  const rules = new Rules(mapping.rules);
  const allKeys = layers.map((layer) => keysOf(layer, mapping.properties));
  const inPaths = levelsInPaths(
    layers.map(({ path }) => path),
    allKeys.every(({ level }) => !level.length),
  );
  const readings = layers.flatMap(({ features }, i) => {
    const keys = allKeys[i];
    const stated = (feature: Feature): string[] => {
      const own = keys.level.map((key) => valuesOf(feature, [key])).find(({ length }) => length);
      const ends = ['from', 'to'].flatMap((end) =>
        valuesOf(feature, [`${end}_level`, `level_${end}`, `${end}_floor`]),
      );
      return unique(
        (ends.length === 2
          ? ends
          : (own ?? valuesOf(feature, ['levels', 'floors']).filter((value) => labelsIn(value).length > 1))
        ).flatMap(labelsIn),
      );
    };
    const inLayer = unique(features.flatMap(stated));
    for (const field of ['name', 'category', 'level', 'hours'] as const)
      for (const key of mapping.properties?.[field] === undefined ? keys[field].slice(0, 2) : [])
        if (features.some((feature) => valuesOf(feature, [key]).length)) tally.guess(field, quote(key));
    return features.map((feature): Reading => {
      const rule = rules.of(feature);
      const given = [rule.level ?? []].flat().flatMap((value) => labelsIn(String(value)));
      const labels = given.length ? given : stated(feature);
      if (labels.length || rule.is === 'ignore') return { feature, keys, rule, labels };
      const inherited = inPaths[i] ?? (inLayer.length === 1 ? inLayer[0] : undefined);
      if (inherited)
        tally.guess('level', inPaths[i] ? 'the names of files and folders' : 'the rest of the layer');
      return { feature, keys, rule, labels: inherited ? [inherited] : [] };
    });
  });
  for (const index of rules.unused) tally.warn(`mapping, rules[${index}]`, 'No feature fits this rule.');
  return readings.filter(({ feature: { layer, number, shape }, rule }) => {
    if (rule.is === 'ignore') tally.count('skipped', 'features that the mapping ignores');
    else if (!shape)
      tally.skip(
        'features with no geometry',
        `${layer.file}, feature ${number}`,
        'it has no valid geometry. Draw it again, or delete it.',
      );
    return shape && rule.is !== 'ignore';
  });
}

/** The source's ids where they are unique. Row numbers and repeats get their layer's name before them. */
function idsOf(readings: Reading[]): string[] {
  const isOneLayer = unique(readings.map(({ feature }) => feature.layer)).length === 1;
  const own = readings.map(({ feature, keys }) => feature.id ?? valuesOf(feature, keys.id).at(0));
  const bearers = groupBy(readings.keys(), (i) => own[i]);
  const layersOf = new Map(
    [...bearers].map(([id, all]) => [id, unique(all.map((i) => readings[i].feature.layer)).length]),
  );
  const uses = new Map<string, number>();
  return readings.map(({ feature: { layer, number } }, i) => {
    const raw = own[i];
    const stands = raw !== undefined && (isOneLayer || (layersOf.get(raw) === 1 && !/^\d+$/.test(raw)));
    const id = stands ? raw : `${layer.path}/${raw ?? number}`;
    const count = (uses.get(id) ?? 0) + 1;
    uses.set(id, count);
    return count > 1 ? `${id}~${count}` : id;
  });
}

/** What its type, its name or its layer's name calls a feature. A shop of a known kind is a shop, whatever its name. */
function roleOf(
  { feature: { layer, shape }, rule }: Reading,
  names: string[],
  types: string[],
): Role | undefined {
  if (rule.is) return rule.is;
  const isOther = (role: Role | undefined): role is Role => !!role && role !== 'room';
  const typed = types.map((type) => roleNamed(type) ?? (listedKind(type) ? 'room' : roleMentioned(type)));
  const isShop = types.some((type) => !roleNamed(type) && listedKind(type)?.waitTime);
  const named = names
    .slice(0, 1)
    .map(roleNamed)
    .find((role) => isOther(role) && role !== 'ignore');
  const ofLayer = [layer.path.split('/').at(-1) ?? '', layer.title, layer.path]
    .map(roleMentioned)
    .find((role) => role && role !== 'outline');
  const isSecurity = !shape?.points.length && [...types, ...names].some((text) => /^security$/i.test(text));
  if (isSecurity) return 'checkpoint';
  const role =
    typed.find(isOther) ?? (isShop || rule.category ? 'room' : (named ?? typed.find(Boolean) ?? ofLayer));
  // In a layer of doors, "emergency" and "staff" are kinds of door.
  return ofLayer === 'door' && types.some((type) => /emergency|service/i.test(type)) ? 'closed' : role;
}

function placeOf(
  { feature, rule }: Reading,
  role: Role | undefined,
  names: string[],
  types: string[],
): Place {
  if (role === 'vacant') return {};
  if (role === 'entrance' || role === 'checkpoint')
    return plainWords({ names, types: [role === 'entrance' ? role : 'security'], tags: rule.tags });
  if (role && role !== 'room') return describe({ names, kinds: [], tags: rule.tags });
  const telling = types.filter((type) => rule.category || !roleNamed(type));
  // One file may be named for the whole building, as "station" is.
  const isWhole = feature.layer.features.some(
    ({ shape }) => !shape?.polygons.length !== !feature.shape?.polygons.length,
  );
  const layer =
    isWhole ||
    (!names.length &&
      !types.length &&
      !feature.shape?.points.length &&
      !/toilet|restroom|wc/i.test(feature.layer.path))
      ? undefined
      : feature.layer.path;
  return plainWords({ names, types: telling, layer, tags: rule.tags });
}

/** Drawing programs export an outline as a line that ends where it starts. */
function closedAsOutline(shape: Shape, role: Role | undefined, { name }: Place): Shape {
  const isArea = role ? !['path', 'wall', 'door', 'floor'].includes(role) : !!name;
  return isArea && shape.lines.length && shape.lines.every(isClosed)
    ? shapeOf({ polygons: shape.lines.map((line) => [line]) })
    : shape;
}

/** Of features with one geometry on one level, the one that says most stands, unless they are different places. */
function withoutTwins(items: Item[], tally: Tally): Item[] {
  const isBlank = ({ place, role }: Item): boolean =>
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
  tally.count('skipped', 'features that are there twice', items.length - kept.length);
  return kept;
}

/** Puts each feature on its levels, in metres. */
export function readItems(
  readings: Reading[],
  frame: Frame,
  mapping: Mapping,
  tally: Tally,
): { items: Item[]; levels: PlanLevel[] } {
  const labels = unique(readings.flatMap((reading) => reading.labels));
  if (!labels.length) tally.guess('level', 'none is given, so all is on one');
  const byLabel = orderLevels(labels.length ? labels : ['0'], mapping.levels);
  const levels = unique(byLabel.values()).sort((a, b) => a.ordinal - b.ordinal);
  for (const label of Object.keys(mapping.levels ?? {}))
    if (![...byLabel.keys()].some((known) => fold(known) === fold(label)))
      tally.warn(
        `mapping, level ${quote(label)}`,
        `No feature is on it. The levels are ${levels.map(({ id }) => id).join(', ')}.`,
      );
  const intake = new Intake(tally);
  const ids = idsOf(readings);
  const items = readings.flatMap((reading, i): Item[] => {
    const { feature, keys, rule } = reading;
    const [id, { file, path }] = [ids[i], feature.layer];
    const own = unique(reading.labels.map((label) => byLabel.get(label) as PlanLevel));
    const local = frame.toMetres(feature);
    if (!local || !intake.admits(id, local, (own.length ? own : levels).length)) return [];
    const drawnNames = unique(valuesOf(feature, keys.name));
    const names = rule.name === undefined ? drawnNames : rule.name ? [rule.name, ...drawnNames] : [];
    const types = rule.category
      ? [rule.category]
      : valuesOf(feature, keys.category).filter((type) => !isCode(type));
    const role = roleOf(reading, names, types);
    const place = placeOf(reading, role, names, types);
    const shape = closedAsOutline(local, role, place);
    const restriction = stricter(
      restrictionOf(feature, keys.hours, (message) => tally.warn(id, message)),
      {
        closed: role === 'closed' ? 'private' : undefined,
        stepFree: rule.stepFree === false ? false : undefined,
      },
    );
    if (rule.stepFree) restriction.stepFree = undefined;
    const isRide = !!role && !!TRANSPORTS[role];
    const climb = !isRide
      ? 0
      : rule.direction
        ? rule.direction === 'up'
          ? 1
          : -1
        : climbOf(feature, [...names, ...types]);
    const isAtrium =
      !rule.is && role === 'void' && [...types, ...names].some((text) => /atrium|中庭/i.test(text));
    return (own.length ? own : levels).map(({ ordinal, shift: [east, north] }) => ({
      id,
      file,
      level: ordinal,
      shape: east || north ? mapShape(shape, ([x, y]) => [x + east, y + north]) : shape,
      // An atrium has a floor at its foot.
      role: isAtrium && ordinal === levels[0].ordinal ? 'floor' : role,
      maybeOutline: roleMentioned(path) === 'outline',
      isEverywhere: !own.length && levels.length > 1,
      place,
      restriction,
      climb: role === 'lift' || (role === 'stairs' && !rule.direction) ? 0 : climb,
    }));
  });
  return { items: withoutTwins(items, tally), levels };
}
