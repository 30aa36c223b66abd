/** Scripts that are written without spaces, or that join words: a word may begin anywhere. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー]/u;
const LETTER = /[\p{L}\p{N}\p{M}]/u;

function isBoundary(text: string, at: number): boolean {
  const [before, after] = [text.charAt(at - 1), text.charAt(at)];
  return !LETTER.test(before) || !LETTER.test(after) || UNSPACED.test(before + after);
}

/** Whether `part` occurs in `text` from the start of a word; with `whole`, up to the end of one too. */
export function occursIn(text: string, part: string, whole: boolean): boolean {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    if (isBoundary(text, at) && (!whole || isBoundary(text, at + part.length))) return true;
  }
  return false;
}
