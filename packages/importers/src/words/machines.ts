import type { Category, Partition } from '@tikrq/indoor-graph';
import { valueKey } from './kinds.js';

const MACHINE = 'vending machine';

/**
 * A machine that sells what a staffed place sells becomes, say, a "coffee machine": a category that lists "coffee" as
 * a brand, which makes it a substitute for the café and no longer its equal.
 */
export function demoteMachines(all: readonly Partition[]): {
  partitions: Partition[];
  categories: Category[];
} {
  const staffed = new Map(
    all.flatMap(({ category = '', tags = [] }) =>
      category === MACHINE ? [] : [category, ...tags].map((word) => [valueKey(word), word]),
    ),
  );
  const sold = new Map<string, Set<string>>();
  const partitions = all.map((partition) => {
    const { category, tags = [] } = partition;
    const shared = category === MACHINE ? tags.flatMap((tag) => staffed.get(valueKey(tag)) ?? []) : [];
    if (!shared.length) return partition;
    const name = `${shared[0]} machine`;
    sold.set(name, new Set([...(sold.get(name) ?? []), ...shared]));
    return { ...partition, category: name, tags: tags.filter((tag) => !staffed.has(valueKey(tag))) };
  });
  return {
    partitions,
    categories: [...sold].map(([name, goods]) => ({ name, parent: MACHINE, brands: [...goods] })),
  };
}
