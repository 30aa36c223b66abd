import { quote } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { Errand } from '@tikrq/ssa-core';
import { editKeywords, type QueryChange } from '@tikrq/variants';
import type { Advice } from '../types.js';
import { requiredErrands, type Prober } from './probe.js';

interface Remedy {
  advice: Advice;
  replacement?: string;
  /** More errands, split off the keyword. */
  further?: string[];
  minRelevance?: number;
}

function remedy({ asked: { venue, query } }: Prober, { word: keyword, known }: Errand): Remedy {
  const { relevance, parts } = venue.words.match(keyword, 0);
  if (parts) {
    const message = `${quote(keyword)} is ${parts.length} errands. Ask for each by itself: ${parts.map(quote).join(', ')}.`;
    const served = parts.filter((word) => venue.words.match(word, query.minRelevance).records.length);
    const lacking = parts
      .filter((word) => !served.includes(word))
      .map((word) => ` Nothing here offers ${quote(word)}.`);
    const advice: Advice = { code: 'unknown-keyword', keyword, message: message + lacking.join(''), parts };
    return { advice, replacement: served[0], further: served.slice(1) };
  }
  if (relevance.length > 0) {
    const minRelevance = relevance.reduce((a, b) => Math.max(a, b));
    const message = `No place matches ${quote(keyword)} well enough; the most similar has relevance ${+minRelevance.toPrecision(2)}.`;
    return { advice: { code: 'weak-match', keyword, message }, minRelevance };
  }
  const suggestions = venue.words
    .near(keyword)
    .filter((word) => venue.words.match(word, query.minRelevance).records.length);
  const problem = known
    ? `No place here offers ${quote(keyword)}.`
    : `Nothing here is known as ${quote(keyword)}.`;
  const message = `${problem} ${suggestions.length ? `Did you mean ${suggestions.map(quote).join(' or ')}?` : 'Leave it out.'}`;
  return { advice: { code: 'unknown-keyword', keyword, message, suggestions }, replacement: suggestions[0] };
}

/** Advice on keywords that have no candidate. Each piece carries the change that mends them all, as less gives no route. */
export function adviseOnWords(prober: Prober): Advice[] {
  const { query } = prober.asked;
  const unmatched = requiredErrands(prober.asked).filter(({ records }) => records.length === 0);
  const remedies = new Map(unmatched.map((errand) => [errand.normal, remedy(prober, errand)]));
  if (remedies.size === 0) return [];
  const change: QueryChange = {};
  const mended = editKeywords(query.keywords, ({ word }) => {
    const found = remedies.get(normalizeWord(word));
    if (found?.minRelevance === undefined) return found ? found.replacement : word;
    change.minRelevance = Math.min(change.minRelevance ?? 1, found.minRelevance);
    return word;
  });
  const all = [...remedies.values()];
  if (all.some(({ minRelevance }) => minRelevance === undefined)) {
    change.keywords = mended.flatMap((keyword) => {
      const word = typeof keyword === 'string' ? keyword : keyword.word;
      return [keyword, ...(all.find(({ replacement }) => replacement === word)?.further?.splice(0) ?? [])];
    });
  }
  const witness = prober.fastest({ ...change, timeLimit: null });
  return all.map(({ advice }) => (witness ? prober.verified(advice, change, witness) : advice));
}
