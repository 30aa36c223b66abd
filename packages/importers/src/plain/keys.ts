import { maxBy, unique } from '../collections.js';
import { fold } from '../text.js';
import { listedKind } from '../words/plain.js';
import { columnOf, type Layer } from './features.js';
import { levelNumber } from './levels.js';
import type { Mapping } from './mapping.js';
import { roleNamed } from './roles.js';

export type Field = keyof NonNullable<Mapping['properties']>;

/** The properties that hold each field, the likeliest first. */
export type Keys = Record<Field, string[]>;

/** Names of properties, without punctuation, in falling order of trust. */
const USUAL: Record<Field, RegExp[]> = {
  id: [
    /^(id|uuid|guid|globalid|featureid)$/,
    /^(unit|room|shop|store|space)id$/,
    /^(fid|gid|objectid|ogcfid)$/,
  ],
  name: [
    /^(name|nom|nombre|nome|名称|店名)$/,
    /^(shop|store|tenant|room|unit|poi|space|display|long|full)name$/,
    /^(title|label|tenant|occupant|brand|bezeichnung)$/,
    /^(alt|short)name$|^name([a-z]{2}|chinese|english|local)$/,
    /^(ref|(room|gate|unit)(no|nr|num|number))$/,
  ],
  category: [
    /^(category|categorie|categoria|kategorie|cat|类别|分类|业态)$|^(sub|shop|store|poi|room|unit)category$/,
    /^(amenity|shop|use|usage|function|purpose|nutzung)$|.type$/,
    /^(type|typ|tipo|kind|class|role|类型)$/,
    /^layer$/,
  ],
  level: [
    /^(level|floor|lvl|storey|story|etage|ebene|stockwerk|geschoss|niveau|planta|piso|piano|楼层|階)$/,
    /^(level|floor|lvl|fl)(no|nr|num|number|name|label|code|id|index)$|^(ordinal|zlevel|flr)$/,
  ],
  hours: [
    /^((open|opening|trading|business|store|shop|operating)(hours|times)|hours(ofoperation)?|offnungszeiten|horaires|horarios?|orari|openingstijden|营业时间)$/,
  ],
};

/** A code, a date, a colour or an address on the web: nothing that a visitor would ask for. */
export function isCode(value: string): boolean {
  return /^(?=.*\d)[\da-f-]{12,}$|^[\d\s.,:TZ+-]+$|^#[\da-f]{3,8}$|^https?:|^(true|false|yes|no)$/i.test(
    value,
  );
}

function share(values: string[], test: (value: string) => unknown): number {
  return values.filter(test).length / (values.length || 1);
}

/** Which properties of a layer hold what: as the mapping says, else by their names, else by their values. */
export function keysOf({ features }: Layer, given: Mapping['properties'] = {}): Keys {
  const present = unique(features.flatMap(({ properties }) => [...properties.keys()]));
  const sample = features.filter((_, i) => i % Math.ceil(features.length / 500) === 0);
  const column = (key: string): string[] => columnOf(sample, key);
  const stated = Object.values(given).flat().map(fold);
  const named = (field: Field): string[] =>
    given[field] === undefined
      ? USUAL[field].flatMap((usual) =>
          present.filter(
            (key) =>
              usual.test(key.normalize('NFD').replace(/[\p{M}\p{P}\s]/gu, '')) &&
              (field === 'name' || !stated.includes(key)) &&
              (field !== 'category' || (!/geom/.test(key) && share(column(key), isCode) < 0.5)),
          ),
        )
      : [given[field]].flat().map(fold);
  const keys: Keys = {
    id: named('id'),
    name: named('name'),
    category: named('category'),
    level: named('level'),
    hours: named('hours'),
  };
  const guess = (field: Field, score: (values: string[]) => number): void => {
    if (keys[field].length || given[field] !== undefined) return;
    const free = present.filter((key) => !Object.values(keys).flat().includes(key)).slice(0, 200);
    const key = maxBy(free, (one) => score(column(one)));
    if (key !== undefined && score(column(key)) > 0.5) keys[field] = [key];
  };
  const isSign = (value: string): boolean => /\p{L}./u.test(value) && levelNumber(value) !== undefined;
  guess('level', (values) => (unique(values).length < values.length ? share(values, isSign) ** 4 : 0));
  guess('category', (values) => share(values, (value) => roleNamed(value) ?? listedKind(value)));
  guess('name', (values) => unique(values.filter((value) => !isCode(value))).length / (values.length || 1));
  return keys;
}
