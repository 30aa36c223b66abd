import { createKeywordIndex, type KeywordIndex } from '@tikrq/keywords';
import { allConcepts } from '../concepts/concepts.js';
import { wordToken } from '../text/tokens.js';
import type { Indexed, Offers } from './offers.js';

const initialOf = (word: string): string => wordToken(word.trim().charAt(0).toLowerCase(), 0, 0).folded;

/** The venue's own words, and the lexicon's terms for what it has, from which text is completed and corrected. */
export class Terms {
  private readonly byInitial = new Map<string, { words: string[]; index?: KeywordIndex }>();

  constructor({ records }: Indexed, offers: Offers) {
    const own = records.flatMap(({ name, category, tags = [] }) => [name ?? [], category ?? [], tags].flat());
    const served = [...allConcepts().values()].filter(
      (concept) =>
        concept.topic !== 'modifiers' && !concept.isState && offers.ofConcept(concept).records.length,
    );
    for (const word of new Set([...own, ...served.flatMap(({ terms }) => terms.flat())])) {
      const group = this.byInitial.get(initialOf(word));
      if (group) group.words.push(word);
      else this.byInitial.set(initialOf(word), { words: [word] });
    }
  }

  /** An index of those that start as the text does. The first letter is seldom wrong, and a pass over all takes milliseconds. */
  like(text: string): KeywordIndex | undefined {
    const group = this.byInitial.get(initialOf(text));
    return group && (group.index ??= createKeywordIndex([{ tags: group.words }]));
  }
}
