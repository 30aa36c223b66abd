/** What algorithms keep from one query of a session to the next. A query on its own gets an empty one. */
export class Memory {
  private readonly slots = new Map<string, { basis: object; value: unknown }>();

  /** The value kept under a name, as long as it was made for the same `basis`; otherwise a new one takes its place. */
  recall<T>(name: string, basis: object, create: () => T): T {
    let slot = this.slots.get(name);
    if (slot?.basis !== basis) this.slots.set(name, (slot = { basis, value: create() }));
    return slot.value as T;
  }
}
