import { checkInput, didYouMean, quote, shape, TikrqError, type Shape } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { listErrands, PROBLEM_INPUT, QUERY_LIMITS, type Place, type Seconds } from '@tikrq/ssa-core';
import { editKeywords, wordOf, type Keyword, type QueryChange, type ResolvedQuery } from '@tikrq/variants';

/** "I am here, this much time has passed, these errands are done." */
export interface Progress {
  /** The new source. */
  at?: Place;
  /** Since the last query or progress: taken off `timeLimit` and the windows, added to `departAt`. */
  elapsed?: Seconds;
  /** Keywords that are served. One that was reported before is passed over. */
  done?: readonly string[];
}

/** What a report may be, as data. */
export const progressShape: Shape<Progress> = shape.object(
  {
    at: shape.optional(PROBLEM_INPUT.place),
    elapsed: shape.optional(PROBLEM_INPUT.duration),
    done: shape.optional(shape.list(PROBLEM_INPUT.text, QUERY_LIMITS.keywords)),
  },
  { name: 'Progress' },
);

function without(
  { query: { ordered }, venue }: ResolvedQuery,
  keywords: readonly Keyword[],
  done: string,
  field: string,
  asked: readonly string[],
): readonly Keyword[] {
  const isDone = (keyword: Keyword): boolean => normalizeWord(wordOf(keyword)) === normalizeWord(done);
  const first = keywords.findIndex(isDone);
  if (first < 0) {
    // A report may come twice, also to a session that was saved between. Only a word that means nothing here is a slip.
    if (asked.some(isDone) || listErrands(venue, { keywords: [done], minRelevance: 0 })[0].records.length)
      return keywords;
    const open = keywords.map(wordOf);
    const fix =
      didYouMean(done, open) ??
      (open.length ? `Still to do: ${open.map(quote).join(', ')}.` : 'None is left.');
    throw new TikrqError('invalid-query', `${quote(done)} is not one of the errands.`, fix, { field });
  }
  // In an ordered query a repeated word is another errand.
  return editKeywords(keywords, (keyword, i) =>
    (ordered ? i === first : isDone(keyword)) ? undefined : keyword.word,
  );
}

/** A window in seconds counts from the departure, which has moved on. One on the venue's clock stays. */
function later(keyword: Keyword, elapsed: Seconds): Keyword {
  if (typeof keyword === 'string') return keyword;
  const moved = { ...keyword };
  for (const end of ['notBefore', 'notAfter'] as const) {
    const time = keyword[end];
    if (typeof time === 'number') moved[end] = time - elapsed;
  }
  return moved;
}

/** Checks a report from the way, and gives the change that it amounts to. `finished` are the errands reported before. */
export function changeFor(
  resolved: ResolvedQuery,
  progress: Progress,
  finished: readonly string[],
): QueryChange {
  const { query, problem } = resolved;
  const { at, elapsed = 0, done = [] } = checkInput(progressShape, progress, 'invalid-query');
  const { timeLimit } = query;
  const asked = [...finished, ...query.keywords.map(wordOf)];
  return {
    source: at,
    keywords: done
      .reduce((left, word, i) => without(resolved, left, word, `done[${i}]`, asked), query.keywords)
      .map((keyword) => later(keyword, elapsed)),
    timeLimit: timeLimit === undefined ? undefined : Math.max(0, timeLimit - elapsed),
    departAt: elapsed === 0 ? undefined : problem.course.travel.openingHours?.clock.departure(elapsed),
  };
}
