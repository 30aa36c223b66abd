import type { Quantity, Role } from '../languages/table.js';
import type { Thing } from './thing.js';

export interface Duration {
  minutes: number;
}

export interface TimeOfDay {
  /** Minutes since midnight. */
  ofDay: number;
  /** "At 3" may be 15:00 too. */
  isTwelveHour: boolean;
}

/** A stretch of text with what it can mean. One with no meaning at all is an unknown word. */
export interface Item {
  start: number;
  end: number;
  /** Its tokens without accents, joined. */
  folded: string;
  roles: ReadonlySet<Role>;
  thing?: Thing;
  number?: number;
  quantity?: [Quantity, number];
  time?: Duration | TimeOfDay;
  /** The thing is a place's number. */
  isNumbered?: boolean;
  /** It is the last part of a compound. */
  isLastPart?: boolean;
  /** Set on a need: its words that were passed over. */
  passedOver?: Item[];
}

export const NO_ROLES: ReadonlySet<Role> = new Set();

const LARGER = new Map<ReadonlySet<Role>, Map<Role, ReadonlySet<Role>>>();

/** A set of roles with one more. There are few such sets, so each is made once. */
export function withAdded(roles: ReadonlySet<Role>, role: Role): ReadonlySet<Role> {
  let byRole = LARGER.get(roles);
  if (!byRole) LARGER.set(roles, (byRole = new Map()));
  let larger = byRole.get(role);
  if (!larger) byRole.set(role, (larger = roles.has(role) ? roles : new Set([...roles, role])));
  return larger;
}

export function is(item: Item | undefined, ...roles: readonly Role[]): boolean {
  if (item?.roles.size) for (const role of roles) if (item.roles.has(role)) return true;
  return false;
}

export function isUnknown(item: Item | undefined): boolean {
  return (
    !!item && !item.roles.size && !item.thing && item.number === undefined && !item.quantity && !item.time
  );
}

/** The same stretch with one role, and no other meaning. With none, it is unknown. */
export function withRole({ start, end, folded }: Item, role?: Role): Item {
  return { start, end, folded, roles: role ? withAdded(NO_ROLES, role) : NO_ROLES };
}

/** Roles whose words may be left over: they ask for nothing by themselves. */
// prettier-ignore
const DISPENSABLE = new Set<Role>([
  'filler', 'article', 'detail', 'shop', 'of', 'for', 'with', 'at', 'to', 'from', 'and', 'or', 'pause', 'stop', 'then',
  'first', 'last', 'after', 'before', 'beforeThat', 'if', 'maybe', 'here', 'journey', 'end', 'lead', 'own', 'want',
  'within', 'spend', 'left', 'by', 'around',
]);

export function isDispensable({ thing, time, roles }: Item): boolean {
  if (thing || time) return false;
  for (const role of roles) if (DISPENSABLE.has(role)) return true;
  return false;
}
