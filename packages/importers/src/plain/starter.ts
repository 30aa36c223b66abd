import { unique } from '../plan/collections.js';
import { Tally } from '../report.js';
import { listedKind } from '../words/plain.js';
import { valuesOf, type Layer } from './features.js';
import { frameOf } from './frame.js';
import { readFeatures } from './items.js';
import { levelNumber } from './levels.js';
import type { Mapping, Rule } from './mapping.js';
import { roleNamed, ROLES } from './roles.js';
import { commonest, listProperties } from './survey.js';

const MOST_RULES = 60;
/** A name that this many features bear is more likely a kind of thing. */
const OFTEN = 5;

/** A mapping that holds what was guessed, and a rule to fill in for each layer and each common value. */
export function starterMapping(layers: Layer[]): string {
  const tally = new Tally('');
  const readings = readFeatures(layers, {}, tally);
  const keysFor = (field: 'name' | 'category' | 'level'): string[] =>
    unique(readings.flatMap(({ keys }) => keys[field]));
  const rulesFor = (key: string, least: number): Rule[] =>
    commonest(readings.flatMap(({ feature }) => valuesOf(feature, [key])))
      .filter(([, count]) => count >= least)
      .slice(0, MOST_RULES)
      .map(([value, count]) => {
        const role = roleNamed(value);
        const meaning = role && role !== 'room' && !/atrium/i.test(value) ? { is: role } : {};
        const isKnown = role ?? listedKind(value);
        return {
          where: { [key]: value },
          ...meaning,
          note: `${count} of these${isKnown ? '' : '; add "is" or "category"'}`,
        };
      });
  const [name, category, level] = (['name', 'category', 'level'] as const).map(keysFor);
  const labels = unique(readings.flatMap((reading) => reading.labels)).slice(0, MOST_RULES);
  const isOrdered = labels.every((label) => levelNumber(label) !== undefined);
  const others = category.length
    ? []
    : unique(readings.flatMap(({ feature }) => [...feature.properties.keys()])).filter(
        (key) => ![...name, ...level].includes(key),
      );
  const head: Mapping = {
    note: `A rule's "is" is one of: ${ROLES.join(', ')}. ${listProperties(layers)}`,
    units: readings.length
      ? frameOf(
          readings.map(({ feature }) => feature),
          {},
          {},
          tally,
        ).units
      : undefined,
    properties: Object.fromEntries(
      Object.entries({ name, category, level }).filter(([, keys]) => keys.length),
    ),
    levels: Object.fromEntries(
      labels.map((label, i) => [label, isOrdered ? {} : { ordinal: levelNumber(label) ?? i }]),
    ),
  };
  const rules: Rule[] = [
    ...category.flatMap((key) => rulesFor(key, 1)),
    ...name.slice(0, 1).flatMap((key) => rulesFor(key, OFTEN)),
    ...others.flatMap((key) => rulesFor(key, 2)).slice(0, MOST_RULES),
    ...unique(
      layers.length > 1 ? readings.map(({ feature }) => feature.layer.path.split('/').at(-1)) : [],
    ).map((layer) => ({ layer })),
  ];
  const lines = Object.entries(head).flatMap(([key, value]) =>
    value === undefined ? [] : `  "${key}": ${JSON.stringify(value)},`,
  );
  const listed = rules.map((rule) => `    ${JSON.stringify(rule)}`).join(',\n');
  return ['{', ...lines, '  "rules": [', listed, '  ]', '}', ''].join('\n');
}
