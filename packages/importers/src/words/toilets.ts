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

/**
 * Toilets that not everyone can use are a category of their own. Sex is no tag of theirs, as places that share tags
 * stand in for one another.
 */
export function toiletKind({ sex, access, wheelchair, changingTable }: Toilets): Kind {
  const limit = access === 'locked' ? access : (sex ?? access);
  return {
    category: limit ? `${limit} toilets` : 'toilets',
    waitTime: kindOf('toilets').waitTime,
    tags: [
      ...(limit ? [] : SEXES),
      ...(wheelchair ? ['accessible toilets'] : []),
      ...(changingTable ? ['baby changing'] : []),
    ],
  };
}

/**
 * Makes "toilets" mean the best tier that the venue has; the others are substitutes for it. Where pairs of women's and
 * men's outnumber the shared ones, they are what the venue provides, and count too.
 */
export function toiletCategories(partitions: readonly Partition[]): Category[] {
  const count = (name: string): number => partitions.filter(({ category }) => category === name).length;
  const best = TIERS.find((tier) => tier.some(count)) ?? [];
  const paired = Math.min(...SEXES.map(count)) > count('toilets');
  return TIERS.slice(1)
    .flat()
    .filter((name) => count(name) || (SEXES.includes(name) && SEXES.some(count)))
    .map((name) =>
      best.includes(name) || (paired && SEXES.includes(name))
        ? { name, parent: 'toilets' }
        : { name, parent: 'facility', brands: ['toilets'] },
    );
}
