import { didYouMean, quote, TikrqError } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword, Keyword, Planner } from '@tikrq/planner';
import { readKeyword } from './keyword.js';
import { leaveOut, refuseMistypedId, shopNamedBy } from './shops.js';
import { badArgument } from './values.js';

export interface ErrandFlags {
  via?: string[];
  maybe?: string[];
  last?: string[];
  order?: string[];
  ordered?: boolean;
  notAt?: string[];
}

function named(errands: readonly FullKeyword[], word: string): FullKeyword[] {
  return errands.filter((errand) => normalizeWord(errand.word) === normalizeWord(word));
}

/** The errands that `a,b,c` names. A comma in an errand's own word is part of it. */
function readChain(errands: readonly FullKeyword[], text: string): string[] {
  const parts = text.split(',');
  const chain: string[] = [];
  for (let from = 0; from < parts.length;) {
    const upTo = (to: number): string => parts.slice(from, to + 1).join(',');
    const to = parts.findLastIndex((_, i) => i >= from && named(errands, upTo(i)).length > 0);
    if (to < 0) {
      const word = parts[from].trim();
      const fix =
        didYouMean(
          word,
          errands.map((errand) => errand.word),
        ) ?? 'Add it to --via, or take it out here.';
      throw new TikrqError('invalid-argument', `${quote(word)} is not one of the errands.`, fix, {
        field: '--order',
      });
    }
    chain.push(named(errands, upTo(to))[0].word);
    from = to + 1;
  }
  if (chain.length > 1) return chain;
  throw badArgument('--order', text, 'Give two errands or more, with commas between them: atm,coffee.');
}

function follow(errand: FullKeyword, words: readonly string[]): void {
  if (words.length) errand.after = [...new Set([...(errand.after ?? []), ...words])];
}

/**
 * The errands that a sentence `said`, and those of all four flags. --via, --maybe and --last mark an errand that was said
 * or listed already, and add any other.
 */
export function readErrands(
  planner: Planner,
  flags: ErrandFlags,
  departure: () => string,
  said: readonly FullKeyword[] = [],
): Keyword[] {
  const errands = said.map(({ after, ...errand }): FullKeyword => ({
    ...errand,
    ...(after && !flags.ordered && { after }),
  }));
  for (const errand of (flags.via ?? []).map((text) => readKeyword(planner, '--via', text, departure))) {
    const [same] = named(errands.slice(0, said.length), errand.word);
    if (same) Object.assign(same, errand);
    else errands.push(errand);
  }
  const mark = (flag: string, text: string, more: Partial<FullKeyword>): FullKeyword[] => {
    const { word, ...conditions } = readKeyword(planner, flag, text, departure);
    if (named(errands, word).length === 0) errands.push({ word });
    return named(errands, word).map((errand) => Object.assign(errand, conditions, more));
  };
  for (const text of flags.maybe ?? []) mark('--maybe', text, { optional: true });
  const last = new Set((flags.last ?? []).flatMap((text) => mark('--last', text, {})));
  const others = errands.filter((errand) => !last.has(errand));
  if (!flags.ordered)
    for (const errand of last)
      follow(
        errand,
        others.map(({ word }) => word),
      );
  for (const chain of (flags.order ?? []).map((text) => readChain(errands, text))) {
    // Each follows all before it, so that the order holds when one between them is skipped.
    chain.forEach((word, i) => follow(named(errands, word)[0], chain.slice(0, i)));
  }
  for (const errand of errands) {
    const id = shopNamedBy(planner, errand.word);
    if (id !== undefined) errand.at = [id];
    else refuseMistypedId(planner, errand.word);
  }
  for (const text of flags.notAt ?? []) leaveOut(planner, errands, text);
  return [...others, ...last].map((errand) => (Object.keys(errand).length > 1 ? errand : errand.word));
}
