import { normalizeWord } from '@tikrq/keywords';
import type { Concept } from '../concepts/concepts.js';
import type { Offers } from './offers.js';
import { isWithin, NOTHING, type Thing } from './thing.js';
import type { VenueSense } from './venue-words.js';

/**
 * What a phrase stands for, given its senses in the venue and in the lexicon. The venue's own word wins, then a chain's
 * other name, then an alias, then the lexicon, and last a part of a name.
 */
function chooseThing(
  typed: string,
  senses: readonly VenueSense[],
  concept: Concept | undefined,
  offers: Offers,
): Thing | undefined {
  const listed = concept && offers.ofConcept(concept);

  const wordsThat = (kind: VenueSense['is']): string[] =>
    senses.filter(({ is }) => is === kind).map(({ word }) => word);
  const [names, kinds, chains] = [wordsThat('name'), wordsThat('kind'), wordsThat('chain')];
  if (!names.length && (concept?.topic === 'modifiers' || concept?.topic === 'people')) return listed;
  const normal = normalizeWord(typed);
  const own = [...names, ...kinds];
  const asItStands = own.filter((word) => normalizeWord(word) === normal);
  for (const words of [asItStands, own, chains, wordsThat('alias')]) {
    const offer = offers.ofWords(words);
    if (!offer.records.length) continue;
    const isName = words === chains || (!kinds.length && names.includes(words[0]));
    // The lexicon may be more exact than a form of the word or an alias: "café" is coffee, and not a tea house.
    const isNarrower = listed && words !== asItStands && !isName && isWithin(listed, offer);
    return isNarrower ? listed : { ...listed, ...offer, isName: isName && !concept?.isPlace };
  }
  if (listed) return listed;
  // A brand that the venue lists, but has no branch of, still has its rivals as substitutes.
  if (names.length) return { words: names.slice(0, 1), records: [], isName: true };
  if (wordsThat('absent').length) return { ...NOTHING, isName: true };
  const parts = offers.ofWords(wordsThat('part'));
  return parts.records.length ? { ...parts, isName: true, isLoose: true } : NOTHING;
}

const chosen = new WeakMap<VenueSense, { typed: string; count: number; concept?: Concept; thing?: Thing }>();

/** The same, remembered for the last way in which each of a venue's phrases was typed. */
export function thingFor(
  typed: string,
  senses: readonly VenueSense[],
  concept: Concept | undefined,
  offers: Offers,
): Thing | undefined {
  if (!senses.length) return concept && offers.ofConcept(concept);
  let last = chosen.get(senses[0]);
  if (last?.typed !== typed || last.concept !== concept || last.count !== senses.length)
    chosen.set(
      senses[0],
      (last = { typed, concept, count: senses.length, thing: chooseThing(typed, senses, concept, offers) }),
    );
  return last.thing;
}
