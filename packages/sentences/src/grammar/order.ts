import { Closure } from './closure.js';
import { errandBeside, type Errand } from './errands.js';
import type { Sentence } from './sentence.js';

/** Pairs of errands, the earlier first. */
type Precedence = [earlier: readonly Errand[], later: readonly Errand[]];

/** Reads the words of order into each errand's `after`. */
class OrderReader {
  private readonly closure: Closure;
  private readonly numbers: Map<Errand, number>;

  constructor(
    private readonly sentence: Sentence,
    private readonly errands: readonly Errand[],
  ) {
    this.closure = new Closure(errands.length);
    this.numbers = new Map(errands.map((errand, i) => [errand, i]));
  }

  read(): void {
    const { sentence } = this;
    // What is said of one errand goes before what only follows from the order of the words.
    const words = sentence.withRole('first', 'last', 'after', 'before', 'beforeThat');
    for (const word of words) if (!this.apply(this.precedenceOf(word))) sentence.refuse(word);
    const cuts = [...new Set(sentence.withRole('then').flatMap((word) => this.cutAt(word) ?? []))].sort(
      (a, b) => a - b,
    );
    const groups = [0, ...cuts].map((first, i) => this.errands.slice(first, cuts[i]));
    groups.slice(1).forEach((group, i) => {
      // An errand that may be skipped binds nothing, so the group before it must be waited for too.
      const firstBinding = Math.max(
        0,
        groups.findLastIndex((earlier, j) => j <= i && earlier.some(({ optional }) => !optional)),
      );
      this.apply([groups.slice(firstBinding, i + 1).flat(), group]);
    });
  }

  /** False if some of it would contradict what was said before, and is left out. */
  private apply([earlier, later]: Precedence): boolean {
    const numberOf = (errand: Errand): number => this.numbers.get(errand) ?? 0;
    const firsts = earlier.map(numberOf);
    let isWhole = true;
    for (const second of later) {
      const own = numberOf(second);
      const added: number[] = [];
      for (const first of firsts) {
        if (first === own) continue;
        if (this.closure.awaits(first, own)) isWhole = false;
        else {
          second.after.add(this.errands[first]);
          added.push(first);
        }
      }
      this.closure.add(own, added);
    }
    return isWhole;
  }

  /** The number of errands before a "then". In "a beer afterwards" it follows its errand. */
  private cutAt(word: number): number | undefined {
    const { sentence, errands } = this;
    const before = errands.findLastIndex(({ at }) => at < word) + 1;
    const isLastWord = sentence.clauseOf(word).length === 1 && !sentence.is(word + 1, 'pause');
    const follows = isLastWord && errands[before - 1]?.at === word - 1;
    const cut = follows ? before - 1 : before;
    return cut > 0 && cut < errands.length ? cut : undefined;
  }

  /** The errands of a word's sentence, on one side of it. */
  private within(word: number, side: 'before' | 'after'): Errand[] {
    const { sentence } = this;
    const [first, last] =
      side === 'before'
        ? [sentence.previousWith(word, 'stop', 'then'), word]
        : [word, sentence.nextWith(word, 'stop', 'then')];
    return this.errands.filter(({ at }) => at > first && at < last);
  }

  private precedenceOf(word: number): Precedence {
    const { sentence, errands } = this;
    const [previous, next] = [
      errandBeside(sentence, errands, word, -1),
      errandBeside(sentence, errands, word, 1),
    ];
    const hasThen = sentence.nextWith(word, 'then') < Infinity;
    const only = (errand?: Errand): Errand[] => (errand ? [errand] : []);
    if (sentence.is(word, 'first', 'last')) {
      // "Finally, a beer".
      const isAlone =
        sentence.is(word + 1, 'pause') &&
        sentence.nearest(word, -1, (at) => sentence.items[at].thing) === undefined;
      const subject =
        next ?? previous ?? (isAlone ? errandBeside(sentence, errands, word + 1, 1) : undefined);
      if (!subject) return [[], []];
      if (sentence.is(word, 'last')) return [errands, only(subject)];
      // With a "then" to come, "first A and B" puts neither before the other.
      return [only(subject), hasThen ? errands.filter(({ at }) => at < word) : errands];
    }
    if (sentence.is(word, 'beforeThat'))
      return previous
        ? [this.within(word, 'after'), [previous]]
        : [only(next), this.within(word, 'before').slice(-1)];
    if (!next) {
      // French "une bière après" is "a beer afterwards".
      const isAdverb = previous && sentence.clauseOf(word).at(-1) === word;
      const earlier = isAdverb ? errands.filter(({ at }) => at < previous.at) : [];
      return sentence.is(word, 'after') ? [earlier, only(previous)] : [only(previous), earlier];
    }
    // "X after Y", or "after Y, X".
    const following = this.within(next.at, 'after');
    const others = previous ? [previous] : following;
    if (!others.length && hasThen) return [[], []];
    // With neither, it is "X, before Y", or "X et après Y" for "X and then Y".
    const earlier = this.within(word, 'before');
    const isInverted = sentence.is(word, 'after') && !sentence.is(word - 1, 'and');
    if (!others.length) return isInverted ? [[next], earlier.slice(-1)] : [earlier, [next]];
    return sentence.is(word, 'after') ? [[next], others] : [others, [next]];
  }
}

/** "First", "then", "after", "before" and "last". */
export function readOrder(sentence: Sentence, errands: readonly Errand[]): void {
  new OrderReader(sentence, errands).read();
}
