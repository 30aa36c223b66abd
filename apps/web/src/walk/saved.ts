import type { Walk } from './types.js';

/** A walk that nobody has touched for so long is of another visit. */
const KEPT_MS = 6 * 3_600_000;
const VERSION = 1;

interface Saved {
  /** The page's parameters while it was walked. */
  search: string;
  walk: Walk;
  arrived: boolean;
}

/** Where storage is forbidden, full or garbled, the walk goes on without it. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Keeps a walk on the device. */
export class SavedWalk {
  private readonly key: string;

  /** Sites that share an origin share a storage, so the key is the venue's address. */
  constructor(venueAddress: string) {
    this.key = `tikrq-walk ${venueAddress}`;
  }

  write(saved: Saved): void {
    attempt(() => localStorage.setItem(this.key, JSON.stringify({ version: VERSION, ...saved })));
  }

  clear(): void {
    attempt(() => localStorage.removeItem(this.key));
  }

  read(now: number): Saved | undefined {
    return attempt(() => {
      const { version, ...saved } = JSON.parse(localStorage.getItem(this.key) ?? '') as Saved & {
        version: number;
      };
      return version === VERSION && now - saved.walk.steppedAt < KEPT_MS ? saved : undefined;
    });
  }
}
