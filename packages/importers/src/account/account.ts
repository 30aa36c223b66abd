import { groupBy } from '../collections.js';

/** What became of everything that an import read. Kinds are `file`, `feature`, `sheet`, `column` and `cell`. */
export interface ImportAccount {
  /** The ids of the items that were used, by kind. */
  used: Record<string, string[]>;
  /** The items that were not used, grouped by kind and reason, the largest group first. */
  unused: { kind: string; reason: string; ids: string[] }[];
}

/** Keeps one verdict for each item of the input: used, or unused with a reason. A later verdict replaces an earlier. */
export class Account {
  /** By kind and id, the reason why the item is unused; undefined where it is used. */
  private readonly verdicts = new Map<string, Map<string, string | undefined>>();

  use(kind: string, id: string): void {
    this.record(kind, id, undefined);
  }

  /** `reason` is a phrase that fits many items, such as "outside the bounding box", so that they group. */
  leave(kind: string, id: string, reason: string): void {
    this.record(kind, id, reason);
  }

  close(): ImportAccount {
    const account: ImportAccount = { used: {}, unused: [] };
    for (const [kind, verdicts] of this.verdicts)
      for (const [reason, ids] of groupBy(verdicts.keys(), (id) => verdicts.get(id))) {
        if (reason === undefined) account.used[kind] = ids;
        else account.unused.push({ kind, reason, ids });
      }
    account.unused.sort((a, b) => b.ids.length - a.ids.length);
    return account;
  }

  private record(kind: string, id: string, reason: string | undefined): void {
    const verdicts = this.verdicts.get(kind) ?? new Map<string, string | undefined>();
    this.verdicts.set(kind, verdicts.set(id, reason));
  }
}
