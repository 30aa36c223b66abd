import { didYouMean, quote, TikrqError } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';

function indexIn(words: readonly string[], word: string): number {
  return words.map(normalizeWord).indexOf(normalizeWord(word));
}

/** A trip's errands, ticked off as they are done. */
export class Errands {
  /** Those that are not done, as they were typed. */
  readonly open: string[];
  private readonly done: string[] = [];
  private taken = 0;

  constructor(words: readonly string[]) {
    this.open = [...words];
  }

  isOpen(word: string): boolean {
    return indexIn(this.open, word) >= 0;
  }

  wasDone(word: string): boolean {
    return indexIn(this.done, word) >= 0;
  }

  check(word: string, field: string): void {
    if (this.isOpen(word) || this.wasDone(word)) return;
    const fix = didYouMean(word, this.open) ?? 'Give a keyword of the query.';
    throw new TikrqError('invalid-query', `${quote(word)} is not one of the errands.`, fix, { field });
  }

  finish(words: readonly string[]): void {
    for (const word of words)
      if (this.isOpen(word)) this.done.push(...this.open.splice(indexIn(this.open, word), 1));
  }

  /** Those that were done since the last call. */
  takeFinished(): string[] {
    const fresh = this.done.slice(this.taken);
    this.taken = this.done.length;
    return fresh;
  }
}
