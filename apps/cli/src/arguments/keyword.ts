import type { Venue } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword, Planner } from '@tikrq/planner';
import { shopNamedBy } from './shops.js';
import { readDuration, readWhole } from './values.js';
import { readWindow } from './window.js';

/** An @ that begins something like a time: a digit, a range or a weekday and a digit. */
const AT_TIME = /(?<=.)@(?=\s*(?:[\d+-]|\.\.|(?:mo|tu|we|th|fr|sa|su)[a-z]*,? \d))[^@]*$/i;
/** A stay written after the time, as in `@14:00:30m`. */
const LATE_STAY = /^(.*(?:\d[:.h]\d\d|[ap]m)):(\d+\s*[hms].*)$/i;

function isKnown(planner: Planner, word: string): boolean {
  const isWord = planner.suggest(word).some((known) => normalizeWord(known.word) === normalizeWord(word));
  return isWord || shopNamedBy(planner, word) !== undefined;
}

/** Whether one of the venue's words holds this text, however it is spaced: `bar @ 21` is in "Sky Bar@21". */
function isWithinWord({ partitions, categories = [] }: Venue, text: string): boolean {
  const squeezed = (word: string): string => normalizeWord(word).replaceAll(' ', '');
  const words = [
    ...partitions.flatMap(({ name, category, tags = [], aliases = [] }) => [
      name,
      category,
      ...tags,
      ...aliases,
    ]),
    ...categories.flatMap(({ name, brands = [], aliases = [] }) => [name, ...brands, ...aliases]),
  ];
  const wanted = squeezed(text);
  return words.some((word) => word && /[@=＠＝]/.test(word) && squeezed(word).includes(wanted));
}

/** `lunch:30m` asks for a stay. A colon in a word that the venue knows is part of it: `Studio:54`, `Studio:54:30m`. */
function readStay(planner: Planner, flag: string, text: string): FullKeyword {
  const colons = [...text.matchAll(/(?<=.):(?=\s*\d)/g)].map(({ index }) => index);
  if (colons.length === 0 || isKnown(planner, text)) return { word: text };
  // A duration has two colons at most.
  const at = colons.slice(-3).findLast((colon) => isKnown(planner, text.slice(0, colon))) ?? colons[0];
  return { word: text.slice(0, at), stay: readDuration(flag, text.slice(at + 1).trim()) };
}

/** Where the window begins, if the last @ is not part of a word. Such a word may still have a stay. */
function findWindow({ venue }: Planner, text: string): number | undefined {
  const at = AT_TIME.exec(text)?.index;
  if (at === undefined) return undefined;
  const words = [text, text.replace(/:\s*\d[^:@]*[hms][^:@]*$/i, '')];
  return words.some((word) => word.length > at && isWithinWord(venue, word)) ? undefined : at;
}

/** `WORD[:STAY][@WINDOW]`, and for --maybe `[=PRIORITY]`. `departure` is asked only for a time on the clock. */
export function readKeyword(
  planner: Planner,
  flag: string,
  text: string,
  departure: () => string,
): FullKeyword {
  const ranked = flag === '--maybe' && /^(.+)=(\s*-?[\d.,]+)$/s.exec(text);
  if (ranked && !isWithinWord(planner.venue, text)) {
    const priority = readWhole(flag, ranked[2], 0, 1e6);
    return { ...readKeyword(planner, flag, ranked[1], departure), priority };
  }
  const at = findWindow(planner, text);
  if (at === undefined) return readStay(planner, flag, text);
  const [, window = text.slice(at + 1), stay] = LATE_STAY.exec(text.slice(at + 1)) ?? [];
  return {
    ...readStay(planner, flag, text.slice(0, at).trimEnd()),
    ...(stay && { stay: readDuration(flag, stay) }),
    ...readWindow(planner.venue, flag, window.trim(), departure),
  };
}
