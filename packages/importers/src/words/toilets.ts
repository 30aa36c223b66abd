import type { Category, Partition } from '@tikrq/indoor-graph';
import { kindOf } from './kinds.js';
import type { Kind } from './vocabulary.js';

export interface Toilets {
  /** Absent where they are for both. */
  sex?: 'female' | 'male';
  access?: 'locked' | 'customer';
  wheelchair?: boolean;
  changingTable?: boolean;
}

const SEXES = ['female toilets', 'male toilets'];
/** Kinds of toilets, from those that most people can use to those that fewest can. */
const TIERS = [['toilets'], [...SEXES, 'customer toilets'], ['locked toilets']];
const LIMITED = TIERS.slice(1).flat().reverse();

/** Who may use them is a tag at first, so that a room and a point that are both "toilets" still merge. */
export function toiletKind({ sex, access, wheelchair, changingTable }: Toilets): Kind {
  const limit = access === 'locked' ? access : (sex ?? access);
  const tags = [
    limit && `${limit} toilets`,
    wheelchair && 'accessible toilets',
    changingTable && 'baby changing',
  ];
  return { ...kindOf('toilets'), tags: tags.flatMap((tag) => tag || []) };
}

/**
 * Toilets that not everyone can use become a category of their own, and lose the tag: places that share tags stand in
 * for one another, and the men's cannot for the women's.
 */
export function sortToilets(partition: Partition): Partition {
  const { category, tags = [], ...rest } = partition;
  if (category !== 'toilets') return partition;
  const limits = LIMITED.filter((name) => tags.includes(name));
  const limit = limits.find((name) => !SEXES.includes(name) || !SEXES.every((sex) => limits.includes(sex)));
  const kept = [...(limit ? [] : SEXES), ...tags.filter((tag) => !limits.includes(tag))];
  return { ...rest, category: limit ?? category, ...(kept.length > 0 && { tags: kept }) };
}

/** Makes "toilets" mean the best tier that the venue has; the others are substitutes for it. */
export function toiletCategories(partitions: readonly Partition[]): Category[] {
  const count = (name: string): number => partitions.filter(({ category }) => category === name).length;
  const best = TIERS.find((tier) => tier.some(count)) ?? [];

  return LIMITED.filter((name) => count(name) || (SEXES.includes(name) && SEXES.some(count))).map((name) =>
    best.includes(name) ? { name, parent: 'toilets' } : { name, parent: 'facility', brands: ['toilets'] },
  );
}
