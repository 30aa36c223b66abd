import { Account, type ImportAccount } from './account/account.js';
import { FeatureFates } from './account/features.js';
import type { UnreadProperty } from './account/unread.js';

/** What an import did. The keys of the counts are plural nouns, for people to read. */
export interface ImportReport {
  format: string;
  read: Record<string, number>;
  inferred: Record<string, number>;
  skipped: Record<string, number>;
  /** Of a plain floor plan: what was taken to hold the name, the level and so on. */
  guessed?: Record<string, string[]>;
  warnings: { feature: string; message: string }[];
  /** What became of each file and feature. */
  account: ImportAccount;
  /** The tags and properties of used features that nothing read. */
  unread: UnreadProperty[];
}

/** Collects the counts and warnings of one import. */
export class Tally {
  readonly account = new Account();
  readonly features = new FeatureFates();
  readonly report: Omit<ImportReport, 'account' | 'unread'> = {
    format: '',
    read: {},
    inferred: {},
    skipped: {},
    warnings: [],
  };
  /** The ids of the levels that are not called by their ordinal. */
  readonly levelIds = new Map<number, string>();
  private readonly seen = new Set<string>();

  count(heading: 'read' | 'inferred' | 'skipped', what: string, amount = 1): void {
    if (amount > 0) this.report[heading][what] = (this.report[heading][what] ?? 0) + amount;
  }

  guess(what: string, answer: string): void {
    const answers = ((this.report.guessed ??= {})[what] ??= []);
    if (!answers.includes(answer)) answers.push(answer);
  }

  /** A level's id in the venue. */
  level(ordinal: number): string {
    return this.levelIds.get(ordinal) ?? String(ordinal);
  }

  /** A feature on several levels may show the same fault on each; it is told once. */
  warn(feature: string, message: string): boolean {
    const key = `${feature}\n${message}`;
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.report.warnings.push({ feature, message });
    return true;
  }

  /** Counts a feature as skipped, with no warning. `what` is a plural noun phrase, and its reason in the account. */
  leave(what: string, feature: string): void {
    this.count('skipped', what);
    this.features.leave(feature, what);
  }

  /** The same, with a warning that says why. */
  skip(what: string, feature: string, why: string): void {
    if (this.warn(feature, `Skipped: ${why}`)) this.leave(what, feature);
  }

  close(): ImportReport {
    const unread = this.features.settle(this.account);
    return { ...this.report, account: this.account.close(), unread };
  }
}
