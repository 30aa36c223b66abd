import { didYouMean, quote } from '@tikrq/indoor-graph';
import { groupBy, unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { unreadable } from '../input/json.js';
import { fold } from '../text.js';
import { columnOf, valuesOf, type Layer, type PlainFeature } from './features.js';
import { keysOf, type Keys } from './keys.js';
import { labelsIn, levelsInPaths } from './levels.js';
import { Rules, type Mapping, type Rule } from './mapping.js';

/** A feature with what the mapping and its layer say of it. */
export interface Reading {
  /** Unique within the plan. */
  id: string;
  feature: PlainFeature;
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

/** A flight may give its ends, and a lift a list. A lone number under `levels` is a count. */
function statedLevels(feature: PlainFeature, keys: Keys): string[] {
  const ends = ['from', 'to'].flatMap((end) =>
    valuesOf(
      feature,
      ['level', 'floor'].flatMap((word) => [`${end}_${word}`, `${word}_${end}`, end + word]),
    ),
  );
  const own = keys.level.map((key) => valuesOf(feature, [key])).find(({ length }) => length) ?? [];
  const listed = valuesOf(feature, ['levels', 'floors']).flatMap(labelsIn);
  const isList = listed.length > 1 && !own.length;
  return unique(isList ? listed : (ends.length === 2 ? ends : own).flatMap(labelsIn));
}

/** Applies the mapping, and finds each feature's levels: in a rule, a property, a path, or the rest of its layer. */
export function readFeatures(layers: Layer[], mapping: Mapping, context: ImportContext): Reading[] {
  checkKeys(layers, mapping);
  const rules = new Rules(context.work, mapping.rules);
  const allKeys = layers.map((layer) => keysOf(layer, mapping.properties));
  const inPaths = levelsInPaths(
    layers.map(({ path }) => path),
    allKeys.every(({ level }) => !level.length),
  );
  const readings = layers.flatMap(({ features }, i) => {
    const keys = allKeys[i];
    const stated = (feature: PlainFeature): string[] => statedLevels(feature, keys);
    const inLayer = unique(features.flatMap(stated));
    for (const field of ['name', 'category', 'level', 'hours'] as const)
      for (const key of mapping.properties?.[field] === undefined ? keys[field].slice(0, 2) : [])
        if (columnOf(features, key).length) context.guess(field, quote(key));
    return features.map((feature): Omit<Reading, 'id'> => {
      const rule = rules.of(feature);
      const given = [rule.level ?? []].flat().flatMap((value) => labelsIn(String(value)));
      const labels = given.length ? given : stated(feature);
      if (labels.length || rule.is === 'ignore') return { feature, keys, rule, labels };
      const inherited =
        inPaths[i] ??
        labelsIn(feature.layer.level ?? '').at(0) ??
        (inLayer.length === 1 ? inLayer[0] : undefined);
      if (inherited)
        context.guess('level', inPaths[i] ? 'the names of files and folders' : 'the rest of the layer');
      return { feature, keys, rule, labels: inherited ? [inherited] : [] };
    });
  });
  for (const index of rules.unused) context.warn(`mapping, rules[${index}]`, 'No feature fits this rule.');
  const isUsable = ({ feature, rule }: Omit<Reading, 'id'>): boolean =>
    !!feature.shape && rule.is !== 'ignore';
  for (const { feature, rule } of readings.filter((reading) => !isUsable(reading))) {
    const place = `${feature.layer.file}, feature ${feature.number}`;
    context.features.enter(place);
    if (rule.is === 'ignore') context.leave('features that the mapping ignores', place);
    else
      context.skip(
        'features with no geometry',
        place,
        'it has no valid geometry. Draw it again, or delete it.',
      );
  }
  const usable = readings.filter(isUsable);
  return idsOf(usable).map((id, i) => {
    context.features.enter(id);
    return { ...usable[i], id };
  });
}

/** The source's ids where they are unique. Row numbers and repeats get their layer's name before them. */
function idsOf(readings: Omit<Reading, 'id'>[]): string[] {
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
