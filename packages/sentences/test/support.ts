import { demoAirport } from '@tikrq/datasets';
import { createKeywordIndex } from '@tikrq/keywords';
import { createSentenceReader, lexicon } from '../src/index.js';

export const airport = demoAirport();
export const departAt = '2026-12-22T14:00';
const reader = createSentenceReader(airport);

export const read = (text) => reader.read(text, { departAt });

export const indexOf = (records, categories = []) =>
  lexicon(createKeywordIndex(records, categories), records, categories);

/** A reading on one line: the errands with their conditions, the trip's fields, and the unread parts after a "!". */
export function summary(text) {
  const { query, unread } = read(text);
  const errands = query.keywords.map(({ word, optional, after, stay, notBefore, notAfter, notAt }) =>
    [
      word + (optional ? '?' : ''),
      after && `after ${after.join('+')}`,
      stay && `${stay / 60}m`,
      (notBefore || notAfter) && `@${notBefore?.slice(11) ?? ''}..${notAfter?.slice(11) ?? ''}`,
      notAt && `not ${notAt.map((id) => id.replace(/-1$/, '')).join('+')}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  const { source, target, timeLimit, stepFree, avoid } = query;
  return [
    source && `from ${source}`,
    ...errands,
    target && `to ${target.anyOf ? `any of ${target.anyOf.length}` : target}`,
    timeLimit && `in ${timeLimit / 60}`,
    stepFree && 'step-free',
    avoid && `no ${avoid}`,
    ...unread.map((part) => `!${part.text}`),
  ]
    .filter(Boolean)
    .join(' | ');
}
