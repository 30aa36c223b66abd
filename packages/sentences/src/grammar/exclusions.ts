import { isDispensable } from '../needs/item.js';
import { shared } from '../needs/thing.js';
import type { Errand } from './errands.js';
import type { Sentence } from './sentence.js';

/** How many errands away from an exclusion the one that it limits may be. */
const MOST_BETWEEN = 4;

/** A need that is ruled out, and the word that does so. */
export interface Exclusion {
  negation: number;
  at: number;
}

/** Takes the needs that "not" governs, so that they become no errands: "not at Early Bean or Welcome Cup". */
export function findExclusions(sentence: Sentence): Exclusion[] {
  const { items } = sentence;
  const exclusions: Exclusion[] = [];
  for (const negation of sentence.withRole('not')) {
    const saysSomething = (at: number): boolean => !isDispensable(items[at]);
    const next = sentence.nearest(negation, 1, (at) => items[at].thing);
    // German and Chinese may put the thing first: "Burger mag ich nicht".
    const last = sentence.nearest(negation, -1, saysSomething);
    const isPostposed =
      last !== undefined && items[last].thing && sentence.nearest(negation, 1, saysSomething) === undefined;
    for (let at = next ?? (isPostposed ? last : undefined); at !== undefined; at = nextInList(sentence, at)) {
      if (!sentence.isFree(at)) break;
      exclusions.push({ negation, at });
      sentence.take(negation, at);
    }
  }
  return exclusions;
}

/** A list goes on after "or", and after "and" between two names. */
function nextInList(sentence: Sentence, at: number): number | undefined {
  const { items } = sentence;
  let next = at + 2;
  while (sentence.is(next, 'article', 'at')) next++;
  const goesOn =
    sentence.is(at + 1, 'or') ||
    (sentence.is(at + 1, 'and') && items[at].thing?.isName && items[next]?.thing?.isName);
  return goesOn && items[next]?.thing && sentence.isFree(next) ? next : undefined;
}

/** Takes each exclusion's places from the nearest errand that has any of them. One that fits no errand is unread. */
export function applyExclusions(
  sentence: Sentence,
  exclusions: readonly Exclusion[],
  errands: readonly Errand[],
): void {
  for (const { negation, at } of exclusions) {
    const { records = [], isName, concept } = sentence.items[at].thing ?? {};
    const earlier = errands.findLastIndex((errand) => errand.at < at) + 1;
    const nearestFirst = [
      ...errands.slice(Math.max(0, earlier - MOST_BETWEEN), earlier).reverse(),
      ...errands.slice(earlier, earlier + MOST_BETWEEN),
    ];
    // "No sugar" says how the coffee is wanted, and not where.
    if (
      concept?.topic === 'ingredients' &&
      nearestFirst[0]?.thing.concept?.topic === 'food' &&
      !nearestFirst[0].thing.concept.isBroad
    )
      continue;
    const errand = nearestFirst.find(({ thing }) => {
      const { length } = shared(thing.records, records);
      return length > 0 && (isName || length < thing.records.length);
    });
    if (errand) errand.notAt.push(...shared(errand.thing.records, records));
    else
      sentence.refuse(Math.min(negation, at), Math.max(negation, at), {
        reason: records.length ? 'unknown' : 'not-here',
      });
  }
}
