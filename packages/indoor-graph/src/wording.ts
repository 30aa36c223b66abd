import leven from 'leven';

const LONGEST_QUOTE = 80;

/** Users' text for a message: quoted, escaped and of bounded length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `Did you mean "x"?` where one of `known` is a likely spelling of `typed`. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_QUOTE) return undefined;
  const word = typed.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, word.length / 3) + 0.1;
  for (const option of known) {
    const lower = option.toLowerCase();
    const partOf = Math.min(word.length, lower.length) >= 4 && (lower.includes(word) || word.includes(lower));
    const edits = Math.min(leven(word, lower, { maxDistance: Math.ceil(least) }), partOf ? 1.5 : Infinity);
    if (edits < least && edits < Math.max(word.length, lower.length)) [best, least] = [option, edits];
  }
  return best === undefined ? undefined : `Did you mean ${quote(best)}?`;
}
