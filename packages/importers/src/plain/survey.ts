import { quote } from '@tikrq/indoor-graph';
import { commonest, groupBy, unique } from '../collections.js';
import { unreadable } from '../input/json.js';
import type { VenueDraft } from '../plan/draft/draft.js';
import { isWalkway } from '../plan/model/areas.js';
import type { Layer } from './features.js';
import { isCode } from './keys.js';

const MOST_KEYS = 12;
const MOST_VALUES = 6;
/** With more values than this, a property of codes is no list of kinds. */
const MOST_CODES = 100;
/** A name that this many features bear is more likely a kind of thing. */
export const OFTEN = 5;

/** Each property with its values, those that most features have first. Ids, dates and other codes are left out. */
export function columnsOf(layers: Layer[]): { key: string; values: [string, number][]; size: number }[] {
  const all = layers.flatMap(({ features }) => features.flatMap(({ properties }) => [...properties]));
  return [...groupBy(all, ([key]) => key)]
    .map(([key, cells]) => ({
      key,
      values: commonest(cells.flatMap(([, values]) => values)),
      size: cells.length,
    }))
    .filter(
      ({ values }) =>
        values.length && (values.length <= MOST_CODES || !values.every(([value]) => isCode(value))),
    )
    .sort((a, b) => b.size - a.size);
}

/** The properties of a plan and their commonest values, for someone who has to write a mapping. */
function listProperties(layers: Layer[]): string {
  const columns = columnsOf(layers)
    .slice(0, MOST_KEYS)
    .map(({ key, values }) => {
      const shown = values.slice(0, MOST_VALUES).map(([value, count]) => `${quote(value)} ${count}`);
      return `${quote(key)}: ${shown.join(', ')}${values.length > MOST_VALUES ? ', …' : ''}`;
    });
  const names = unique(layers.map(({ path }) => quote(path))).slice(0, MOST_KEYS);
  return `The layers are ${names.join(', ')}. ${columns.length ? `The properties and their commonest values are ${columns.join('; ')}.` : 'No feature has a property.'}`;
}

/** Refuses a plan that guessing has made no sense of, with what is needed to write its mapping. */
export function checkUnderstood(
  { partitions, doors, transports, context }: VenueDraft,
  layers: Layer[],
  hasMapping: boolean,
): void {
  const areas = unique([...partitions].map(({ area }) => area));
  const advice = (): string =>
    `Say what its features are with --mapping; --write-mapping FILE writes one to start from. ${listProperties(layers)}`;
  if (!areas.some(isWalkway) && !doors.size)
    throw unreadable('No floor to walk on was found in the plan.', advice());
  if (!areas.some(({ place }) => place.name ?? place.category))
    throw unreadable('No place in the plan has a name or a category.', advice());
  if (transports.size || unique(areas.map(({ level }) => level)).length < 2) return;
  const problem = 'No lift, stairs or escalator was found between the levels.';
  const unknown = commonest(areas.flatMap(({ place }) => (place.category ? [] : (place.name ?? []))));
  if (!hasMapping && unknown.some(([, count]) => count >= OFTEN)) throw unreadable(problem, advice());
  context.warn('levels', `${problem} ${advice()}`);
}
