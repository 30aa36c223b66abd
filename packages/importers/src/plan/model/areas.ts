import { stricter, type Restriction } from './restriction.js';
import type { Area } from './types.js';

/** The account's reason for a barrier that restricts no walk. */
export const NO_OBSTACLE = 'barriers that stand in nobody’s way';

export function isSolid({ role }: Area): boolean {
  return role === 'closed' || role === 'obstacle';
}

export function isWalkway({ role }: Area): boolean {
  return role === 'hallway' || role === 'path';
}

/** Makes an area stricter. */
export function restrictArea(area: Area, restriction: Restriction | undefined): void {
  area.restriction = stricter(area.restriction, restriction);
  if (area.restriction.closed && area.role !== 'obstacle') area.role = 'closed';
}

export function onLevel<T extends { level: number }>(level: number, items: T[]): T[] {
  return items.filter((item) => item.level === level);
}
