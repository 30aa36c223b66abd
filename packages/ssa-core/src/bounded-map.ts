/** A hash map that starts afresh when it is full. What it forgets is only worked out again. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  private readonly capacity: number;

  constructor(capacity: number) {
    super();
    this.capacity = capacity;
  }

  override set(key: Key, value: Value): this {
    if (this.size >= this.capacity) this.clear();
    return super.set(key, value);
  }
}
