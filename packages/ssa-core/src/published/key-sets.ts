import type { Demand } from '../demand.js';
import type { SsaRun } from './run.js';

/** A key partition set S, or a subset S' on the way to one. */
export interface KeySet {
  members: number[];
  /** The member that serves each keyword; in a subset, each of the first few. */
  servers: number[];
}

/**
 * Lemma 1, cost_LB(S|S'): the keywords still open are taken to be served in full and for free. It adds to the sum of
 * the relevances so far, not to their mean.
 */
export function costLowerBound(demand: Demand, { members, servers }: KeySet): number {
  let bound = 0;
  for (const c of members) bound += demand.prices[c];
  for (let w = 0; w < servers.length; w++) bound += demand.miss(servers[w], 1 << w);
  return bound;
}

/** The inverted file: the candidates of each keyword. For Lemma 2 they are sorted by f(v), here scaled and shifted. */
export function invertedLists(demand: Demand, candidates: readonly number[], sorted: boolean): number[][] {
  return Array.from({ length: demand.size }, (_, w) => {
    const f = (c: number): number => demand.prices[c] + demand.miss(c, 1 << w);
    const list = candidates.filter((c) => demand.matches[c] & (1 << w));
    return sorted ? list.sort((a, b) => f(a) - f(b)) : list;
  });
}

/** Whether each keyword so far still has a best member if c serves the next one. */
function staysValid({ relevance, size }: Demand, { members, servers }: KeySet, c: number): boolean {
  const next = servers.length;
  for (const m of members) if (relevance[m * size + next] > relevance[c * size + next]) return false;
  for (let w = 0; w < next; w++) if (relevance[c * size + w] > relevance[servers[w] * size + w]) return false;
  return true;
}

/**
 * Step 2: visits the valid sets, once for each way to share out the keywords, but for those that Lemmas 1 and 2 put
 * above curKCost. The set given to `visit` is good for that call only.
 */
export function forEachKeySet(
  run: SsaRun,
  candidates: readonly number[],
  curKCost: () => number,
  visit: (set: KeySet) => void,
): void {
  const { problem, switches, counters } = run;
  const { demand } = problem;
  const lists = invertedLists(demand, candidates, switches.lemma2);
  if (lists.some((list) => list.length === 0)) return;
  const set: KeySet = { members: [], servers: [] };
  const { members, servers } = set;

  /** Lets c serve the next keyword. Returns whether that is within curKCost. */
  const choose = (c: number, isNew: boolean): boolean => {
    const valid = staysValid(demand, set, c);
    servers.push(c);
    if (isNew) members.push(c);
    const affordable = !(switches.lemma1 || switches.lemma2) || costLowerBound(demand, set) <= curKCost();
    if (switches.lemma1 && !affordable) counters.cutByLemma1++;
    else if (valid) grow();
    if (isNew) members.pop();
    servers.pop();
    return affordable;
  };

  const grow = (): void => {
    if (servers.length === demand.size) return visit(set);
    // A member's static cost is paid, so its place in the list says nothing, and the early stop must not skip it.
    for (let m = 0; m < members.length; m++)
      if (demand.matches[members[m]] & (1 << servers.length) && run.spend(demand.size))
        choose(members[m], false);
    const list = lists[servers.length];
    for (let i = 0; i < list.length && run.spend(demand.size); i++) {
      if (members.includes(list[i]) || choose(list[i], true) || !switches.lemma2) continue;
      counters.cutByLemma2 += list.length - i - 1;
      break;
    }
  };

  grow();
}
