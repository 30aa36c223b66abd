import { lowest, type KeywordMask, type PartitionIndex } from './units.js';

/** One stop of a plan, and the keywords served there. */
export interface Call {
  partition: PartitionIndex;
  keywords: KeywordMask;
  /** Only in a list of more than 32: a second mask, of the keywords from the 33rd on. */
  high?: KeywordMask;
}

/** The numbers of the keywords that a stop serves, ascending. */
export function keywordsOf({ keywords, high = 0 }: Omit<Call, 'partition'>): number[] {
  const numbers: number[] = [];
  for (let rest = keywords; rest; rest &= rest - 1) numbers.push(lowest(rest));
  for (let rest = high; rest; rest &= rest - 1) numbers.push(32 + lowest(rest));
  return numbers;
}

export function callAt(partition: PartitionIndex, keywords: readonly number[]): Call {
  const call: Call = { partition, keywords: 0 };
  for (const w of keywords) {
    if (w < 32) call.keywords |= 1 << w;
    else call.high = (call.high ?? 0) | (1 << (w - 32));
  }
  return call;
}

/** The numbers of the keywords that a plan serves, ascending. */
export function servedBy(calls: readonly Call[]): number[] {
  return calls.flatMap(keywordsOf).sort((a, b) => a - b);
}
