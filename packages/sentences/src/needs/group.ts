import type { Language, Role } from '../languages/table.js';
import { combine, type Topic } from '../concepts/concepts.js';
import { is, isDispensable, isUnknown, NO_ROLES, withRole, type Item } from './item.js';
import { joinThings, linkBetween } from './join.js';
import type { Offers } from './offers.js';
import { isPlace, isWithin, type Thing } from './thing.js';

/** No need reaches across one of these. */
// prettier-ignore
const BREAKS = new Set<Role>([
  'and', 'or', 'pause', 'stop', 'then', 'first', 'last', 'after', 'before', 'beforeThat', 'if', 'maybe', 'not', 'near', 'stepFree',
]);

/** In characters. */
const LONGEST_NEED = 80;

function isBreak({ time, thing, roles }: Item): boolean {
  if (!thing) for (const role of roles) if (BREAKS.has(role)) return true;
  return !!time;
}

const topicOf = (item: Item): Topic | undefined => item.thing?.concept?.topic;
const isModifier = (item: Item): boolean => topicOf(item) === 'modifiers' || topicOf(item) === 'people';
const isBroadFood = (item: Item): boolean => !!item.thing?.concept?.isBroad && topicOf(item) === 'food';
const isHan = (item: Item): boolean => /\p{sc=Han}/u.test(item.folded);
/** A code, as in "controller PS6", only says which one. */
const isUnknownWord = (item?: Item): boolean => isUnknown(item) && !/\d/.test(item?.folded ?? '');

/** One item in place of several. What is not understood among them, or only describes, is kept as passed over. */
function span(items: readonly Item[], thing: Thing, ignored?: Item): Item {
  const passedOver = items.flatMap((item) => {
    if (item.thing) return item === ignored ? withRole(item) : (item.passedOver ?? []);
    return isDispensable(item) && !is(item, 'detail') ? [] : item;
  });
  const [{ folded }] = items;
  return {
    start: items[0].start,
    end: items[items.length - 1].end,
    folded,
    roles: NO_ROLES,
    thing,
    passedOver,
  };
}

/** Folds neighbouring things into one, from the left, wherever `join` gives an item for them. */
function foldPairs(
  items: readonly Item[],
  join: (left: Item, gap: Item[], right: Item) => Item | undefined,
): Item[] {
  const folded: Item[] = [];
  for (let item of items) {
    while (item.thing) {
      const at = folded.findLastIndex(({ thing }) => thing);
      const isTooLong = at >= 0 && item.end - folded[at].start > LONGEST_NEED;
      const joined = at < 0 || isTooLong ? undefined : join(folded[at], folded.slice(at + 1), item);
      if (!joined) break;
      folded.length = at;
      item = joined;
    }
    folded.push(item);
  }
  return folded;
}

/** A compound is read by its last part, so an unknown first part only describes it. A broad last part says too little. */
function withFirstParts(items: readonly Item[]): Item[] {
  return items.map((item, i) => {
    const last = items.at(i + 1);
    return last?.isLastPart && last.thing && !isBroadFood(last) && !item.thing
      ? withRole(item, 'detail')
      : item;
  });
}

function withCombinations(items: readonly Item[], offers: Offers): Item[] {
  return foldPairs(items, (left, gap, right) => {
    const [a, b] = [left.thing?.concept, right.thing?.concept];
    const concept = a && b && combine(a, b);
    return concept && span([left, ...gap, right], offers.ofConcept(concept));
  });
}

/** A modifier that no combination took describes the things beside it, or if it is decisive leaves them in doubt. */
function withoutSpareModifiers(items: readonly Item[]): Item[] {
  const hasThing = items.some((item) => item.thing && !isModifier(item) && !item.isNumbered);
  const isNews = !hasThing || items.some((item) => item.isNumbered || topicOf(item) === 'ways out');
  const isInDoubt = items.some((item) => isModifier(item) && item.thing?.concept?.isDecisive);
  return items.map((item) => {
    if (!isModifier(item)) return isInDoubt && item.thing && !item.isNumbered ? withRole(item) : item;
    const { concept, records = [] } = item.thing ?? {};
    if (!hasThing && records.length) return item;
    // A gate that has "changed" is news, and tyres that are "changed" are an errand.
    if (is(item, 'moved') ? isNews : item.roles.size) return { ...item, thing: undefined };
    const describes = topicOf(item) === 'people' || (hasThing && !concept?.isDecisive);
    return withRole(item, describes ? 'detail' : undefined);
  });
}

