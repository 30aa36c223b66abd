/** Where storage is forbidden, full or garbled, the page goes on without it. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** One JSON value in the device's storage, which all tabs share. */
export class Stored<T> {
  readonly key: string;

  /** Sites that share an origin share a storage, so the key has the page's path, and any name of a venue. */
  constructor(what: string, venueName = '') {
    this.key = `tikrq-${what} ${location.pathname.replace(/index\.html$/, '')}${venueName}`;
  }

  read(): T | undefined {
    return attempt(() => (JSON.parse(localStorage.getItem(this.key) ?? '') as T | null) ?? undefined);
  }

  /** If the value cannot be written, the old one goes all the same: it is out of date. */
  write(value: T | undefined): void {
    const isWritten =
      value !== undefined && attempt(() => (localStorage.setItem(this.key, JSON.stringify(value)), true));
    if (!isWritten) attempt(() => localStorage.removeItem(this.key));
  }
}
