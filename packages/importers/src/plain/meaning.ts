import { unique } from '../collections.js';
import type { PlaceWords } from '../plan/model/types.js';
import { describe } from '../words/describe.js';
import { listedKind, plainWords } from '../words/plain.js';
import { columnOf, valuesOf } from './features.js';
import { isCode } from './keys.js';
import type { Reading } from './readings.js';
import { climbOf } from './restrictions.js';
import { roleEnding, roleMentioned, roleNamed, roleOfType, wordsIn, type PlainRole } from './roles.js';

/** What a feature is, by its words alone. */
export interface Meaning {
  /** Absent where only its geometry can tell. */
  role?: PlainRole;
  /** Whether its layer's name calls it an outline. */
  maybeOutline: boolean;
  /** A void on every level but the lowest. */
  isAtrium: boolean;
  place: PlaceWords;
  /** 1 for what only leads up, -1 down. */
  climb: number;
}

interface Said {
  names: string[];
  types: string[];
}

/** What its type, its name or its layer's name calls a feature. A shop of a known kind is one, whatever its name. */
function roleOf({ feature, rule }: Reading, { names, types }: Said): PlainRole | undefined {
  const { layer, shape } = feature;
  if (rule.is) return rule.is;
  if (rule.category) return 'room';
  const isVacant =
    /^vacant$/i.test(columnOf([feature], 'status').join()) ||
    valuesOf(feature, ['vacant', 'is_vacant']).some((value) => /^(yes|y|true|1)$/i.test(value));
  if (isVacant) return 'vacant';
  const inLayer = roleMentioned(layer.words);
  if (inLayer === 'door' && types.some((type) => /emergency|service/i.test(type))) return 'closed';
  const typed = types.map((type) => roleNamed(type) ?? (listedKind(type) ? 'room' : roleOfType(type)));
  const special = typed.find((role) => role && role !== 'room');
  if (special) return special;
  if (inLayer === 'void' || inLayer === 'closed') return inLayer;
  // The type of a door or a path is a kind of door or path, though "sliding" or "shop" be known otherwise.
  const isPart =
    (inLayer === 'door' && !shape?.polygons.length) || (inLayer === 'path' && !!shape?.lines.length);
  if (!isPart && types.some((type) => !roleNamed(type) && listedKind(type)?.waitTime)) return 'room';
  const name = names.at(0) ?? '';
  const isUntyped = types.every(roleNamed) && !listedKind(layer.words);
  const named = roleNamed(name) ?? (isUntyped ? roleEnding(name) : undefined);
  if (named === 'void' && inLayer === 'floor') return inLayer;
  const isApt =
    named && !['room', 'ignore', ...(shape?.lines.length ? [] : ['path', 'wall'])].includes(named);
  if (isApt) return named;
  return (isPart ? undefined : typed.find(Boolean)) ?? (inLayer === 'outline' ? undefined : inLayer);
}

function placeOf(
  { feature, rule }: Reading,
  role: PlainRole | undefined,
  { names, types }: Said,
): PlaceWords {
  const { tags } = rule;
  if (role === 'vacant') return {};
  if (role === 'entrance' || role === 'checkpoint')
    return plainWords({ names, types: [role === 'entrance' ? role : 'security'], tags });
  if (role && role !== 'room') return describe({ names, kinds: [], tags });
  const { words } = feature.layer;
  const isForCustomers = /^customers?$/i.test(columnOf([feature], 'access').join());
  // An outline with no word of its own in a layer of shops is as likely a back room.
  const isBlank = !names.length && !types.length && !feature.shape?.points.length;
  const layer = isBlank && listedKind(words)?.category !== 'toilets' ? undefined : words;
  return plainWords({
    names,
    types: types.filter((type) => rule.category ?? !roleNamed(type)),
    layer,
    tags,
    isForCustomers,
  });
}

export function meaningOf(reading: Reading): Meaning {
  const { feature, keys, rule } = reading;
  const drawn = unique(valuesOf(feature, keys.name));
  const names = rule.name === undefined ? drawn : rule.name ? [rule.name, ...drawn] : [];
  const types = rule.category
    ? [rule.category]
    : valuesOf(feature, keys.category).filter((type) => !isCode(type));
  const role = roleOf(reading, { names, types });
  const voids = [...types, ...names, feature.layer.words]
    .flatMap(wordsIn)
    .filter((word) => roleNamed(word) === 'void');
  const stated = rule.direction && (rule.direction === 'up' ? 1 : -1);
  return {
    role,
    maybeOutline: roleMentioned(feature.layer.words) === 'outline',
    isAtrium:
      !rule.is && role === 'void' && voids.length > 0 && voids.every((text) => /^(atrium|中庭)$/i.test(text)),
    place: placeOf(reading, role, { names, types }),
    // "Up" on stairs tells which way they rise, and holds nobody to it.
    climb:
      stated ??
      (role === 'escalator' || role === 'moving-walkway' ? climbOf(feature, [...names, ...types]) : 0),
  };
}
