const MOST_KEPT_BYTES = 32 * 2 ** 20;

/** A bump allocator: typed arrays cut from one reused buffer. */
export class Arena {
  private buffer = new ArrayBuffer(0);
  private used = 0;
  private peak = 0;

  get mark(): number {
    return this.used;
  }

  /** The arrays handed out since the mark become invalid. */
  release(mark: number): void {
    this.peak = Math.max(this.peak, this.used);
    this.used = mark;
  }

  /** Every array becomes invalid. The buffer grows to what has been needed. */
  reset(): void {
    this.release(0);
    if (this.peak > this.buffer.byteLength && this.buffer.byteLength < MOST_KEPT_BYTES) {
      this.buffer = new ArrayBuffer(Math.min(2 * this.peak, MOST_KEPT_BYTES));
    }
  }

  /** The content is arbitrary. */
  floats(length: number): Float64Array {
    const at = this.claim(8 * length);
    return at < 0 ? new Float64Array(length) : new Float64Array(this.buffer, at, length);
  }

  /** The content is arbitrary. */
  ints(length: number): Int32Array {
    const at = this.claim(8 * Math.ceil(length / 2));
    return at < 0 ? new Int32Array(length) : new Int32Array(this.buffer, at, length);
  }

  private claim(bytes: number): number {
    this.used += bytes;
    return this.used <= this.buffer.byteLength ? this.used - bytes : -1;
  }
}
