import { quote } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { listErrands, PROBLEM_INPUT, QUERY_LIMITS, type Errand } from '@tikrq/ssa-core';
import {
  editKeywords,
  fullKeyword,
  wordOf,
  type FullKeyword,
  type Keyword,
  type QueryChange,
  type ResolvedQuery,
} from '@tikrq/variants';
import type { Advice } from '../types.js';
import { requiredErrands, type Prober } from './probe.js';

interface Remedy {
  advice: Advice;
  /** The words that take the keyword's place. None drops it. */
  words: string[];
  /** With this, the keyword stays. */
  minRelevance?: number;
  /** Whether it takes `exact` off the keyword. */
  loosens?: boolean;
}

function remedy({ venue, query }: ResolvedQuery, { word: keyword, mentions, known }: Errand): Remedy {
  const given = fullKeyword(query.keywords[mentions[0]]);
  const match = (change: Partial<FullKeyword>, minRelevance = query.minRelevance): Errand =>
    listErrands(venue, { keywords: [{ ...given, ...change }], minRelevance })[0];
  const isServed = (word: string): boolean => match({ word }).records.length > 0;
  const unknown = (message: string, words: string[], more?: Partial<Advice>): Remedy => ({
    advice: { code: 'unknown-keyword', keyword, message, suggestions: [], ...more },
    words,
  });
  const named = quote(keyword);
  const leftOut = unknown(`Every place for ${named} is left out. Allow one, or leave the errand out.`, []);
  if (given.at) return leftOut;

  const { parts } = venue.words.match(keyword, 0);
  if (parts) {
    const lacking = parts
      .filter((word) => !isServed(word))
      .map((word) => ` Nothing here offers ${quote(word)}.`);
    const message = `${named} is ${parts.length} errands. Ask for each by itself: ${parts.map(quote).join(', ')}.`;
    return unknown(message + lacking.join(''), parts.filter(isServed), { parts });
  }
  const { relevance, readAs } = match({ exact: false }, 0);
  if (relevance.length > 0) {
    const best = relevance.reduce((a, b) => Math.max(a, b));
    const nearest = readAs
      ? `it can be read as ${quote(readAs.word)}`
      : `the most similar has relevance ${+best.toPrecision(2)}`;
    const message = `No ${given.notAt?.length ? 'other ' : ''}place matches ${named} ${given.exact ? 'exactly' : 'well enough'}; ${nearest}.`;
    return {
      advice: { code: 'weak-match', keyword, message },
      words: [],
      minRelevance: best,
      loosens: given.exact,
    };
  }
  if (match({ exact: false, notAt: [] }, 0).records.length > 0) return leftOut;
  const suggestions = venue.words.near(keyword).filter(isServed);
  const problem = known ? `No place here offers ${named}.` : `Nothing here is known as ${named}.`;
  const fix = suggestions.length ? `Did you mean ${suggestions.map(quote).join(' or ')}?` : 'Leave it out.';
  return unknown(`${problem} ${fix}`, suggestions.slice(0, 1), { suggestions });
}

/** The keywords with every remedy applied. A word that is asked for already is not added again, as its shops may differ. */
function mend(keywords: readonly Keyword[], remedies: Map<string, Remedy>): Keyword[] {
  const asked = new Set(keywords.map((keyword) => normalizeWord(wordOf(keyword))));
  const remedyFor = (word: string): Remedy | undefined => remedies.get(normalizeWord(word));
  const replacements = keywords.map(wordOf).map((word) => {
    const found = remedyFor(word);
    if (!found || found.minRelevance !== undefined) return [word];
    const added = found.words.filter((other) => !asked.has(normalizeWord(other)));
    for (const other of added) asked.add(normalizeWord(other));
    return added;
  });
  const kept = replacements.filter((words) => words.length > 0);
  return editKeywords(keywords, (_, i) => replacements[i][0]).flatMap((keyword, i) => [
    remedyFor(wordOf(keyword))?.loosens ? { ...fullKeyword(keyword), exact: false } : keyword,
    ...kept[i].slice(1),
  ]);
}

/** Advice on keywords that have no candidate. Each piece carries the change that mends them all, as less gives no route. */
export function adviseOnWords(prober: Prober): Advice[] {
  const { asked } = prober;
  const unmatched = requiredErrands(asked).filter(({ records }) => records.length === 0);
  const remedies = new Map(unmatched.map((errand) => [errand.normal, remedy(asked, errand)]));
  if (remedies.size === 0) return [];
  const all = [...remedies.values()];
  const change: QueryChange = {};
  const minRelevance = Math.min(...all.map((one) => one.minRelevance ?? 1));
  if (minRelevance < (asked.query.minRelevance ?? PROBLEM_INPUT.defaults.minRelevance))
    change.minRelevance = minRelevance;
  if (all.some((one) => one.minRelevance === undefined || one.loosens))
    change.keywords = mend(asked.query.keywords, remedies);
  // Splitting errands may make the list too long to ask.
  const fits = (change.keywords?.length ?? 0) <= QUERY_LIMITS.keywords;
  const witness = fits && prober.fastest({ ...change, timeLimit: null });
  return all.map(({ advice }) => (witness ? prober.verified(advice, change, witness) : advice));
}
