import { BROAD, DECISIVE, FILLERS, PREPOSITIONS } from './english.js';
import { AND } from './tokens.js';
import type { ReadAs } from './types.js';

/** The most words that one thing in a phrase may have. */
const LONGEST_TERM = 5;

/** What some text stands for in a venue. No words: a thing that is understood, and is not here. */
export interface Reading {
  words: number[];
  why: ReadAs['why'];
  /** Set where a phrase holds several things: the records that are all of them. */
  only?: number[];
}

/** A stretch of a phrase, and the records that match it exactly. */
interface Term {
  text: string;
  words: number[];
  records: number[];
  /** A kind of place or of goods, rather than a name. */
  isNeed: boolean;
}

export type TermReader = (tokens: string[]) => Omit<Term, 'text'> | undefined;

const saysNothing = (token: string): boolean =>
  FILLERS.has(token) || PREPOSITIONS.has(token) || AND.test(token);

/** Backward maximum matching: from the end, the longest stretch that can be read. Others are terms with no words. */
function cut(tokens: string[], read: TermReader): Term[] {
  const terms: Term[] = [];
  for (let end = tokens.length, start; end > 0; end = start) {
    let found;
    for (start = Math.max(0, end - LONGEST_TERM); ; start++) {
      const stretch = tokens.slice(start, end);
      found = stretch.every(saysNothing) ? undefined : read(stretch);
      if (found || start === end - 1) break;
    }
    terms.unshift({
      text: tokens.slice(start, end).join(' '),
      words: [],
      records: [],
      isNeed: false,
      ...found,
    });
  }
  return terms;
}

/** The places that are every one of these things. */
function allOf(terms: Term[]): Reading | undefined {
  const only = terms[0]?.records.filter((record) => terms.every(({ records }) => records.includes(record)));
  if (!only?.length) return undefined;
  // "Indian food" says no more than "Indian".
  const head = terms.findLast(({ text }) => !BROAD.test(text)) ?? terms[0];
  if (head.records.every((record) => only.includes(record))) return { words: head.words, why: 'phrase' };
  return { words: [...new Set(terms.flatMap(({ words }) => words))], why: 'phrase', only };
}

/**
 * Reads a phrase as the places that fit all of its words, or else as its head: the last thing before any preposition.
 * So "iced coffee to go" is coffee, and "coffee table" is not.
 */
export function readPhrase(tokens: string[], read: TermReader): Reading | undefined {
  // "Change some money" is listed as "change money".
  const bare = tokens.filter((token) => !saysNothing(token));
  const whole = bare.length ? read(bare) : undefined;
  const terms = cut(tokens, read);
  const things = terms.filter(({ text }) => !saysNothing(text));
  if (whole && things.length !== 1) return allOf([{ text: '', ...whole }]);
  const first = terms.findIndex(({ isNeed, words }) => isNeed || words.length);
  const end = terms.findIndex(({ text }, i) => i > first && PREPOSITIONS.has(text));
  const main = things.filter((term) => end < 0 || terms.indexOf(term) < end);
  // "Coffee and stamps" is two errands, and to serve one would hide the other.
  const isList = terms.some(({ text }) => AND.test(text));
  const decisive = things.filter(({ text }) => isList || text.split(' ').some((word) => DECISIVE.test(word)));
  const fit = allOf([...new Set([...main, ...decisive])]);
  while (main.length > 1 && BROAD.test(main[main.length - 1].text)) main.pop();
  const head = main.at(-1);
  return fit ?? (head?.isNeed ? allOf([...new Set([head, ...decisive])]) : undefined);
}
