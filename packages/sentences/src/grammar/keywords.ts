import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword } from '@tikrq/variants';
import type { Errand } from './errands.js';

const keyOf = ({ label, thing }: Errand): string =>
  normalizeWord(thing.records.length ? label : thing.words[0]);

/** To name an errand again is not to want it twice, unless both have conditions: "the toilet, then lunch, then the toilet". */
function withoutRepeats(errands: readonly Errand[]): Errand[] {
  const keys = new Map(errands.map((errand) => [errand, keyOf(errand)]));
  const awaited = new Set<Errand>();
  for (const errand of errands) {
    for (const earlier of errand.after) {
      if (keys.get(earlier) === keys.get(errand)) errand.after.delete(earlier);
      else awaited.add(earlier);
    }
  }
  const isBound = (errand: Errand): boolean =>
    awaited.has(errand) ||
    errand.after.size > 0 ||
    errand.notAt.length > 0 ||
    !!(errand.stay ?? errand.notBefore ?? errand.notAfter);
  return errands.filter((errand) => {
    const twins = errands.filter((other) => keys.get(other) === keys.get(errand));
    const kept = twins.find(isBound) ?? twins[0];
    // A brand with no branch has no places to list under a second label.
    if (errand === kept || (isBound(errand) && errand.thing.records.length)) return true;
    kept.optional &&= errand.optional;
    return false;
  });
}

/**
 * The errands as a query's keywords. Each says where it is served, so the query means the same to a planner that has no
 * lexicon, and no substitute serves it: a word of the venue is `exact`, and any other has its places `at`.
 */
export function toKeywords(errands: readonly Errand[], idOf: (record: number) => string): FullKeyword[] {
  const words = new Map<Errand, string>();
  const counts = new Map<string, number>();
  for (const errand of withoutRepeats(errands)) {
    const count = (counts.get(keyOf(errand)) ?? 0) + 1;
    counts.set(keyOf(errand), count);
    const label = errand.thing.records.length ? errand.label.replace(/\s+/g, ' ') : errand.thing.words[0];
    words.set(errand, count > 1 ? `${label} (${count})` : label);
  }
  return [...words].map(([{ thing, after, notAt, optional, stay, notBefore, notAfter }, word]) => {
    const isOwnWord =
      thing.words.length === 1 && !thing.isErrand && normalizeWord(thing.words[0]) === normalizeWord(word);
    const earlier = [...after].flatMap((errand) => words.get(errand) ?? []);
    return {
      word,
      ...(thing.records.length > 0 && (isOwnWord ? { exact: true } : { at: thing.records.map(idOf) })),
      ...(notAt.length > 0 && { notAt: [...new Set(notAt)].map(idOf) }),
      ...(optional && { optional }),
      ...(earlier.length > 0 && { after: earlier }),
      ...(stay && { stay }),
      ...(notBefore && { notBefore }),
      ...(notAfter && { notAfter }),
    };
  });
}
