import { TikrqError, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex } from '@tikrq/keywords';
import { QUERY_LIMITS } from '@tikrq/ssa-core';
import { localNow, meaningsOfTime, type TimeAfterDeparture } from '@tikrq/time-model';
import type { Target } from '@tikrq/variants';
import { readAccess } from './grammar/access.js';
import { readEnds, type Places } from './grammar/ends.js';
import { readErrands } from './grammar/errands.js';
import { applyExclusions, findExclusions } from './grammar/exclusions.js';
import { toKeywords } from './grammar/keywords.js';
import { readOptional } from './grammar/optional.js';
import { readOrder } from './grammar/order.js';
import { refuseRemarks } from './grammar/remarks.js';
import { Sentence } from './grammar/sentence.js';
import { readTiming, type Resolve } from './grammar/timing.js';
import type { Understood } from './grammar/types.js';
import { listUnread } from './grammar/unread.js';
import { extend } from './lexicon.js';
import { readItems } from './needs/read.js';

/** In characters. */
export const LONGEST_SENTENCE = 2000;

/** "By 1:30", said at 14:00, is more likely a slip than tonight. In seconds. */
const LONGEST_GUESS_OVERNIGHT = 8 * 3600;

export interface SentenceOptions {
  /** Venue-local, as `2026-12-21T17:30`. Times of day are counted from it. Default: now. */
  departAt?: string;
}

export interface SentenceReader {
  /** Any text gives a query and its unread parts. Only text over `LONGEST_SENTENCE`, or a bad `departAt`, throws a `TikrqError`. */
  read(text: string, options?: SentenceOptions): Understood;
}

/** The next time that the clock shows a time of day, in the morning or the afternoon if it does not say which. */
function resolver(venue: Venue, departAt: () => string): Resolve {
  const meanings = new Map<number, TimeAfterDeparture[]>();
  const meaningsOf = (minutes: number): TimeAfterDeparture[] => {
    const text = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
    if (!meanings.has(minutes)) meanings.set(minutes, meaningsOfTime(text, departAt(), venue));
    return meanings.get(minutes) ?? [];
  };
  return ({ ofDay, isTwelveHour }) => {
    const isLikely = ({ local, seconds }: TimeAfterDeparture): boolean =>
      seconds > 0 &&
      (!isTwelveHour || seconds <= LONGEST_GUESS_OVERNIGHT || local.startsWith(departAt().slice(0, 10)));
    const moments = (isTwelveHour ? [ofDay, (ofDay + 720) % 1440] : [ofDay]).flatMap(meaningsOf);
    return moments.filter(isLikely).sort((a, b) => a.seconds - b.seconds)[0];
  };
}

function checkText(text: unknown): void {
  if (typeof text !== 'string')
    throw new TikrqError('invalid-argument', 'A sentence is text.', 'Give a string.', { field: 'text' });
  if (text.length > LONGEST_SENTENCE) {
    const problem = `The sentence has ${text.length} characters; the most is ${LONGEST_SENTENCE}.`;
    throw new TikrqError('invalid-argument', problem, 'Shorten it.', { field: 'text' });
  }
}

/** Reads sentences on one checked venue, such as `planner.venue`. Keep it: its tables are built by the first sentence. */
export function createSentenceReader(venue: Venue): SentenceReader {
  const { partitions, categories = [] } = venue;
  const { index, words, nearTerms } = extend({
    index: createKeywordIndex(partitions, categories),
    records: partitions,
    categories,
  });
  const ids = new Set(partitions.map(({ id }) => id));
  const idOf = (record: number): string => partitions[record].id;
  const places: Places = {
    isMerePlace: (record) => !partitions[record].waitTime && !partitions[record].tags?.length,
    nameOf(record) {
      const { id, name } = partitions[record];
      return name && !ids.has(name) && index.named(name).length === 1 ? name : id;
    },
  };
  const toTarget = (records: number[]): Target =>
    records.length > 1
      ? { anyOf: records.slice(0, QUERY_LIMITS.targets).map(idOf) }
      : places.nameOf(records[0]);

  return {
    read(text, options = {}) {
      checkText(text);
      let { departAt } = options;
      const resolve = resolver(venue, () => (departAt ??= localNow(venue.timeZone)));
      const sentence = new Sentence(readItems(text, words()));
      const access = readAccess(sentence);
      refuseRemarks(sentence);
      const exclusions = findExclusions(sentence);
      const ends = readEnds(sentence, places);
      const errands = readErrands(sentence, text);
      applyExclusions(sentence, exclusions, errands);
      const timeLimit = readTiming(sentence, errands, ends, resolve);
      readOptional(sentence, errands);
      readOrder(sentence, errands);
      const [source, target] = [ends.source, ends.target].map(
        (at) => sentence.items[at ?? -1]?.thing?.records,
      );
      return {
        query: {
          ...(source && { source: places.nameOf(source[0]) }),
          ...(target && { target: toTarget(target) }),
          keywords: toKeywords(errands, idOf),
          ...(timeLimit && { timeLimit }),
          ...(departAt && { departAt }),
          ...access,
        },
        unread: listUnread(sentence, text, nearTerms),
      };
    },
  };
}