/** Takes the meaning from each thing that an unknown word beside it may change: a "coffee grinder" is no coffee. */
function withoutDoubtful(items: readonly Item[], language: Language): Item[] {
  return items.map((item, i) => {
    const { thing } = item;
    const isBesideUnknown = isUnknown(items[i - 1]) || isUnknown(items[i + 1]) || isUnknown(items[i - 2]);
    if (!thing || !isBesideUnknown || (thing.isName && !thing.isLoose)) return item;
    const { isHeadFirst, hasCompounds }: Partial<Language> = isHan(item) ? {} : language;
    const [before, after] = [isUnknownWord(items[i - 1]), isUnknownWord(items[i + 1])];
    const hasUnknownHead = isHeadFirst
      ? is(items[i - 1], 'of') && isUnknownWord(items[i - 2])
      : after && !hasCompounds && !(isHan(item) && topicOf(item) === 'facilities');
    const isTouchy = thing.isLoose || isBroadFood(item) || (isHan(item) && item.end - item.start === 1);
    return hasUnknownHead || (isTouchy && (isHeadFirst ? after : before)) ? withRole(item) : item;
  });
}

function followsPreposition(items: readonly Item[], item: Item): boolean {
  const before = items.slice(0, Math.max(0, items.indexOf(item)));
  return is(
    before.findLast((word) => !is(word, 'article') || is(word, 'from')),
    'from',
    'at',
    'to',
  );
}

function withJoinedThings(items: readonly Item[], language: Language): Item[] {
  return foldPairs(items, (left, gap, right) => {
    if (!left.thing || !right.thing || left.isNumbered || right.isNumbered) return undefined;
    const link = linkBetween(gap, right, isHan(right) ? undefined : language);
    const joined = joinThings(left.thing, link, right.thing, isHan(left) || isHan(right));
    // In "from check-in coffee", the place does not describe the coffee.
    if (joined?.ignored && !gap.length && isPlace(left.thing) && followsPreposition(items, left))
      return undefined;
    return (
      joined && span([left, ...gap, right], joined.thing, joined.ignored && { left, right }[joined.ignored])
    );
  });
}

/** Widens each need over the words beside it that describe or count it: "two large coffees", "shoe shop". */
function withDetails(items: readonly Item[]): Item[] {
  const describes = (item?: Item): boolean =>
    !!item &&
    !item.thing &&
    (is(item, 'detail', 'shop') || (item.number !== undefined && !is(item, 'article')));
  const asDetail = (item: Item): Item => (item.thing || is(item, 'shop') ? item : withRole(item, 'detail'));
  const widened: Item[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at++];
    const parts = [item];
    if (item.thing && !item.isNumbered) {
      while (describes(widened.at(-1))) parts.unshift(...widened.splice(-1));
      let end = at;
      while (describes(items[end])) end++;
      // Details between two things describe the second.
      if (!items[end]?.thing) parts.push(...items.slice(at, (at = end)));
    }
    widened.push(item.thing && parts.length > 1 ? span(parts.map(asDetail), item.thing) : item);
  }
  return widened;
}

/** Whether one need only leads up to another: "I am hungry, and want a burger", "go to the chemist and get aspirin". */
function leadsTo(general: Thing, particular: Thing): boolean {
  if (general.concept?.isState) return isWithin(particular, general) || isWithin(general, particular);
  return (
    !!general.concept?.isPlace && !general.isName && !isPlace(particular) && isWithin(particular, general)
  );
}

/** Drops each need that the one next to it makes needless. */
function withoutLeadIns(items: Item[]): Item[] {
  let last = -1;
  items.forEach((item, i) => {
    const earlier = items[last]?.thing;
    if (!item.thing) {
      if (isBreak(item) && !is(item, 'and', 'pause', 'stop')) last = -1;
    } else if (earlier && item.thing.concept?.isState && leadsTo(item.thing, earlier)) {
      items[i] = withRole(item, 'detail');
    } else {
      if (earlier && leadsTo(earlier, item.thing)) items[last] = withRole(items[last], 'detail');
      // Where one is, or what one does not want, leads to nothing.
      const isAside =
        !item.thing.concept?.isState &&
        items.slice(Math.max(0, i - 3), i).some((cue) => is(cue, 'here', 'not'));
      last = isAside ? -1 : i;
    }
  });
  return items;
}

/** For a stretch with no break. A second round of combinations joins things that a spare modifier stood between. */
function needsIn(stretch: Item[], offers: Offers, language: Language): Item[] {
  if (!stretch.some(({ thing }) => thing)) return stretch;
  // Most stretches are one thing among filler.
  const things = stretch.filter(
    (item) => !isDispensable(item) || is(item, 'detail', 'shop') || item.number !== undefined,
  );
  if (things.length === 1 && !isModifier(things[0])) return stretch;
  let combined = withCombinations(withFirstParts(stretch), offers);
  if (combined.some(isModifier)) combined = withCombinations(withoutSpareModifiers(combined), offers);
  return withDetails(withJoinedThings(withoutDoubtful(combined, language), language));
}

/** The items of a text with one item for each need: the things that belong together, and the words that describe them. */
export function groupNeeds(items: readonly Item[], offers: Offers, language: Language): Item[] {
  const grouped: Item[] = [];
  let first = 0;
  for (let end = 0; end <= items.length; end++) {
    if (end < items.length && !isBreak(items[end])) continue;
    grouped.push(...needsIn(items.slice(first, end), offers, language), ...items.slice(end, end + 1));
    first = end + 1;
  }
  return withoutLeadIns(grouped);
}
