import { didYouMean, quote, TikrqError } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import type { FullKeyword, Planner } from '@tikrq/planner';

/** The partition that an errand's word is the id of. A word of the venue wins over an id, unless it starts with `id:`. */
export function shopNamedBy({ venue, compiled }: Planner, word: string): string | undefined {
  const id = word.replace(/^id:/, '');
  if (!venue.partitions.some((partition) => partition.id === id)) return undefined;
  const { known, readAs } = compiled.words.match(word);
  return known && !readAs ? undefined : id;
}

/** A word that is written like an id and is near one is a slip, unless all of it can be read as a need. */
export function refuseMistypedId({ venue, compiled }: Planner, word: string): void {
  if (!/^id:|^\S*[-_/]\d+$/.test(word)) return;
  const { known, readAs } = compiled.words.match(word, 0);
  if (known && !(readAs && (readAs.ignored?.length || word.startsWith('id:')))) return;
  const id = word.replace(/^id:/, '');
  const fix = didYouMean(
    id,
    venue.partitions.map((partition) => partition.id),
  );
  if (fix || id !== word)
    throw new TikrqError(
      'unknown-id',
      `There is no partition ${quote(id)}.`,
      fix ?? '"tikrq places" lists them.',
      { field: '--via' },
    );
}

function shopsCalled({ venue: { partitions }, compiled }: Planner, text: string): string[] {
  if (partitions.some(({ id }) => id === text)) return [text];
  return compiled.words.named(text).map((partition) => partitions[partition].id);
}

/** Adds `--not-at SHOP` to every errand, and `--not-at ERRAND=SHOP` to that one. A name stands for all its branches. */
export function leaveOut(planner: Planner, errands: readonly FullKeyword[], text: string): void {
  const refuse = (problem: string, fix: string): never => {
    throw new TikrqError('invalid-argument', problem, fix, { field: '--not-at' });
  };
  const [, word, shop = text] = (shopsCalled(planner, text).length === 0 && /^(.+)=(.+)$/s.exec(text)) || [];
  const ids = shopsCalled(planner, shop);
  const known = planner.venue.partitions.flatMap(({ id, name }) => (name ? [name, id] : id));
  if (ids.length === 0)
    refuse(`There is no shop ${quote(shop)}.`, didYouMean(shop, known) ?? '"tikrq places" lists them.');
  const meant = errands.filter((errand) => !word || normalizeWord(errand.word) === normalizeWord(word));
  if (meant.length === 0)
    refuse(word ? `${quote(word)} is not one of the errands.` : 'There is no errand.', 'Add it to --via.');
  for (const errand of meant) errand.notAt = [...new Set([...(errand.notAt ?? []), ...ids])];
}
