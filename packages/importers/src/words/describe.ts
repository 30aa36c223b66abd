import { VENUE_LIMITS, type Partition } from '@tikrq/indoor-graph';
import { unique } from '../collections.js';
import { clipped } from '../text.js';
import { gateNames } from './gates.js';
import { parentOf } from './kinds.js';
import { DISHES, type Kind } from './vocabulary.js';

/** What people ask for a place by, and what a visit takes. */
export type Words = Pick<Partition, 'name' | 'aliases' | 'category' | 'tags' | 'waitTime'>;

interface Description {
  /** The main name first. */
  names: (string | undefined)[];
  /** The first gives the category; the others add their words as tags. */
  kinds: Kind[];
  tags?: string[];
}

function wordList(words: string[]): string[] | undefined {
  return words.length ? unique(words.map(clipped)).slice(0, VENUE_LIMITS.wordsPerPartition) : undefined;
}

export function describe({ names, kinds, tags = [] }: Description): Words {
  const [kind, ...others]: (Kind | undefined)[] = kinds;
  const given = names.filter((name): name is string => !!name);
  const [name, ...aliases]: string[] = unique([
    ...(kind?.category === 'gate' ? gateNames(given[0] ?? '') : []),
    ...given,
  ]);
  const dishes = parentOf(kind?.category) === 'food' ? DISHES.filter(([dish]) => dish.test(name ?? '')) : [];
  const more = others.flatMap((other) =>
    other && other.category !== kind?.category ? [other.category, ...other.tags] : [],
  );
  return {
    name: name && clipped(name),
    aliases: wordList(aliases),
    category: kind?.category,
    tags: wordList([...(kind?.tags ?? []), ...more, ...tags, ...dishes.map(([, tag]) => tag)]),
    waitTime: kind?.waitTime || undefined,
  };
}
