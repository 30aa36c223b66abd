import type { Language } from '../languages/table.js';
import type { Topic } from '../concepts/concepts.js';
import { is, type Item } from './item.js';
import { isPlace, narrow, NOTHING, type Thing } from './thing.js';

/**
 * What stands between two things. Either the `first` or the `second` is the head that the other describes; or the second
 * says where the first is got (`at`), what it is `for`, or what it comes `with`; or they stand `apart`.
 */
export type Link = 'first' | 'second' | 'at' | 'for' | 'with' | 'apart';

/** One thing for two, and which of the two it does not serve, if any. */
export interface Joined {
  thing: Thing;
  ignored?: 'left' | 'right';
}

/** Broad concepts that are verbs, and take their object after an article. */
const VERBS = ['eat', 'drink', 'read'];
const POSSESSIVES = ['s', '的'];

const topicOf = ({ concept }: Thing): Topic | undefined =>
  concept?.topic === 'ingredients' ? 'food' : concept?.topic;
const isVerbOrState = ({ concept }: Thing): boolean =>
  !!concept && (concept.isState || VERBS.includes(concept.id));

/** `language` is undefined for Chinese, whose words are known by their script. */
export function linkBetween(gap: readonly Item[], right: Item, language?: Language): Link {
  const [first, ...rest] = gap.filter(
    (item) => !is(item, 'detail', 'shop') && !POSSESSIVES.includes(item.folded),
  );
  // Where nouns are joined by other means, two in a row are a list whose commas were not typed.
  if (!first)
    return !right.isLastPart && (language?.isHeadFirst || language?.hasCompounds) ? 'apart' : 'second';
  if (!rest.every((item) => is(item, 'article'))) return 'apart';
  if (is(first, 'at') && right.thing && isPlace(right.thing)) return 'at';
  return is(first, 'of') ? 'first' : is(first, 'with') ? 'with' : is(first, 'for') ? 'for' : 'apart';
}

/** Whether a broad word or a state says no more than the other thing does: "eat sushi", "pizza for lunch". */
function yieldsTo(general: Thing, other: Thing, link: Link): boolean {
  const { concept } = general;
  if (!concept || general.isName || !(concept.isBroad || concept.isState)) return false;
  const topic = topicOf(other) ?? concept.topic;
  const isAkin = topic === concept.topic || (concept.topic === 'fashion' && topic === 'garments');
  if (!isAkin && (concept.topic !== 'gifts' || topic === 'facilities' || link === 'apart')) return false;
  if (isVerbOrState(general)) return true;
  // "Lunch" beside a coffee is an errand of its own, and "a beer at the bar" names its place.
  return !isVerbOrState(other) && link !== 'apart' && link !== 'with' && link !== 'at';
}

/** A place and what is wanted there: "painkillers from the pharmacy", "去星巴克买咖啡". */
function joinAtPlace(left: Thing, link: Link, right: Thing, isChinese: boolean): Joined | undefined {
  const isRight = right.isName || (!left.isName && isPlace(right) && (link === 'at' || !isPlace(left)));
  const [place, goods] = isRight ? [right, left] : [left, right];
  const served = narrow(place, goods);
  if (served) return { thing: { ...place, ...served, fallbacks: [], isErrand: true } };
  // Whoever names the place knows what it sells better than the lexicon does.
  const isSaid = isRight ? link === 'at' : place.isName && (link === 'for' || isChinese);
  return isSaid && place.records.length && topicOf(goods) !== 'facilities'
    ? { thing: { ...place, isErrand: true } }
    : undefined;
}

function joinGoods(left: Thing, link: Link, right: Thing): Joined | undefined {
  const [head, other, side] =
    link === 'second' ? ([right, left, 'left'] as const) : ([left, right, 'right'] as const);
  if (other.concept?.topic === 'ingredients' && topicOf(head) === 'food') return { thing: head };
  const served = narrow(head, { ...other, fallbacks: [] });
  const areDishes = topicOf(head) === 'food' && topicOf(other) === 'food';
  if (served && (areDishes || link === 'with')) return { thing: { ...head, ...served } };
  // A cable for a phone is sold wherever cables are.
  if (served || (topicOf(head) === 'tech' && topicOf(other) === 'tech' && link !== 'with'))
    return { thing: head };
  // A second dish, or a facility, is an errand of its own.
  return areDishes || (link === 'second' && topicOf(head) === 'facilities')
    ? undefined
    : { thing: head, ignored: side };
}

/** What two neighbouring things mean together. Undefined if they are two errands. */
export function joinThings(left: Thing, link: Link, right: Thing, isChinese: boolean): Joined | undefined {
  if (topicOf(left) === 'ways out' || topicOf(right) === 'ways out' || (left.isName && right.isName))
    return undefined;
  const pairs = [
    [left, right],
    [right, left],
  ];
  for (const [general, other] of pairs) if (yieldsTo(general, other, link)) return { thing: other };
  for (const [diet, dish] of pairs) {
    if (diet.concept?.isDecisive && (topicOf(dish) ?? 'food') === 'food')
      return { thing: { ...(narrow(diet, { ...dish, fallbacks: [] }) ?? NOTHING), concept: diet.concept } };
  }
  if (left.concept && left.concept === right.concept) return { thing: right.isName ? right : left };
  const joined = isPlace(left) || isPlace(right) ? joinAtPlace(left, link, right, isChinese) : undefined;
  if (joined || link === 'apart' || link === 'at' || left.isName || right.isName) return joined;
  return joinGoods(left, link, right);
}
