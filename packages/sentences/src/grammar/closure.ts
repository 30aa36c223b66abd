/** The transitive closure of "waits for" among numbered errands, as rows of bits. Big integers would allocate at each step. */
export class Closure {
  /** The 32-bit words in a row. */
  private readonly width: number;
  private readonly bits: Int32Array;

  constructor(private readonly count: number) {
    this.width = Math.ceil(count / 32);
    this.bits = new Int32Array(count * this.width);
    for (let i = 0; i < count; i++) this.bits[i * this.width + (i >> 5)] = 1 << (i & 31);
  }

  /** Whether one errand is another or waits for it, directly or not. */
  awaits(later: number, earlier: number): boolean {
    return (this.bits[later * this.width + (earlier >> 5)] & (1 << (earlier & 31))) !== 0;
  }

  /** Makes an errand, and all that wait for it, wait for some others too. */
  add(later: number, earlier: readonly number[]): void {
    const { bits, width } = this;
    for (let word = 0; word < width; word++) {
      let added = 0;
      for (const one of earlier) added |= bits[one * width + word];
      if (!(added & ~bits[later * width + word])) continue;
      for (let i = 0; i < this.count; i++) if (this.awaits(i, later)) bits[i * width + word] |= added;
    }
  }
}
