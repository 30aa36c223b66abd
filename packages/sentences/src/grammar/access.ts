import type { Sentence } from './sentence.js';
import type { SentenceQuery } from './types.js';

type Access = Pick<SentenceQuery, 'stepFree' | 'avoid'>;

/** "I use a wheelchair", "no stairs", "avoid escalators", "by lift". */
export function readAccess(sentence: Sentence): Access {
  const access: Access = {};
  for (const at of sentence.withRole('stepFree')) {
    const [cue] = sentence.cuesOf(at);
    if (sentence.is(cue, 'not')) continue;
    access.stepFree = true;
    // "I need a wheelchair" also asks for one, which no errand gives.
    const isWanted =
      sentence.is(cue, 'want') && sentence.is(at - 1, 'article') && !sentence.is(at + 1, 'filler');
    if (!isWanted) sentence.take(at);
  }
  const hasNeeds = sentence.freeNeeds().length > 0;
  let lastRuledOut = -Infinity;
  for (const at of sentence.withRole('stairs', 'escalator', 'elevator')) {
    const isNegation = (other: number): boolean => sentence.is(other, 'not');
    const negation = sentence.nearest(at, -1, isNegation) ?? sentence.nearest(at, 1, isNegation);
    const continuesList = at - lastRuledOut === 2 && sentence.is(at - 1, 'and');
    if (negation === undefined && !continuesList) {
      // With nowhere else to go, "the lift" is where one wants to go.
      if (!sentence.is(at, 'elevator') || !hasNeeds) continue;
      access.stepFree = true;
    } else {
      if (sentence.is(at, 'stairs')) access.stepFree = true;
      else
        access.avoid = [
          ...new Set([
            ...(access.avoid ?? []),
            sentence.is(at, 'elevator') ? 'elevator' : 'escalator',
          ] as const),
        ];
      lastRuledOut = at;
    }
    sentence.take(at, negation ?? at);
  }
  return access;
}
