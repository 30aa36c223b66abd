import type { Found, Planner, Suggestion } from '@tikrq/planner';
import { kindIn, kindsLabelled } from '../language/kinds.js';
import type { Language } from '../language/language.js';

const BUTTONS = 8;
/** What people look for anywhere, however few places offer it. Each is the first of its words that the venue has. */
const ESSENTIALS = [
  ['toilets', 'toilet', 'restroom', 'restrooms'],
  ['coffee', 'cafe', 'coffee shop'],
  ['food', 'food and drink', 'restaurant'],
  ['atm'],
  ['pharmacy'],
  ['supermarket', 'convenience store'],
  ['tickets'],
];
const NO_ERRAND =
  /^(others?|yes|\s*|shop|service|facility|gate|platform|entrance|exit|arrivals|security|parking|seating|waiting room|bus stop)$|toilet/i;

function own(planner: Planner, word: string): Suggestion | undefined {
  return planner.suggest(word).find((found) => found.kind !== 'name' && found.word.toLowerCase() === word);
}

/** Keywords for the first screen: the essentials that the venue has, then its commonest other categories. */
export function commonNeeds(planner: Planner): string[] {
  const { partitions, categories = [] } = planner.venue;
  const essentials = ESSENTIALS.flatMap((words) => words.find((word) => own(planner, word)) ?? []).slice(
    0,
    BUTTONS - 2,
  );
  const parents = new Map(categories.map(({ name, parent }) => [name, parent]));
  const counts = new Map<string, number>();
  for (const { category } of partitions) if (category) counts.set(category, (counts.get(category) ?? 0) + 1);
  const isCovered = (word = ''): boolean =>
    ESSENTIALS.some(
      (words) => words.includes(word.toLowerCase()) && words.some((one) => essentials.includes(one)),
    );
  const commonest = [...counts]
    .filter(([word]) => !NO_ERRAND.test(word) && !isCovered(word) && !isCovered(parents.get(word)))
    .sort((a, b) => b[1] - a[1])
    .map(([word]) => word);
  return [...essentials, ...commonest].slice(0, BUTTONS);
}

/** The planner's search, which also knows the page's own labels. Before anything is typed, the places are a directory. */
export function search(planner: Planner, language: Language, text: string, limit: number): Found {
  const labelled = kindsLabelled(language, text).flatMap((word) => own(planner, word) ?? []);
  const found = planner.search(text, limit);
  const byLabel = new Map<string, Suggestion>();
  for (const need of [...labelled, ...found.needs]) {
    const label = kindIn(language, need.word).toLowerCase();
    if (!byLabel.has(label)) byLabel.set(label, need);
  }
  const needs = [...byLabel.values()].slice(0, limit);
  if (!text.trim()) {
    const { compare } = new Intl.Collator(language, { numeric: true });
    const called = ({ name, category = '' }: Found['places'][number]): string =>
      name ?? kindIn(language, category);
    return {
      needs,
      places: planner
        .places()
        .sort((a, b) => compare(called(a), called(b)))
        .slice(0, limit),
    };
  }
  const { places } =
    found.places.length || !labelled.length ? found : planner.search(labelled[0].word, limit);
  return { needs, places };
}
