import type { Account } from './account.js';
import type { Recorded } from './recorded.js';
import { listUnread, type Bearer, type UnreadProperty, type Watched } from './unread.js';

/** The reason for a feature that no step gave a verdict on. */
const NO_TRACE = 'features that left no trace in the venue';

/**
 * Follows each feature of a map through an import. A feature may be on several levels and in several pieces, so it is
 * used if any of them is. Else it has the reason that was given last.
 */
export class FeatureFates {
  private readonly reasons = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly hosts = new Map<string, string>();
  private readonly watched = new Map<string, Watched>();

  /** Enters a feature of the input. Verdicts on ids that were never entered are ignored. */
  enter(id: string): void {
    if (!this.reasons.has(id)) this.reasons.set(id, NO_TRACE);
  }

  use(id: string): void {
    this.used.add(this.featureOf(id));
  }

  /** For what shapes the venue without giving its id to anything, such as a wall. */
  useUnlessLeft(id: string): void {
    if (this.reasons.get(this.featureOf(id)) === NO_TRACE) this.use(id);
  }

  /** `reason` is a plural noun phrase, such as "places in the street". */
  leave(id: string, reason: string): void {
    const feature = this.featureOf(id);
    if (this.reasons.has(feature)) this.reasons.set(feature, reason);
  }

  /** The feature has become part of another, and shares its fate. */
  merge(id: string, host: string): void {
    if (id !== host) this.hosts.set(id, this.featureOf(host));
  }

  /** Lists the properties that nothing has read by the end of the import, if the feature is used. */
  watch(id: string, on: Bearer | undefined, properties: Recorded<unknown>): void {
    if (on) this.watched.set(id, { id, on, properties });
  }

  /** Writes each feature's verdict into the account. */
  settle(account: Account): UnreadProperty[] {
    for (const id of this.reasons.keys()) {
      const reason = this.reasonFor(id);
      if (reason === undefined) account.use('feature', id);
      else account.leave('feature', id, reason);
    }
    return listUnread([...this.watched.values()].filter(({ id }) => this.reasonFor(id) === undefined));
  }

  private reasonFor(id: string): string | undefined {
    // Iterating a Set also visits the hosts that are added meanwhile, and each only once.
    const chain = new Set([id]);
    let reason = NO_TRACE;
    for (const link of chain) {
      if (this.used.has(link)) return undefined;
      if (reason === NO_TRACE) reason = this.reasons.get(link) ?? NO_TRACE;
      chain.add(this.hosts.get(link) ?? link);
    }
    return reason;
  }

  /** What is made for a feature has its id and a suffix, as `way/7:door`. */
  private featureOf(id: string): string {
    let stem = id;
    while (!this.reasons.has(stem) && /:\w[^:]*$/.test(stem)) stem = stem.slice(0, stem.lastIndexOf(':'));
    return this.reasons.has(stem) ? stem : id;
  }
}
