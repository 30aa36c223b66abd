import { unique } from '../collections.js';
import { clipped } from '../text.js';
import { describe, type Words } from './describe.js';
import { kindOf, parentOf, specialityTags } from './kinds.js';
import { toiletKind } from './toilets.js';
import type { Kind } from './vocabulary.js';

type Tags = ReadonlyMap<string, string>;

const setOf = (list: string): Set<string> => new Set(list.split(' '));

/** Street furniture, and what holds places without being one. */
const NO_ERRAND = setOf(
  'no vacant mall bench chair table waste_basket waste_disposal recycling clock shelter ticket_validator ' +
    'parking parking_entrance parking_space bicycle_parking motorcycle_parking loading_dock bus_station ' +
    'university college school hospital ferry_terminal fountain board map guidepost',
);
const NO_PURPOSE = setOf('yes no disused corridor hall lobby entrance stairs elevator escalator');
const TRADES = ['shop', 'amenity', 'craft', 'office', 'healthcare', 'leisure', 'tourism'];
const OUT_OF_TRADE = ['disused', 'abandoned', 'was', 'construction', 'proposed'].flatMap((stage) => [
  `${stage}:shop`,
  `${stage}:amenity`,
]);
const CLOTHES = new Map(
  Object.entries({
    women: 'womenswear',
    men: 'menswear',
    children: 'childrenswear',
    babies: 'baby clothes',
    sports: 'sportswear',
  }),
);
/** Keys that say what kind of goods or service a place has, by `yes` or `only`. */
const QUALITIES = ['organic', 'fair_trade', 'second_hand', 'zero_waste', 'takeaway'];
/** Furniture and parking bays, which are numbered for their keeper and not for visitors. */
const NUMBERED_FIXTURES = setOf(
  'parking_space bench chair table waste_basket bicycle_parking motorcycle_parking',
);
const LONGEST_REF = 200;
const NAME_KEYS =
  /^(?:(?:alt|short|official|loc|int)_name|(?:name|alt_name|brand):[a-z]{2,3}(?:[-_][A-Za-z]+)*)$/;

function has(tags: Tags, key: string): boolean {
  return tags.has(key) && tags.get(key) !== 'no';
}

function values(tags: Tags, key: string): string[] {
  return (tags.get(key) ?? '')
    .split(';')
    .map((value) => value.trim())
    .filter(Boolean);
}

/** A shop that has gone, or is yet to open, often keeps its name on the map. */
export function isVacant(tags: Tags): boolean {
  if (tags.get('shop') === 'vacant' || tags.get('disused') === 'yes' || tags.get('abandoned') === 'yes')
    return true;
  return !TRADES.some((key) => tags.has(key)) && OUT_OF_TRADE.some((key) => tags.has(key));
}

const isYes = (tags: Tags, key: string): boolean => /^(yes|only|designated)$/.test(tags.get(key) ?? '');

function toilets(tags: Tags): Kind {
  const [female, male] = ['female', 'male'].map((sex) => isYes(tags, sex) || isYes(tags, 'unisex'));
  const access = tags.get('toilets:access') ?? tags.get('access');
  // A central key on toilets for all opens only the accessible cubicle.
  const keyed = has(tags, 'centralkey') && tags.get('wheelchair') === 'designated';
  const locked =
    keyed ||
    /^(key|permit)$/.test(access ?? '') ||
    tags.get('wheelchair') === 'only' ||
    isYes(tags, 'locked');
  const forWomen = (female && !male) || (!male && tags.get('male') === 'no' && tags.get('female') !== 'no');
  const forMen =
    (male && !female) ||
    (!female && tags.get('female') === 'no') ||
    tags.get('toilets:position') === 'urinal';
  return toiletKind({
    sex: forWomen ? 'female' : forMen ? 'male' : undefined,
    access: locked ? 'locked' : access === 'customers' ? 'customer' : undefined,
    wheelchair: isYes(tags, 'wheelchair') || isYes(tags, 'toilets:wheelchair'),
    changingTable: hasChangingTable(tags),
  });
}

function hasChangingTable(tags: Tags): boolean {
  return has(tags, 'changing_table') || has(tags, 'diaper');
}

