import { createKeywordIndex, type KeywordIndex } from '@tikrq/keywords';
import { allConcepts } from '../concepts/concepts.js';
import type { Offers } from './offers.js';

/** An index of the lexicon's terms for what a venue has, from which a search box completes and corrects. */
export function indexTerms(offers: Offers): KeywordIndex {
  const served = [...allConcepts().values()].filter(
    (concept) =>
      concept.topic !== 'modifiers' && !concept.isState && offers.ofConcept(concept).records.length,
  );
  return createKeywordIndex([{ tags: served.flatMap(({ terms }) => terms.flat()) }]);
}
