import { fullKeyword, wordOf } from '@tikrq/variants';
import type { Keyword, Query } from '@tikrq/planner';
import { merged, type Draft } from './draft.js';
import type { Timing } from './timing.js';

/** The draft with what a sentence says. Its errands join those so far, and its other fields replace theirs. */
export function withSaid(
  draft: Draft,
  said: Partial<Query> & { keywords: Keyword[] },
  timing: Timing,
  now: number,
): Draft {
  const { keywords, departAt, ...trip } = said;
  const words = keywords.map((keyword) => wordOf(keyword).toLowerCase());
  const earlier = draft.keywords.filter((keyword) => !words.includes(wordOf(keyword).toLowerCase()));
  const errands = keywords.map(fullKeyword);
  const changed = merged(draft, {
    ...trip,
    keywords: [...earlier, ...keywords],
    ...(trip.timeLimit && { by: null }),
    ...(errands.some(({ after }) => after) && { ordered: null }),
    // A time of day needs a departure, which a visitor's trip has anyway.
    ...(errands.some(({ notBefore, notAfter }) => notBefore ?? notAfter) &&
      !timing.asked(draft, now).departAt && { departAt }),
  });
  return trip.timeLimit ? timing.opened(changed, now) : changed;
}
