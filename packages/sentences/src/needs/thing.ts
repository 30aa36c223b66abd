import type { Concept } from '../concepts/concepts.js';

/** Some of a venue's words, and the places that they fully match, ascending. */
export interface Offer {
  words: string[];
  records: number[];
}

/** What a phrase stands for in a venue. With no records, it is understood and is not here. */
export interface Thing extends Offer {
  /** Where else it may be had, next best first. */
  fallbacks?: Offer[];
  concept?: Concept;
  /** It is a place's own name, or its number. */
  isName?: boolean;
  /** It is only part of a name, and so easily some other word. */
  isLoose?: boolean;
  /** It is a place with something to get there, and so no end of the trip. */
  isErrand?: boolean;
}

export const NOTHING: Offer = { words: [], records: [] };

export const isPlace = ({ isName, concept }: Thing): boolean => !!(isName || concept?.isPlace);

/** One passes through it on the way to somewhere else. */
export const isCheckpoint = (thing?: Thing): boolean =>
  thing?.concept?.id === 'security' || thing?.concept?.id === 'passport control';

export function unite(offers: readonly Offer[]): Offer {
  const useful = offers.filter(({ records }) => records.length);
  if (useful.length < 2) return useful[0] ?? NOTHING;
  const records = new Set<number>();
  // A word that adds no place, as "wc" after "toilets", is left out.
  const adding = useful.filter((offer) => {
    const { size } = records;
    for (const record of offer.records) records.add(record);
    return records.size > size;
  });
  return {
    words: [...new Set(adding.flatMap(({ words }) => words))],
    records: [...records].sort((a, b) => a - b),
  };
}

/** The records in both of two ascending lists. */
export function shared(a: readonly number[], b: readonly number[]): number[] {
  let at = 0;
  return a.filter((record) => {
    while (b[at] < record) at++;
    return b[at] === record;
  });
}

/** Whether the first has places, and all of them are among the second's. */
export function isWithin(inner: Offer, outer: Offer): boolean {
  return inner.records.length > 0 && shared(inner.records, outer.records).length === inner.records.length;
}

/** The places of `place` that offer the goods, by the best step of the goods that has any. */
export function narrow(place: Offer, goods: Thing): Offer | undefined {
  for (const offer of [goods, ...(goods.fallbacks ?? [])]) {
    const records = shared(place.records, offer.records);
    if (!records.length) continue;
    const same = [place, offer].find((one) => one.records.length === records.length);
    return { words: same?.words ?? [...new Set([...place.words, ...offer.words])], records };
  }
  return undefined;
}
