import { quote } from '@tikrq/indoor-graph';
import { groupBy, unique } from '../plan/collections.js';
import type { Layer } from './features.js';

const MOST_KEYS = 12;
const MOST_VALUES = 5;

/** Values with their counts, the commonest first. */
export function commonest(values: string[]): [value: string, count: number][] {
  return [...groupBy(values, (value) => value)]
    .map(([value, all]): [string, number] => [value, all.length])
    .sort((a, b) => b[1] - a[1]);
}

/** The properties of a plan and their commonest values, for someone who has to write a mapping. */
export function listProperties(layers: Layer[]): string {
  const all = layers.flatMap(({ features }) => features.flatMap(({ properties }) => [...properties]));
  const columns = [...groupBy(all, ([key]) => key)]
    .map(([key, cells]) => ({
      key,
      values: commonest(cells.flatMap(([, values]) => values)),
      size: cells.length,
    }))
    .filter(({ values }) => values.length)
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_KEYS)
    .map(({ key, values }) => {
      const shown = values.slice(0, MOST_VALUES).map(([value, count]) => `${quote(value)} ${count}`);
      return `${quote(key)}: ${shown.join(', ')}${values.length > MOST_VALUES ? ', …' : ''}`;
    });
  const names = unique(layers.map(({ path }) => quote(path))).slice(0, MOST_KEYS);
  return `The layers are ${names.join(', ')}. ${columns.length ? `The properties and their commonest values are ${columns.join('; ')}.` : 'No feature has a property.'}`;
}
