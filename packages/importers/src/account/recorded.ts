/** A feature's tags or properties, which remember the keys that were asked for. Iterating over them reads none. */
export class Recorded<Value> extends Map<string, Value> {
  /** Made on first use, as most features of a large map are never read. */
  private read?: Set<string>;

  override get(key: string): Value | undefined {
    const value = super.get(key);
    if (value !== undefined) (this.read ??= new Set()).add(key);
    return value;
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** A value, for a survey of many features that does not act on this one. */
  peek(key: string): Value | undefined {
    return super.get(key);
  }

  unread(): [key: string, value: Value][] {
    return [...this].filter(([key]) => !this.read?.has(key));
  }
}
