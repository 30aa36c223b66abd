import { stemOf, tokenize, type Token } from './tokens.js';

/** A number is faster to look up than a new string, and Chinese has a token for each character. */
const keyOf = (stem: string): string | number => (stem.length === 1 ? stem.charCodeAt(0) : stem);

/** A trie over the stems of tokens, so that all phrases that start at a token are found in one walk. */
export class PhraseTable<Value> {
  values?: Value[];
  private children?: Map<string | number, PhraseTable<Value>>;

  get hasChildren(): boolean {
    return !!this.children;
  }

  child(stem: string): PhraseTable<Value> | undefined {
    return this.children?.get(keyOf(stem));
  }

  find(stems: readonly string[]): readonly Value[] {
    return (stems.length ? this.child(stems[0])?.find(stems.slice(1)) : this.values) ?? [];
  }

  add(stems: readonly string[], value: Value, depth = 0): void {
    if (depth === stems.length) {
      if (depth && this.values?.at(-1) !== value) (this.values ??= []).push(value);
      return;
    }
    let child = this.child(stems[depth]);
    if (!child) (this.children ??= new Map()).set(keyOf(stems[depth]), (child = new PhraseTable()));
    child.add(stems, value, depth + 1);
  }
}

export const stemsOf = (tokens: readonly Token[]): string[] => tokens.map(({ stem }) => stem);

/** The stems of a phrase as written and with ä as ae. A noun is also typed as one word: "bandaid". */
export function spellingsOf(tokens: readonly Token[], isNoun: boolean): string[][] {
  const spellings = [tokens];
  if (tokens.some(({ written }) => /[äöü]/.test(written)))
    spellings.push(tokenize(tokens.map(({ written }) => written.replace(/[äöü]/g, '$&e')).join(' ')));
  const stems = spellings.map(stemsOf);
  if (isNoun && tokens.length > 1 && tokens.every(({ kind }) => kind === 'word'))
    stems.push([stemOf(tokens.map(({ folded }) => folded).join(''))]);
  return stems;
}