function kindsOf(tags: Tags): Kind[] {
  return listedKinds(tags).map((kind) => (kind.category === 'toilets' ? toilets(tags) : kind));
}

function listedKinds(tags: Tags): Kind[] {
  const sources = (key: string): string[] => values(tags, key).filter((value) => !NO_ERRAND.has(value));
  if (isVacant(tags) || tags.get('shop') === 'mall') return [];
  const named = [
    ...(tags.get('vending') === 'public_transport_tickets' ? sources('vending') : sources('amenity')).map(
      (value) => kindOf(value),
    ),
    ...[...sources('shop'), ...sources('craft')].map((value) => kindOf(value, true)),
    ...(tags.get('aeroway') === 'gate' ? [kindOf('gate')] : []),
    ...(tags.get('emergency') === 'defibrillator' ? [kindOf('defibrillator')] : []),
    ...(tags.get('public_transport') === 'service_point' ? [kindOf('service_point')] : []),
  ];
  if (named.length) return tags.get('tourism') === 'information' ? [...named, kindOf('information')] : named;
  const others = [
    ...sources('healthcare'),
    ...(NO_ERRAND.has(tags.get('information') ?? '') ? [] : sources('tourism')),
    ...(has(tags, 'office') ? ['office'] : []),
    ...(has(tags, 'indoor') ? sources('leisure') : []),
    ...sources('room').filter((value) => !NO_PURPOSE.has(value)),
  ];
  return others.slice(0, 1).map((value) => kindOf(value));
}

/** Whether the feature is of a kind that people ask for: a shop, a service, a facility. */
export function isOsmPlace(tags: Tags): boolean {
  return kindsOf(tags).length > 0;
}

/** The numbers in `3;4`, `3/4`, `1+2` or "Gleis 3", under the first of the keys that the feature has. */
export function platformNumbers(tags: Tags, keys = ['local_ref', 'ref', 'railway:track_ref']): string[] {
  const ref = keys.map((key) => tags.get(key)).find(Boolean) ?? '';
  return ref
    .slice(0, LONGEST_REF)
    .split(/[;,+&/]|(?<=\d)-(?=\d)/)
    .map((number) =>
      number.trim().replace(/^(platform|track|gleis|bahnsteig|voie|quai|binario|spoor|v[ií]a) /i, ''),
    )
    .filter(Boolean);
}

function namesOf(tags: Tags): (string | undefined)[] {
  const others = [...tags.keys()].filter((key) => NAME_KEYS.test(key)).flatMap((key) => values(tags, key));
  return [tags.get('name'), tags.get('brand'), ...others];
}

/** Platforms mostly bear their station's name, which would not tell them apart. A bus's number is no train's. */
export function platformWords(tags: Tags, borrowed: string[] = []): Words {
  if (isVacant(tags)) return {};
  const serves = (...modes: string[]): boolean => modes.some((mode) => isYes(tags, mode));
  const forTrains = serves('train', 'subway', 'light_rail', 'monorail');
  const forTrams = !forTrains && serves('tram');
  const byRoad =
    serves('bus', 'trolleybus') || (tags.get('highway') === 'platform' && tags.get('railway') !== 'platform');
  const forBuses = !forTrains && !forTrams && byRoad;
  const word = forBuses ? 'Bus bay' : 'Platform';
  const own = platformNumbers(tags);
  const numbers = own.length
    ? own
    : unique(borrowed).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const numbered = [...(numbers.length > 1 ? [numbers.join('/')] : []), ...numbers, ...borrowed].map(
    (number) => `${word} ${number}`,
  );
  return describe({
    names: numbered.length ? numbered : namesOf(tags),
    kinds: [kindOf(forBuses ? 'bus_stop' : 'platform')],
    tags: forTrams ? ['tram stop'] : [],
  });
}

