import { BROAD, DECISIVE, FILLERS, PREPOSITIONS } from './english.js';
import { NUMBERED } from './numbers.js';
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
  ignored?: string[];
  /** Set where the text holds several errands. */
  parts?: string[];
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

const isBreak = (token: string): boolean => token === 'then' || AND.test(token);
const saysNothing = (token: string): boolean =>
  FILLERS.has(token) || PREPOSITIONS.has(token) || isBreak(token);
const isUnderstood = ({ isNeed, words }: Term): boolean => isNeed || words.length > 0;
/** Chinese was cut into words, and is joined again. */
const textOf = (terms: Term[]): string =>
  terms
    .map(({ text }) => text)
    .join(' ')
    .replace(/(?<=\p{sc=Han}) /gu, '');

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

/** The text of each stretch between breaks that holds something understood. */
function errandsIn(terms: Term[]): string[] {
  const groups: Term[][] = [[]];
  for (const term of terms) {
    if (isBreak(term.text)) groups.push([]);
    else groups[groups.length - 1].push(term);
  }
  return groups.filter((group) => group.some(isUnderstood)).map(textOf);
}

/**
 * Reads a phrase as the places that fit all of its words, or else as its head: the last thing before any preposition.
 * So "iced coffee to go" is coffee, and "coffee table" is not.
 */
export function readPhrase(tokens: string[], read: TermReader): Reading | undefined {
  const terms = cut(tokens, read);
  // To serve one of two errands would hide the other.
  const parts = errandsIn(terms);
  if (parts.length > 1) return { words: [], why: 'phrase', parts };
  // "Change some money" is listed as "change money".
  const bare = tokens.filter((token) => !saysNothing(token));
  const whole = bare.length ? read(bare) : undefined;
  const things = terms.filter(({ text }) => !saysNothing(text));
  if (whole && things.length !== 1) return allOf([{ text: '', ...whole }]);
  const first = terms.findIndex(isUnderstood);
  const end = terms.findIndex(({ text }, i) => i > first && PREPOSITIONS.has(text));
  const main = things.filter((term) => end < 0 || terms.indexOf(term) < end);
  // What follows "and" may be an errand that is not understood, and "B13 gate" is not any gate.
  const needsAll = terms.some(
    ({ text }) => AND.test(text) || (NUMBERED.test(text) && /\d/.test(bare.join())),
  );
  const decisive = things.filter(
    ({ text }) => needsAll || text.split(' ').some((word) => DECISIVE.test(word)),
  );
  const readAs = (used: Term[]): Reading | undefined => {
    const reading = allOf([...new Set([...used, ...decisive])]);
    const ignored = things.filter((term) => !used.includes(term) && !decisive.includes(term));
    return reading && { ...reading, ignored: ignored.map((term) => textOf([term])) };
  };
  const fit = readAs(main);
  while (main.length > 1 && BROAD.test(main[main.length - 1].text)) main.pop();
  const head = main.at(-1);
  return fit ?? (head?.isNeed ? readAs([head]) : undefined);
}
