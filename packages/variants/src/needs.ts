import type { CompiledVenue } from '@tikrq/ssa-core';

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
/** Categories that nobody runs an errand for, or that an essential stands for. */
const NO_ERRAND =
  /^(others?|yes|\s*|shop|service|facility|gate|platform|entrance|exit|arrivals|security|parking|seating|waiting room|bus stop)$|toilet/i;

/** Places in the list that are kept for the venue's own categories. */
const OWN_CATEGORIES = 2;

/** Keywords to offer before anything is typed: the essentials that the venue has, then its commonest other categories. */
export function commonNeeds({ graph, words: index }: CompiledVenue, limit = 8): string[] {
  const { partitions, categories = [] } = graph.venue;
  const isOffered = (word: string): boolean =>
    index.suggest(word).some((found) => found.kind !== 'name' && found.word.toLowerCase() === word);
  const essentials = ESSENTIALS.flatMap((words) => words.find(isOffered) ?? []).slice(
    0,
    Math.max(limit - OWN_CATEGORIES, limit / 2),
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
  return [...essentials, ...commonest].slice(0, limit);
}
