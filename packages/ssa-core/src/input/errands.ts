import { normalizeWord, type KeywordMatch } from '@tikrq/keywords';
import type { Seconds } from '../units.js';
import type { CompiledVenue } from './compiled-venue.js';
import { DEFAULTS, type ProblemFields } from './fields.js';

/** One keyword of a query, matched. */
export interface Errand extends KeywordMatch {
  /** As typed. */
  word: string;
  /** Equal for words that count as the same. */
  normal: string;
  /** Its places in the query's keywords. */
  mentions: number[];
  stay: Seconds;
}

/** Matches keywords. Unless `ordered`, a repeated word counts once. */
export function listErrands(
  { words, matches }: CompiledVenue,
  query: Pick<ProblemFields, 'keywords' | 'minRelevance'> & { ordered?: boolean },
): Errand[] {
  const { keywords, ordered, minRelevance = DEFAULTS.minRelevance } = query;
  const errands: Errand[] = [];
  for (let i = 0; i < keywords.length; i++) {
    const keyword = keywords[i];
    const { word, stay = 0 } = typeof keyword === 'string' ? { word: keyword } : keyword;
    const normal = normalizeWord(word);
    const twin = ordered ? undefined : errands.find((errand) => errand.normal === normal);
    if (twin) {
      twin.stay = Math.max(twin.stay, stay);
      twin.mentions.push(i);
      continue;
    }
    const key = `${minRelevance} ${word}`;
    let match = matches.get(key);
    if (!match) matches.set(key, (match = words.match(word, minRelevance)));
    const { records, relevance, known, readAs } = match;
    errands.push({ word, normal, mentions: [i], stay, records, relevance, known, readAs });
  }
  return errands;
}
