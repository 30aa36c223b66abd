import type { Found, Planner, Suggestion } from '@tikrq/planner';
import { kindIn, kindsLabelled } from '../language/kinds.js';
import type { Language } from '../language/code.js';

function own(planner: Planner, word: string): Suggestion | undefined {
  return planner.suggest(word).find((found) => found.kind !== 'name' && found.word.toLowerCase() === word);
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