/** What the place serves, sells or caters for, beyond its kind. */
function offers(tags: Tags, [kind]: (Kind | undefined)[]): string[] {
  const sold = ['cuisine', 'vending', 'beauty'].flatMap((key) => values(tags, key));
  const worn = values(tags, 'clothes').map((value) => CLOTHES.get(value) ?? value);
  // Only of places to eat: a supermarket that stocks one vegan line is not what "vegan" asks for.
  const isFood = parentOf(kind?.category) === 'food';
  const diets = [...tags.keys()].filter(
    (key) => key.startsWith('diet:') && (tags.get(key) === 'only' || (isFood && isYes(tags, key))),
  );
  return [
    ...sold,
    ...worn,
    ...(kind ? QUALITIES.filter((key) => isYes(tags, key)) : []),
    ...diets.flatMap((key) => (key === 'diet:vegan' ? ['vegan', 'vegetarian'] : key.slice('diet:'.length))),
    ...(isFood && /^(wlan|wifi|yes)$/.test(tags.get('internet_access') ?? '') ? ['wifi'] : []),
  ]
    .filter((value) => !/^(yes|no|public_transport_tickets)$/.test(value))
    .flatMap(specialityTags);
}

/** The words of any room, hallway, door or point. A door of no other kind is an `entrance`. */
export function osmWords(tags: Tags, fallback?: 'entrance'): Words {
  if (isVacant(tags) || NUMBERED_FIXTURES.has(tags.get('amenity') ?? '')) return {};
  const own = kindsOf(tags);
  const kinds = own.length || !fallback ? own : [kindOf(fallback)];
  const isGate = tags.get('aeroway') === 'gate';
  // A machine's or a bank's `ref` is its serial number; a room's is what people call it.
  const isRoom = has(tags, 'indoor') && tags.get('indoor') !== 'yes';
  const ref = isGate || isRoom ? (tags.get('local_ref') ?? tags.get('ref')) : undefined;
  // People ask for a cash machine or a ticket desk by its operator. As a name, that would make the bank's ambiguous.
  const operators = own.length && !isGate && own[0].category !== 'toilets' ? values(tags, 'operator') : [];
  // A tag that a machine shares with a staffed place is taken for goods, so a machine's operator is an alias.
  const isMachine = own.at(0)?.category === 'vending machine';
  const words = describe({
    names: isGate ? [ref, ...namesOf(tags)] : [...namesOf(tags), ...(ref?.split(/\s*;\s*/) ?? [])],
    kinds,
    tags: [...offers(tags, kinds), ...(isMachine ? [] : operators)],
  });
  return isMachine && operators.length
    ? { ...words, aliases: unique([...(words.aliases ?? []), ...operators.map(clipped)]) }
    : words;
}

/** A facility bears its host's name and its own kind, so that the host's name still means one place. */
function facility(host: string | undefined, words: Words): Words {
  return {
    ...words,
    name: host && `${host} (${words.category === 'atm' ? 'ATM' : words.category})`,
    aliases: undefined,
  };
}

/** What the feature also holds that takes a time of its own, such as a bank's ATM, each with the key that says so. */
export function osmFacilities(tags: Tags): { key: string; place: Words }[] {
  const held = ['atm', 'shower'].filter((key) => has(tags, key) && tags.get(key) !== 'separate');
  const own = held.length || hasChangingTable(tags) ? osmWords(tags) : {};
  if (!own.category) return [];
  if (hasChangingTable(tags) && !own.tags?.includes('baby changing')) held.push('changing_table');
  return held.flatMap((key) => {
    const words = describe({ names: [], kinds: [kindOf(key)], tags: values(tags, `${key}:operator`) });
    return words.category === own.category ? [] : [{ key, place: facility(own.name, words) }];
  });
}

/**
 * A place drawn as both a room and a point inside it is one place, and `point` is then absent. A point of another
 * kind under the room's name is a facility of the room.
 */
export function pointInRoom<Place extends Words>(room: Place, point: Place): { room: Place; point?: Place } {
  const named = room.name !== undefined && point.name !== undefined;
  const alike = room.category === point.category;
  if (named ? room.name !== point.name : !alike) return { room, point };
  if (!alike && room.category && point.category)
    return { room, point: { ...point, ...facility(room.name, point) } };
  const stated = Object.entries(point).filter(([, value]) => value !== undefined);
  const tags = unique([...(room.tags ?? []), ...(point.tags ?? [])]);
  return { room: { ...room, ...Object.fromEntries(stated), tags: tags.length ? tags : undefined } };
}
