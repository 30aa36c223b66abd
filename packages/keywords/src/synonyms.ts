import { THESAURUS } from './english.js';
import { keysOf, WordTable } from './tokens.js';

interface Group {
  same: string[];
  kinds: string[];
  steps: string[][];
}

let groups: Group[] | undefined;
const groupNumbers = new WordTable();

/** The thesaurus, parsed once for all indexes. */
function parse(): Group[] {
  return (groups ??= THESAURUS.split('\n').map((line, number) => {
    const [words, ...steps] = line.split('>');
    const [same, kinds = []] = words.split('<').map((list) => list.split(','));
    for (const word of [...same, ...kinds]) groupNumbers.add(word.split(' '), number);
    return { same, kinds, steps: steps.map((list) => list.split(',')) };
  }));
}

export function everydayWords(): string[] {
  return parse().flatMap(({ same, kinds }) => [...same, ...kinds]);
}

/**
 * A venue's words for an everyday one, given how to look a word up in the venue. Empty if it has no such thing, and
 * undefined if the word is not in the thesaurus.
 */
export function synonyms(
  keys: readonly string[],
  inVenue: (word: string) => number[],
  seen: readonly Group[] = [],
): number[] | undefined {
  const group = parse()[groupNumbers.find(keys)?.[0] ?? -1];
  if (!group || seen.includes(group)) return undefined;
  let found = group.same.flatMap(inVenue);
  for (const step of group.steps) {
    if (found.length) break;
    found = step.flatMap((word) => {
      const own = inVenue(word);
      return own.length ? own : (synonyms(keysOf(word.split(' ')), inVenue, [...seen, group]) ?? []);
    });
  }
  return found;
}
