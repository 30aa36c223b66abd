import { quote } from '@tikrq/indoor-graph';
import { groupBy, unique } from '../collections.js';
import { unreadable } from '../input/json.js';
import { parseLevels } from '../osm/levels.js';
import { fold } from '../text.js';
import type { Mapping } from './mapping.js';

const STOREY = 'level|floor|storey|story|lvl|lev|flr|fl|etage|ebene|stock|niveau|planta|piso|piano|og';
const NUMBER = String.raw`([+-]?\d{1,3}(?:\.\d{1,2})?)`;
const ABOVE = new RegExp(
  `^(?:${STOREY}|[lf])?[ _.]*${NUMBER}(?:st|nd|rd|th)?[ _.-]*(?:${STOREY}|f|层|楼|階)?$`,
);
const BELOW = /^(?:(?:b|ug|lg|basement|地下|负)[ _-]*(\d{1,2})?[f层楼階]?|(\d)[ _.]*ug)$/;
const NAMED = new Map(
  Object.entries({
    '-1': 'lower ground,keller,sous sol,sotano',
    0: 'g,gf,ground,eg,erdgeschoss,rdc,rez de chaussee,pb,planta baja',
    0.5: 'm,mezz,mezzanine,upper ground',
    1: 'first,og',
    2: 'second',
    3: 'third',
    4: 'fourth',
    5: 'fifth',
  }).flatMap(([number, names]) => names.split(',').map((name) => [name, Number(number)])),
);

/** The number on the sign, negative below ground: `B1` is -1, and `F2`, `2F` and `Level 2` are 2. */
export function levelNumber(label: string): number | undefined {
  const text = fold(label)
    .replace(/[−–]/g, '-')
    .replace(/[一二三四五六七八九]/, (digit) => String('一二三四五六七八九'.indexOf(digit) + 1));
  const bare = text.replace(/[ _-]+/g, ' ').replace(/^(floor|level) | ?(floor|level)$/g, '');
  const below = BELOW.exec(bare);
  if (below) return -Number(below[1] ?? below[2] ?? 1);
  const above = ABOVE.exec(text)?.[1];
  return above === undefined ? NAMED.get(bare) : Number(above) + 0;
}

/** The levels in a value such as `F1`, `B1;F1` or `0-3`. A plain number is written in one way. */
export function labelsIn(value: string): string[] {
  return (
    parseLevels(value)?.map(String) ??
    value
      .split(/[;,|]/)
      .map((label) => label.trim())
      .filter(Boolean)
  );
}

const IN_NAME = new RegExp(
  String.raw`(?<![a-z\d])(?:(?:${STOREY}|basement|ug|[lfb])[ _]?-?\d{1,3}(?:\.5)?|\d{1,2}(?:f|[ _.-]?[ou]g|(?:st|nd|rd|th)[ _-]?floor)|(?:lower[ _-])?ground(?:[ _-]?floor)?|(?:first|second|third|fourth|fifth)[ _-]?floor|basement|mezzanine|[eou]g|gf|rdc)(?![a-z\d])|(?:地下|负)?[\d一二三四五六七八九][层楼階]`,
  'i',
);

/**
 * The level that each path names, in its file's name or else in a folder's. A bare number at the end of a name counts
 * only with `bareNumbers`, since it may as well number a terminal.
 */
export function levelsInPaths(paths: string[], bareNumbers: boolean): (string | undefined)[] {
  // In "level-1" the hyphen is a minus only where the other names do without one, as "level0".
  const isMinus = paths.some((path) => new RegExp(`(${STOREY})\\d`, 'i').test(path));
  return paths.map((path) => {
    const parts = path.split('/').reverse();
    const named = parts.flatMap((part) => {
      const spaced = part.replace(/--/, ' -').replace(/(?<=[a-z])-(?=\d)/gi, isMinus ? '-' : ' ');
      const isSign =
        levelNumber(spaced) !== undefined &&
        (paths.length > 1 ? !/^[bm]$/i.test(part) : !/^[a-z]$/i.test(part));
      const whole = isSign ? spaced : undefined;
      return (whole ?? IN_NAME.exec(spaced)?.[0])?.replaceAll('_', ' ') ?? [];
    });
    const numbered = parts.flatMap((part) => /(?:(?<=[_ ])-)?(?<!\d)\d{1,2}$/.exec(part)?.[0] ?? []);
    const label = named.at(0) ?? (bareNumbers && paths.length > 1 ? numbered.at(0) : undefined);
    return label && labelsIn(label.replace(new RegExp(`^(${STOREY}) ?(?=-?\\d)`, 'i'), ''))[0];
  });
}

export interface PlanLevel {
  /** As the plan writes it. */
  id: string;
  name: string;
  ordinal: number;
  /** Metres east and north. */
  shift: [number, number];
}

/** Puts the levels in order, by label. Labels with one number, as `1` and `F1`, are one level. */
export function orderLevels(labels: string[], given: Mapping['levels'] = {}): Map<string, PlanLevel> {
  const settings = new Map(Object.entries(given).map(([label, level]) => [fold(label), level]));
  const stated = (label: string): number | undefined => settings.get(fold(label))?.ordinal;
  const numberOf = (label: string): number | undefined =>
    stated(label) ?? levelNumber(label) ?? (labels.length === 1 ? 0 : undefined);
  const unknown = labels.filter((label) => numberOf(label) === undefined);
  if (unknown.length) {
    const example = JSON.stringify({ [unknown[0].slice(0, 40)]: { ordinal: 1 } });
    throw unreadable(
      `The order of the levels cannot be told from ${unknown.slice(0, 8).map(quote).join(', ')}.`,
      `Number them in a mapping, as "levels": ${example}, or name the property that holds the level.`,
    );
  }
  const byNumber = groupBy(labels, (label) => numberOf(label) as number);
  // Where the signs go from B1 to F1, F1 is the ground floor, and a lift passes no level between them.
  const skipsZero =
    !byNumber.has(0) &&
    !byNumber.has(0.5) &&
    byNumber.get(-1)?.some((label) => Number.isNaN(Number(label))) &&
    labels.every((label) => stated(label) === undefined);
  return new Map(
    [...byNumber].flatMap(([number, same]) => {
      const id = same.find((label) => settings.has(fold(label))) ?? same[0];
      const { name, shift: { east = 0, north = 0 } = {} } = settings.get(fold(id)) ?? {};
      const level: PlanLevel = {
        id,
        name: name ?? (Number.isNaN(Number(id)) ? id : `Level ${id}`),
        ordinal: skipsZero && number > 0 ? number - 1 : number,
        shift: [east, north],
      };
      return unique(same).map((label) => [label, level]);
    }),
  );
}
