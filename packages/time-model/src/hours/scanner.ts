/** Thrown inside the reader on syntax that it does not know; never leaves `parseHours`. */
export const UNREADABLE = new Error('unreadable opening hours');

export function demand(condition: unknown): asserts condition {
  if (!condition) throw UNREADABLE;
}

/** Reads tokens from the left, skipping the space between them. Patterns start with `^` and are in lower case. */
export class Scanner {
  protected rest: string;

  constructor(text: string) {
    this.rest = text.toLowerCase().trim();
  }

  get done(): boolean {
    return !this.rest;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length).trimStart();
    return match;
  }

  /** Items with commas between them. A comma before anything else is left: it starts an additional rule. */
  list<T>(item: () => T | undefined): T[] {
    const items: T[] = [];
    let before: string;
    do {
      before = this.rest;
      if (items.length && !this.take(/^,/)) break;
      const next = item();
      if (next === undefined) this.rest = before;
      else items.push(next);
    } while (this.rest !== before);
    return items;
  }
}
