import { UNSPACED } from './boundaries.js';
import { foldAccents } from './normalize.js';
import { withoutLeadingZeros } from './numbers.js';
import { inflections } from './plurals.js';

/** "And", as it stands in the names of shops. */
export const AND = /^(and|und|et|n)$/;

const PLAIN = /^[a-z\d]+( [a-z\d]+)*$/;

let segmenter: Intl.Segmenter | undefined;

/** Chinese and the like are cut by the runtime's dictionary. Without one, a run of them stays one word. */
function segment(run: string): string[] {
  if (!UNSPACED.test(run) || !Intl.Segmenter) return [run];
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  return Array.from(segmenter.segment(run), (part) => part.segment);
}

/** The words of a normalised text, without accents, punctuation or leading zeros. A number such as 2.17 is one word. */
export function tokenize(text: string): string[] {
  const normal = withoutLeadingZeros(text);
  if (PLAIN.test(normal)) return normal.split(' ');
  const plain = foldAccents(normal)
    .normalize()
    .replace(/['`]s\b/g, 's')
    .replace(/[&+]/g, ' and ');
  return (plain.match(/(?:[\p{L}\p{N}\p{M}]|(?<=\d)\.(?=\d))+/gu) ?? []).flatMap(segment);
}

/** The tokens, and those with ä as ae, which is how German is typed on other keyboards. */
export function spellings(normal: string): string[][] {
  return (/[äöü]/.test(normal) ? [normal, normal.replace(/[äöü]/g, '$&e')] : [normal]).map(tokenize);
}

/** Equal for texts that differ only in spacing or an inner "and". Numbers stay apart: 1/2 is not 12. */
function keyOf(tokens: readonly string[]): string {
  if (tokens.length === 1) return tokens[0];
  return tokens
    .filter((token, i) => !(i && AND.test(token) && /^\D/.test(tokens[i + 1] ?? '')))
    .join(' ')
    .replace(/(\D) | (?=\D)/g, '$1');
}

/** The keys to look a text up by: its own, then those of its singular or plural, then that of 咖啡店 without its "shop". */
export function keysOf(tokens: readonly string[]): string[] {
  const key = keyOf(tokens);
  return [
    key,
    ...inflections(tokens.join(' ')).map((form) => keyOf(form.split(' '))),
    key.replace(/(?<=..)店$/, ''),
  ];
}

/** Word numbers by key. */
export class WordTable extends Map<string, number[]> {
  add(tokens: readonly string[], word: number): void {
    // "pullandbear" is typed too.
    for (const key of [keyOf(tokens), ...(tokens.includes('and') ? [tokens.join('')] : [])]) {
      const words = this.get(key);
      if (!words) this.set(key, [word]);
      else if (words.at(-1) !== word) words.push(word);
    }
  }

  /** The words under the first key that has any. */
  find(keys: readonly string[]): number[] | undefined {
    return this.get(keys.find((key) => key && this.has(key)) ?? ' ');
  }
}
