/** A word, a number, a Chinese character or a mark, and where it stands in the text. */
export interface Token {
  kind: 'word' | 'number' | 'han' | 'mark';
  start: number;
  end: number;
  /** In lower case, with its accents. */
  written: string;
  /** Without accents or leading zeros. */
  folded: string;
  /** The same for singular and plural. */
  stem: string;
}

const LETTER = String.raw`(?:[^\P{L}\p{sc=Han}]\p{M}*)`;
const DIGITS = String.raw`\p{Nd}+`;
const TOKEN = new RegExp(
  [
    String.raw`(\p{sc=Han})`,
    String.raw`(${DIGITS}(?:[.:：]${DIGITS}|,\p{Nd}(?![\p{Nd},]))*)`,
    String.raw`([,;:.!?()/&+\n，；：。！？、（）＆…]|(?<=\s)[-–—]+(?=\s))`,
    // A code such as B12 is one word, but the "h15" of 15h15 is not.
    String.raw`(?<!\p{Nd})${LETTER}{1,2}${DIGITS}(?:\.${DIGITS})*(?:${LETTER}(?!${LETTER}))?`,
    `${LETTER}+`,
    // A symbol is a word that nothing knows.
    String.raw`[\p{N}\p{Sc}\p{So}]`,
  ].join('|'),
  'gu',
);

/** The common Chinese characters are a token each, which needs no pattern. */
const [FIRST_COMMON_HAN, LAST_COMMON_HAN] = [0x4e00, 0x9fff];
const NOT_ASCII = /[^ -~]/;
const SPELT_OUT: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o' };

function fold(written: string): string {
  if (!NOT_ASCII.test(written)) return written;
  return written
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœø]/g, (letter) => SPELT_OUT[letter]);
}

/** Takes off only the plural -s and French -x. A wider rule would take the typo "coffe" for a form of "coffee". */
export function stemOf(folded: string): string {
  if (folded.length <= 3 || !'sxe'.includes(folded[folded.length - 1])) return folded;
  return folded
    .replace(/(?<=[^su])s$|(?<=[aeo]u)x$/, '')
    .replace(/(?<=ch|sh|ss|x|ato|ngo)e$/, '')
    .replace(/(?<=..)ie$/, 'y');
}

export function wordToken(written: string, start: number, end: number): Token {
  const folded = written.includes('0') ? fold(written).replace(/(?<!\d)0+(?=\d)/g, '') : fold(written);
  return { kind: 'word', start, end, written, folded, stem: stemOf(folded) };
}

const hanToken = (han: string, start: number): Token => ({
  kind: 'han',
  start,
  end: start + han.length,
  written: han,
  folded: han,
  stem: han,
});

/** Hyphens, apostrophes and quotes only part words, and give no token. */
export function tokenize(text: string): Token[] {
  // Most of the lexicon is single plain words, for which the pattern is slow.
  if (/^[A-Za-zß-öø-ÿ]+$/.test(text)) return [wordToken(text.toLowerCase(), 0, text.length)];
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; at = tokens[tokens.length - 1].end) {
    const unit = text.charCodeAt(at);
    if (unit >= FIRST_COMMON_HAN && unit <= LAST_COMMON_HAN) {
      tokens.push(hanToken(text[at], at));
      continue;
    }
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) break;
    const { 0: all, 1: han, 2: number, 3: mark, index: start } = match;
    const token = han
      ? hanToken(han, start)
      : wordToken(
          (NOT_ASCII.test(all) ? all.normalize('NFKC') : all).toLowerCase(),
          start,
          start + all.length,
        );
    if (number) token.kind = 'number';
    if (mark) token.kind = 'mark';
    tokens.push(token);
  }
  return tokens;
}
