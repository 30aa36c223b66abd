import type { SavedWalk } from '@tikrq/following';
import { Stored } from '../site/storage.js';

/** A walk that nobody has touched for so long is of another visit. */
const KEPT_MS = 6 * 3_600_000;

/** Moments are milliseconds since 1970. */
export interface KeptWalk {
  version: 2;
  walk: SavedWalk;
  /** The trip's parameters in the page's address. */
  search: string;
  /** The walk's times count from here. */
  departure: number;
  /** When it was written. With `tab`, it tells a tab that another has gone on since. */
  touched: number;
  tab?: number;
  arrived: boolean;
  /** The visitor has left it, and may come back. */
  ended?: boolean;
}

/** `resumeWalk` reads its walk too. */
interface Version1 extends Pick<KeptWalk, 'search' | 'arrived'> {
  version: 1;
  walk: SavedWalk & { startedAt: number; steppedAt: number };
}

export function isSameWriting(a: KeptWalk | undefined, b: KeptWalk | undefined): boolean {
  return a?.touched === b?.touched && a?.tab === b?.tab && a?.ended === b?.ended;
}

/** Keeps one walk for each venue on the device. */
export class WalkStorage {
  private readonly stored: Stored<KeptWalk | Version1>;

  constructor(venueName?: string) {
    this.stored = new Stored('walk', venueName);
  }

  read(): KeptWalk | undefined {
    const found = this.stored.read();
    const kept: KeptWalk | undefined =
      found?.version === 1
        ? { ...found, version: 2, departure: found.walk?.startedAt, touched: found.walk?.steppedAt }
        : found;
    return kept?.version === 2 && Date.now() - kept.touched < KEPT_MS ? kept : undefined;
  }

  write(kept: KeptWalk | undefined): void {
    this.stored.write(kept);
  }
}
