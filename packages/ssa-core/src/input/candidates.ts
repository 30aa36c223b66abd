import { quote } from '@tikrq/indoor-graph';
import type { KeywordMatch } from '@tikrq/keywords';
import type { PartitionIndex } from '../units.js';
import type { CompiledVenue } from './compiled-venue.js';
import type { ProblemKeyword } from './fields.js';
import { partitionWithId } from './ids.js';

/** A keyword's `at`, `notAt` and `exact` in numbers, sorted so that equal choices are equal as JSON. */
export interface ShopChoice {
  at: [PartitionIndex, relevance: number][] | undefined;
  notAt: PartitionIndex[];
  exact: boolean;
}

/** Undefined for a keyword that leaves the choice of shops to the venue's words. `field` is its place in the query. */
export function readChoice(
  venue: CompiledVenue,
  { at, notAt = [], exact = false }: ProblemKeyword,
  field: string,
): ShopChoice | undefined {
  if (!at && notAt.length === 0 && !exact) return undefined;
  const numbered = (ids: readonly string[], name: string): PartitionIndex[] => {
    const numbers = ids.map((id, i) => partitionWithId(venue, id, () => `${field}.${name}[${i}]`));
    return [...new Set(numbers)].sort((a, b) => a - b);
  };
  const ranked = (relevances: Readonly<Record<string, number>>): ShopChoice['at'] =>
    Object.entries(relevances)
      .map(([id, relevance]): [PartitionIndex, number] => [
        partitionWithId(venue, id, () => `${field}.at[${quote(id)}]`),
        relevance,
      ])
      .sort(([a], [b]) => a - b);
  return {
    at: at && (isList(at) ? numbered(at, 'at').map((partition) => [partition, 1]) : ranked(at)),
    notAt: numbered(notAt, 'notAt'),
    exact,
  };
}

function isList(at: ProblemKeyword['at']): at is readonly string[] {
  return Array.isArray(at);
}

function matchWord({ words, matches }: CompiledVenue, word: string, minRelevance: number): KeywordMatch {
  const key = `${minRelevance} ${word}`;
  let match = matches.get(key);
  if (!match) matches.set(key, (match = words.match(word, minRelevance)));
  return match;
}

function without(match: KeywordMatch, isLeftOut: (i: number) => boolean): KeywordMatch {
  return {
    ...match,
    records: match.records.filter((_, i) => !isLeftOut(i)),
    relevance: match.relevance.filter((_, i) => !isLeftOut(i)),
  };
}

/** CP(w): the candidates of a keyword, with their relevance. */
export function findCandidates(
  venue: CompiledVenue,
  word: string,
  minRelevance: number,
  choice: ShopChoice | undefined,
): KeywordMatch {
  if (!choice) return matchWord(venue, word, minRelevance);
  const { at, notAt, exact } = choice;
  const match: KeywordMatch = at
    ? {
        records: new Int32Array(at.map(([partition]) => partition)),
        relevance: new Float64Array(at.map(([, relevance]) => relevance)),
        known: true,
      }
    : matchWord(venue, word, exact ? 1 : minRelevance);
  if (exact && match.readAs)
    return { records: new Int32Array(), relevance: new Float64Array(), known: false };
  const barred = new Set(notAt);
  return without(match, (i) => barred.has(match.records[i]));
}
