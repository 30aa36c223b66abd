import type { Role } from '../languages/table.js';
import { isDispensable, withRole, type Item } from '../needs/item.js';
import type { UnreadPart } from './types.js';

/** Why an item stays unread, where that is more than that no rule took it. */
export type Refusal = Pick<UnreadPart, 'reason' | 'suggestions'>;

/** How far back a word may be and still govern an item. */
const MOST_CUES = 8;
/** How far apart two items of a clause may be and still belong together. It keeps the rules linear in a text with no commas. */
const FARTHEST = 16;

/**
 * A sentence's items, which the rules of the grammar take one by one. Items are known by their positions. What no rule
 * takes, and is more than filler, is unread: so no word is lost.
 */
export class Sentence {
  readonly positions: readonly number[];
  readonly refusals = new Map<number, Refusal>();
  private readonly taken = new Set<number>();
  /** For each item, the positions in its clause. */
  private readonly clauses: number[][] = [];
  private readonly byRole = new Map<Role, number[]>();
  private readonly byRoles = new Map<string, number[]>();

  constructor(readonly items: Item[]) {
    this.positions = items.map((_, at) => at);
    let clause: number[] = [];
    for (const at of this.positions) {
      if (this.startsClause(at)) clause = [];
      clause.push(at);
      this.clauses.push(clause);
      for (const role of items[at].thing ? [] : items[at].roles) {
        const positions = this.byRole.get(role);
        if (positions) positions.push(at);
        else this.byRole.set(role, [at]);
      }
    }
  }

  is(at: number, ...roles: Role[]): boolean {
    const own = at >= 0 ? this.items[at]?.roles : undefined;
    if (own?.size) for (const role of roles) if (own.has(role)) return true;
    return false;
  }

  /** After a time, Chinese 后 is "later" and not "then". */
  startsClause(at: number): boolean {
    return (
      !this.items[at].thing &&
      (this.is(at, 'and', 'pause', 'stop') ||
        (this.is(at, 'then') && !(this.is(at, 'left') && this.items[at - 1]?.time)))
    );
  }

  clauseOf(at: number): readonly number[] {
    return this.clauses[at] ?? [];
  }

  isFree(at: number): boolean {
    return !this.taken.has(at) && !this.refusals.has(at);
  }

  /** The words with one of these roles that no rule has taken. */
  withRole(...roles: Role[]): number[] {
    return this.allWith(roles).filter((at) => this.is(at, ...roles) && this.isFree(at));
  }

  /** The first word after a position that has one of these roles, or Infinity. */
  nextWith(at: number, ...roles: Role[]): number {
    return this.allWith(roles).find((other) => other > at && this.is(other, ...roles)) ?? Infinity;
  }

  /** The last one before a position, or -1. */
  previousWith(at: number, ...roles: Role[]): number {
    return this.allWith(roles).findLast((other) => other < at && this.is(other, ...roles)) ?? -1;
  }

  /** The nearest item in a clause that passes a test, looking back (-1) or ahead (1) from a position. */
  nearest(at: number, step: 1 | -1, test: (other: number) => unknown): number | undefined {
    const clause = this.clauseOf(at);
    for (
      let other = at + step;
      this.clauses[other] === clause && Math.abs(other - at) <= FARTHEST;
      other += step
    )
      if (test(other)) return other;
    return undefined;
  }

  private allWith(roles: Role[]): number[] {
    const key = roles.join();
    let positions = this.byRoles.get(key);
    if (!positions)
      this.byRoles.set(
        key,
        (positions = [...new Set(roles.flatMap((role) => this.byRole.get(role) ?? []))].sort(
          (a, b) => a - b,
        )),
      );
    return positions;
  }

  /** The needs that no rule has taken. */
  freeNeeds(): number[] {
    return this.positions.filter((at) => this.items[at].thing && this.isFree(at));
  }

  /** The small words that lead up to an item in its clause, nearest first, without articles. */
  cuesOf(at: number): number[] {
    const cues: number[] = [];
    for (let cue = at - 1; cue >= Math.max(this.clauseOf(at)[0], at - MOST_CUES); cue--) {
      if (!isDispensable(this.items[cue]) && !this.is(cue, 'not', 'near', 'between')) break;
      if (!this.is(cue, 'article') || this.is(cue, 'from')) cues.push(cue);
    }
    return cues;
  }

  take(...positions: number[]): void {
    for (const at of positions) this.taken.add(at);
  }

  /** Takes a word whose other roles must not apply too, as "before" in "before 3pm". */
  spend(at: number): void {
    this.items[at] = withRole(this.items[at], 'filler');
  }

  /** Leaves the items from `first` to `last` unread, whatever they are. */
  refuse(first: number, last = first, refusal: Refusal = { reason: 'unknown' }): void {
    for (let at = first; at <= last; at++) {
      this.taken.delete(at);
      this.refusals.set(at, refusal);
    }
  }

  /** The stretches that are unread, in order. */
  leftOver(): (Pick<Item, 'start' | 'end'> & Refusal)[] {
    const parts = [];
    for (const at of this.positions) {
      const item = this.items[at];
      const refusal = this.refusals.get(at);
      const left = refusal || !this.taken.has(at) ? [item] : (item.passedOver ?? []);
      for (const one of left)
        if (refusal || !isDispensable(one))
          parts.push({
            start: one.start,
            end: one.end,
            reason: refusal?.reason ?? 'unknown',
            suggestions: refusal?.suggestions,
          });
    }
    return parts;
  }
}
