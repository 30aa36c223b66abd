import type { KeywordMatch, ReadAs } from '@tikrq/keywords';
import { is, isDispensable, type Item } from './item.js';
import { readItems } from './read.js';
import { isWithin, unite, type Offer } from './thing.js';
import type { VenueWords } from './venue-words.js';

/** Longer text is a sentence, and no keyword. */
const LONGEST_KEYWORD = 200;

function refused(parts?: string[]): KeywordMatch {
  return { records: new Int32Array(), relevance: new Float64Array(), known: false, ...(parts && { parts }) };
}

/** A looser reading has no substitutes: they would be a guess at a guess. */
function matched(
  { words: [word, ...also], records }: Offer,
  why: ReadAs['why'],
  ignored: string[] = [],
): KeywordMatch {
  return {
    records: Int32Array.from(records),
    relevance: new Float64Array(records.length).fill(1),
    known: true,
    readAs: { word, why, ...(also.length > 0 && { also }), ...(ignored.length > 0 && { ignored }) },
  };
}

/** The texts of some items. Those that touch, as Chinese characters do, are one. */
function textsOf(text: string, items: readonly Item[]): string[] {
  const texts: string[] = [];
  items.forEach(({ start, end }, i) =>
    texts.push((start === items[i - 1]?.end ? texts.pop() : '') + text.slice(start, end)),
  );
  return texts;
}

/** The text of each errand. Words between two "and"s or "then"s are one too, even if they are not understood. */
function errandsIn(text: string, items: readonly Item[]): string[] {
  const stretches: Item[][] = [[]];
  for (const item of items) {
    if (!item.thing && is(item, 'and', 'then')) stretches.push([]);
    else if (!isDispensable(item)) stretches[stretches.length - 1].push(item);
  }
  return stretches.flatMap((stretch) => {
    const needs = stretch.filter(({ thing }) => thing);
    if (needs.length) return needs.map(({ start, end }) => text.slice(start, end));
    return stretch.length ? text.slice(stretch[0].start, stretch[stretch.length - 1].end) : [];
  });
}

function readPhrase(text: string, items: readonly Item[]): KeywordMatch | undefined {
  // "A coffee near gate B12" is one errand, and "no sugar" none.
  const isAside = (at: number): boolean =>
    items
      .slice(Math.max(0, at - 2), at)
      .some(
        (cue) => is(cue, 'near') || (is(cue, 'not') && items[at].thing?.concept?.topic === 'ingredients'),
      );
  const main = items.map((item, at) => (item.thing && isAside(at) ? { ...item, thing: undefined } : item));
  const needs = main.filter(({ thing }) => thing);
  if (!needs.length) return undefined;
  // A keyword cannot rule places out, nor ask for a way to them.
  const rulesOut = items.some(
    (item, at) =>
      is(item, 'not') && !main.slice(at + 1, at + 3).some((next) => !next.thing && !next.roles.size),
  );
  if (rulesOut || items.some((item) => is(item, 'stepFree'))) return refused();
  const isChoice = needs.length === 2 && items.some((item) => is(item, 'or'));
  const parts = errandsIn(text, main);
  if (parts.length > 1 && !isChoice) return refused(parts);
  const offer = unite(needs.flatMap(({ thing }) => thing ?? []));
  // A thing that is understood and is not here is known, as a brand with no branch is.
  if (!offer.records.length) return { ...refused(), known: items.length === 1 };
  const ignored = main.flatMap((item) =>
    item.thing ? (item.passedOver ?? []) : isDispensable(item) && !is(item, 'detail') ? [] : item,
  );
  return matched(offer, 'phrase', textsOf(text, ignored));
}

/** Reads a keyword that is no word of the venue as it stands. `builtIn` is what the index made of it alone. */
export function readKeyword(text: string, builtIn: KeywordMatch, venue: VenueWords): KeywordMatch {
  if (text.length > LONGEST_KEYWORD) return builtIn;
  const items = readItems(text, venue);
  const why = builtIn.readAs?.why;
  const [{ thing, passedOver } = {} as Partial<Item>] = items;
  const term = items.length === 1 && !passedOver && thing?.records.length ? thing : undefined;
  if (why === 'alias' || why === 'synonym' || why === 'name') {
    const exact = { words: [], records: [...builtIn.records].filter((_, i) => builtIn.relevance[i] === 1) };
    const isNarrower = term && isWithin(term, exact) && term.records.length < exact.records.length;
    // A whole name beats another word for a kind, and a listed thing beats a word in a name.
    const isBetter =
      term && !term.isLoose && (term.isName || isNarrower || (why === 'name' && !isWithin(exact, term)));
    if (!isBetter) return builtIn;
  }
  if (term) return matched(term, term.isName ? 'name' : 'synonym');
  const phrase = readPhrase(text, items);
  if (!phrase) return builtIn;
  // The index's own reading of the same places brings their substitutes.
  const isSame =
    why === 'phrase' &&
    builtIn.readAs?.word === phrase.readAs?.word &&
    !builtIn.readAs?.also &&
    !phrase.readAs?.also;
  return isSame && phrase.records.length === builtIn.relevance.filter((one) => one === 1).length
    ? { ...builtIn, readAs: phrase.readAs }
    : phrase;
}
