import { unique } from '../collections.js';
import type { ImportContext } from '../context.js';
import { listedKind } from '../words/plain.js';
import type { Layer } from './features.js';
import { frameOf } from './frame.js';
import { levelNumber } from './levels.js';
import type { Mapping, Rule } from './mapping.js';
import { readFeatures } from './readings.js';
import { roleNamed, ROLES } from './roles.js';
import { columnsOf, OFTEN } from './survey.js';

const MOST_VALUES = 60;
const MOST_RULES = 300;

function ruleFor(key: string, [value, count]: [string, number]): Rule {
  const guess = roleNamed(value) ?? listedKind(value)?.category;
  return {
    where: { [key]: value },
    note: `${count} of these; ${guess ? `read as ${guess}` : 'not understood'}`,
  };
}

/** A mapping that holds what was guessed, and a rule to fill in for each layer and each common value. */
export function starterMapping(layers: Layer[], context: ImportContext): string {
  const readings = readFeatures(layers, {}, context);
  const [id, name, category, level] = (['id', 'name', 'category', 'level'] as const).map((field) =>
    unique(readings.flatMap(({ keys }) => keys[field])),
  );
  const labels = unique(readings.flatMap((reading) => reading.labels)).slice(0, MOST_VALUES);
  const isOrdered = labels.every((label) => levelNumber(label) !== undefined);
  const features = readings.map(({ feature }) => feature);
  const head: Mapping = {
    note: `Give a rule a "category", or an "is" of: ${ROLES.join(', ')}.`,
    units: features.length ? frameOf(features, {}, {}, context).units : undefined,
    properties: Object.fromEntries(
      Object.entries({ name, category, level }).filter(([, keys]) => keys.length),
    ),
    levels: Object.fromEntries(
      labels.map((label, i) => [label, isOrdered ? {} : { ordinal: levelNumber(label) ?? i }]),
    ),
  };
  const byValue = columnsOf(layers).flatMap(({ key, values, size }) => {
    const mayBeKind =
      !category.length &&
      size > features.length / 2 &&
      values.length <= MOST_VALUES &&
      ![...id, ...level].includes(key);
    const least = name.includes(key) ? OFTEN : category.includes(key) || mayBeKind ? 1 : Infinity;
    return values
      .filter(([, count]) => count >= least)
      .slice(0, MOST_VALUES)
      .map((value) => ruleFor(key, value));
  });
  const files = unique(features.map(({ layer }) => layer.path.split('/').at(-1)));
  const rules: Rule[] = [...byValue, ...(files.length > 1 ? files.map((layer) => ({ layer })) : [])];
  const lines = Object.entries(head).flatMap(([key, value]) =>
    value === undefined ? [] : `  "${key}": ${JSON.stringify(value)},`,
  );
  const listed = rules.slice(0, MOST_RULES).map((rule) => `    ${JSON.stringify(rule)}`);
  return ['{', ...lines, '  "rules": [', listed.join(',\n'), '  ]', '}', ''].join('\n');
}
