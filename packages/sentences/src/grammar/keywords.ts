import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword } from '@tikrq/variants';
import type { Errand } from './errands.js';

const isPlain = ({ after, stay, notBefore, notAfter, notAt }: Errand): boolean =>
  !after.size && !notAt.length && [stay, notBefore, notAfter].every((field) => field === undefined);

/**
 * The errands as a query's keywords. Each says where it is served, so the query means the same to a planner that has no
 * lexicon, and no substitute serves it: a word of the venue is `exact`, and any other has its places `at`.
 */
export function toKeywords(errands: readonly Errand[], idOf: (record: number) => string): FullKeyword[] {
  const words = new Map<Errand, string>();
  const byLabel = new Map<string, Errand[]>();
  const awaited = new Set(errands.flatMap(({ after }) => [...after]));
  for (const errand of errands) {
    const { thing } = errand;
    const label = thing.records.length ? errand.label.replace(/\s+/g, ' ') : thing.words[0];
    const twins = byLabel.get(normalizeWord(label)) ?? [];
    // To name an errand again is not to want it twice, unless it has conditions: "the toilet, then lunch, then the toilet".
    if (twins.length && (!thing.records.length || (isPlain(errand) && !awaited.has(errand)))) {
      twins[0].optional &&= errand.optional;
      continue;
    }
    words.set(errand, twins.length ? `${label} (${twins.length + 1})` : label);
    byLabel.set(normalizeWord(label), [...twins, errand]);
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
