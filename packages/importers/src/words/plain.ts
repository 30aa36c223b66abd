import { describe, type Words } from './describe.js';
import { imdfKind, kindOf, narrowByName, valueKey } from './kinds.js';
import { toiletKind } from './toilets.js';
import { DISHES, KINDS, type Kind } from './vocabulary.js';

/** Everyday words that plans use for a kind, and that no map standard does. */
const EVERYDAY = Object.entries({
  toilets: 'wc,toilet,bathroom,washroom,lavatory,toiletten,toilettes,aseos,卫生间,洗手间,厕所',
  restaurant: 'food,dining,food beverage,food and beverage,food drink,food and drink,f b,fnb,eatery,餐饮',
  cafe: 'café,咖啡',
  shop: 'store,laden,magasin,tienda,商铺,店铺',
  clothes: 'apparel',
  information: 'info,reception',
  bureau_de_change: 'forex',
  drinking_water: 'water refill station',
  animalreliefarea: 'pet relief',
}).flatMap(([source, words]) => words.split(',').map((word): [string, string] => [valueKey(word), source]));

const SOURCES = new Map([
  ...KINDS.map(({ category, sources }): [string, string] => [valueKey(category), sources[0]]),
  ...EVERYDAY,
]);

/** The kind that a word or phrase names, if it is a known one. */
export function listedKind(text: string): Kind | undefined {
  const value = text.toLowerCase().replace(/[&/()]/g, ' ');
  const source = SOURCES.get(valueKey(value));
  const kind = source ? kindOf(source) : imdfKind(value.trim().replace(/\s+/g, '_'), false);
  return KINDS.some(({ category }) => category === kind.category) && value !== 'yes' ? kind : undefined;
}

/** The kind that a phrase ends in, as "City Pharmacy" and "Gate 7" do. */
function kindAtEnd(text: string | undefined): Kind | undefined {
  const words = (text ?? '').split(/[\s_/-]+/).filter((word) => !/\d|^.?$/.test(word));
  return [3, 2, 1].map((count) => listedKind(words.slice(-count).join(' '))).find(Boolean);
}

function toilets(text: string, isForCustomers?: boolean): Kind {
  const female = /\b(wom[ae]n|female|ladies|damen)|女/i.test(text);
  const male = /\b(m[ae]n'?s?|male|gents|herren)\b|男/i.test(text);
  return toiletKind({
    sex: female === male ? undefined : female ? 'female' : 'male',
    access: isForCustomers ? 'customer' : undefined,
    wheelchair: /accessible|disabled|wheelchair|无障碍/i.test(text),
  });
}

interface Described {
  names: string[];
  /** What the feature is said to be, the most exact first. */
  types: string[];
  /** The name of its layer, which speaks where the types do not. */
  layer?: string;
  tags?: string[];
  isForCustomers?: boolean;
}

/** The words of a place in a plain floor plan. A type that is not known is a category of its own, or a tag. */
export function plainWords({ names, types, layer, tags = [], isForCustomers }: Described): Words {
  const [name]: (string | undefined)[] = names;
  const known = types.flatMap(
    (type) => listedKind(type) ?? (/toilet|restroom/i.test(type) ? kindOf('toilets') : []),
  );
  const unknown = types.filter((type) => !listedKind(type) && !/toilet|restroom/i.test(type));
  const ofLayer = kindAtEnd(layer);
  const broad = known.find(({ category }) => category !== 'shop') ?? known.at(0) ?? ofLayer;
  const isVague = !broad || broad.category === 'shop';
  const ofName = !isVague ? undefined : DISHES[0][0].test(name ?? '') ? kindOf('cafe') : kindAtEnd(name);
  const own = unknown.length && isVague ? kindOf(unknown[0].toLowerCase(), true) : undefined;
  const kind = (broad ? (own ?? ofName) : (ofName ?? own)) ?? broad;
  if (!kind) return describe({ names, kinds: [], tags });
  if (kind.category === 'toilets')
    return describe({
      names,
      kinds: [toilets([...names, ...types].join(' ').replaceAll('_', ' '), isForCustomers)],
      tags,
    });
  const others = unknown.map((type) => type.toLowerCase()).filter((type) => type !== kind.category);
  return describe({ names, kinds: [narrowByName(kind, name)], tags: [...others, ...tags] });
}
