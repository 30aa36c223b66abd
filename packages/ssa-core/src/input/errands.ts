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
  minRelevance: number;
}

/** Matches keywords, taking over what `earlier` has matched. Unless `ordered`, a repeated word counts once. */
export function listErrands(
  { words }: CompiledVenue,
  query: Pick<ProblemFields, 'keywords' | 'minRelevance'> & { ordered?: boolean },
  earlier: readonly Errand[] = [],
): Errand[] {
  const { keywords, ordered, minRelevance = DEFAULTS.minRelevance } = query;
  const errands: Errand[] = [];
  for (let i = 0; i < keywords.length; i++) {
    const keyword = keywords[i];
    const { word, stay = 0 } = typeof keyword === 'string' ? { word: keyword } : keyword;
    const known = earlier.find((errand) => errand.word === word && errand.minRelevance === minRelevance);
    const normal = known?.normal ?? normalizeWord(word);
    const twin = ordered ? undefined : errands.find((errand) => errand.normal === normal);
    if (twin) {
      twin.stay = Math.max(twin.stay, stay);
      twin.mentions.push(i);
      continue;
    }
    const match = known ?? words.match(word, minRelevance);
    const { records, relevance, readAs } = match;
    errands.push({
      word,
      normal,
      mentions: [i],
      stay,
      minRelevance,
      records,
      relevance,
      known: match.known,
      readAs,
    });
  }
  return errands;
}
