import { createSsa, search, ssa, SSA_SWITCHES, ssaWithoutPruning, type Algorithm } from '@tikrq/ssa-core';
import { koe, ssaWithoutUniqueSets } from '../baselines/index.js';

export const DEFAULT_SEARCH = 'default';
export const SSA = 'SSA';
export const NO_PRUNING = 'SSA\\P';
export const KOE = 'KoE';
export const NO_UNIQUE_SETS = 'SSA\\UPS';
/** With SSA and SSA\P, these make a 2 × 2 design: the route table H_fpr on or off, and pruning on or off. */
export const TABLE_ONLY = 'table only';
export const PRUNING_ONLY = 'pruning only';

/** The switches of SSA that count as pruning. */
export const PRUNINGS = SSA_SWITCHES.filter((name) => name !== 'routeTable');

export function without(pruning: string): string {
  return `SSA without ${pruning}`;
}

/** A session's update, whose searching phase is that algorithm. With SSA it is the paper's RU. */
export function updateBy(algorithm: string): string {
  return `${algorithm}, update`;
}

export const ALGORITHMS: Record<string, Algorithm> = {
  [DEFAULT_SEARCH]: search,
  [SSA]: ssa,
  [TABLE_ONLY]: createSsa(Object.fromEntries(PRUNINGS.map((name) => [name, false]))),
  [PRUNING_ONLY]: createSsa({ routeTable: false }),
  [NO_PRUNING]: ssaWithoutPruning,
  [KOE]: koe,
  [NO_UNIQUE_SETS]: ssaWithoutUniqueSets,
  ...Object.fromEntries(PRUNINGS.map((name) => [without(name), createSsa({ [name]: false })])),
};

/** The route table changes no search step, so without it Dijkstra runs once for each run and each table hit with it. */
export const TWIN_WITH_TABLE = new Map([
  [NO_PRUNING, TABLE_ONLY],
  [PRUNING_ONLY, SSA],
]);
