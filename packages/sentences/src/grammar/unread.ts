import type { Sentence } from './sentence.js';
import type { UnreadPart } from './types.js';

/** Suggestions cost a pass over all known words each, so only the first parts get them: fewer in a long text. */
const mostCorrected = ({ length }: string): number => (length > 300 ? 1 : 3);
/** One word, in a script with letters to mistype. */
const CORRECTABLE = /^[^\s\d\p{sc=Han}]{3,30}$/u;

/** What no rule took, with neighbours joined. `near` gives known words of a near spelling. */
export function listUnread(sentence: Sentence, text: string, near: (word: string) => string[]): UnreadPart[] {
  const parts: UnreadPart[] = [];
  for (const { start, end, reason, suggestions } of sentence.leftOver()) {
    const last = parts.at(-1);
    if (
      last?.reason === reason &&
      last.suggestions === suggestions &&
      !/[^ '’-]/.test(text.slice(last.end, start))
    )
      last.end = end;
    else parts.push({ text: '', start, end, reason, ...(suggestions && { suggestions }) });
  }
  return parts.map((part, i) => {
    const own = text.slice(part.start, part.end);
    const isCorrected = part.reason === 'unknown' && i < mostCorrected(text) && CORRECTABLE.test(own);
    const suggestions = isCorrected ? near(own) : [];
    return Object.assign(part, { text: own }, suggestions.length > 0 && { suggestions });
  });
}
