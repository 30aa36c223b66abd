import { linesOf } from '../concepts/concepts.js';
import { SYLLABLES } from './names.generated.js';

const LONGEST_SYLLABLE = 6;
/** The share of a venue's names that must read as pinyin. Other languages have a few such names by chance. */
const LEAST_SHARE = 0.25;
const MOST_NAMES_TRIED = 500;

let tables: { syllables: Set<string>; readings: Map<string, string[]> } | undefined;

function load(): NonNullable<typeof tables> {
  if (tables) return tables;
  tables = { syllables: new Set(), readings: new Map() };
  for (const [syllable, characters] of linesOf(SYLLABLES).map((line) => line.split('|'))) {
    tables.syllables.add(syllable);
    for (const character of characters)
      tables.readings.set(character, [...(tables.readings.get(character) ?? []), syllable]);
  }
  return tables;
}

/** For each position in a name, whether the letters from there on can be cut into syllables. */
function pinyinFrom(letters: string): boolean[] {
  const { syllables } = load();
  const from = new Array<boolean>(letters.length + 1).fill(true);
  for (let start = letters.length - 1; start >= 0; start--) {
    from[start] = !/[a-z]/.test(letters[start]);
    for (
      let end = start + 1;
      !from[start] && end <= Math.min(letters.length, start + LONGEST_SYLLABLE);
      end++
    )
      from[start] = from[end] && syllables.has(letters.slice(start, end));
  }
  return from;
}

/** What a plan leaves unspelt in a name, as in "1diandian" and "naixueのcha". */
const UNSPELT: Record<string, string> = { 1: 'yi', の: 'de' };

const lettersOf = (name: string): string =>
  name
    .replace(/\s/g, '')
    .replace(/^1(?=\D)|の/g, (sign) => UNSPELT[sign])
    .toLowerCase();

/** Names that some characters spell out, or are the start of. */
export interface Spelt {
  length: number;
  names: string[];
  isWhole: boolean;
}

/** A state of an automaton that is built as it is walked: the starts of names that the characters so far can spell. */
interface State extends Omit<Spelt, 'length'> {
  starts: string[];
  /** By character code. Null where no name goes on. */
  next: Map<number, State | null>;
}

/** Finds the names of a plan that are written in pinyin by their Chinese characters. */
export class PinyinNames {
  /** By each start of a name that ends with a syllable. */
  private readonly byStart = new Map<string, string[]>();

  private readonly states = new Map<string, State>();
  private readonly first = this.stateOf(['']);

  private constructor(private readonly names: readonly string[]) {
    for (const name of names) {
      const letters = lettersOf(name);
      pinyinFrom(letters).forEach((isBoundary, end) => {
        const start = letters.slice(0, end);
        if (isBoundary) this.byStart.set(start, [...(this.byStart.get(start) ?? []), name]);
      });
    }
    this.byStart.delete('');
  }

  /** Undefined unless the names are in pinyin. */
  static of(names: readonly string[]): PinyinNames | undefined {
    const candidates = names.filter((name) => /^[a-z]{2}/.test(lettersOf(name)) && name.length <= 60);
    const tried = names.slice(0, MOST_NAMES_TRIED);
    // Each of these is common in pinyin and rare elsewhere, and the test spares other venues the tables.
    if (!tried.some((name) => /zh|x[iu]|q[iu]|[ai]ng/i.test(name))) return undefined;
    const spelt = tried.filter(
      (name) =>
        name.length > 3 && name.length <= 60 && /^[a-z\s]+$/i.test(name) && pinyinFrom(lettersOf(name))[0],
    );
    return spelt.length >= LEAST_SHARE * tried.length ? new PinyinNames(candidates) : undefined;
  }

  /** What the characters from `first` on spell, for each length of two or more. A character may have several readings. */
  spelt(characters: readonly string[], first: number): Spelt[] {
    const found: Spelt[] = [];
    let state: State | null = this.first;
    for (let at = first; at < characters.length && (state = this.after(state, characters[at])); at++)
      if (at > first) found.push({ length: at - first + 1, names: state.names, isWhole: state.isWhole });
    return found;
  }

  private after(state: State, character: string): State | null {
    if (character.length !== 1) return null;
    let next = state.next.get(character.charCodeAt(0));
    if (next === undefined) {
      if (!load().readings.has(character)) return null;
      const starts = extend(state.starts, character).filter((start) => this.byStart.has(start));
      state.next.set(character.charCodeAt(0), (next = starts.length ? this.stateOf(starts) : null));
    }
    return next;
  }

  private stateOf(starts: string[]): State {
    let state = this.states.get(starts.join());
    if (!state) {
      const names = starts.flatMap((start) => this.byStart.get(start) ?? []);
      const whole = names.filter((name) => starts.includes(lettersOf(name)));
      state = { starts, names: whole.length ? whole : names, isWhole: whole.length > 0, next: new Map() };
      this.states.set(starts.join(), state);
    }
    return state;
  }

  /** The names that hold a word, as "tanyaxielaohuoguo" holds 火锅. */
  holding(word: string): string[] {
    const spellings = [...word].reduce(extend, ['']);
    return this.names.filter((name) => spellings.some((spelling) => lettersOf(name).includes(spelling)));
  }
}

/** Each start with each reading of one more character. */
function extend(starts: string[], character: string): string[] {
  return (load().readings.get(character) ?? []).flatMap((syllable) =>
    starts.map((start) => start + syllable),
  );
}
