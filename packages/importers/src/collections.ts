export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, T>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The first item with the highest score. */
export function maxBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let [winner, highest]: [T | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > highest) [winner, highest] = [item, value];
  }
  return winner;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Cuts a list into runs of neighbours with one key, and leaves out the items that have none. */
export function runsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    const key = keyOf(item);
    if (key === undefined) return;
    if (i > 0 && keyOf(items[i - 1]) === key) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Disjoint sets. */
export class DisjointSets<T> {
  private readonly parents = new Map<T, T>();

  find(item: T): T {
    let root = item;
    for (let up = this.parents.get(root); up !== undefined; up = this.parents.get(root)) root = up;
    for (let at = item; at !== root;) {
      const up = this.parents.get(at) as T;
      this.parents.set(at, root);
      at = up;
    }
    return root;
  }

  join(a: T, b: T): void {
    const [first, second] = [this.find(a), this.find(b)];
    if (first !== second) this.parents.set(second, first);
  }

  split<Item extends T>(items: Iterable<Item>): Item[][] {
    return [...groupBy(items, (item) => this.find(item)).values()];
  }
}

/** Values with their counts, the commonest first. */
export function commonest(values: string[]): [value: string, count: number][] {
  return [...groupBy(values, (value) => value)]
    .map(([value, all]): [string, number] => [value, all.length])
    .sort((a, b) => b[1] - a[1]);
}
