import { lowest, type KeywordMask, type PartitionIndex } from './units.js';

/** One stop of a plan, and the keywords served there. */
export interface Call {
  partition: PartitionIndex;
  keywords: KeywordMask;
}

/** The numbers of the keywords that a stop serves, ascending. */
export function keywordsOf({ keywords }: Omit<Call, 'partition'>): number[] {
  const numbers: number[] = [];
  for (let rest = keywords; rest; rest &= rest - 1) numbers.push(lowest(rest));
  return numbers;
}

export function callAt(partition: PartitionIndex, keywords: readonly number[]): Call {
  return { partition, keywords: keywords.reduce((mask, w) => mask | (1 << w), 0) };
}

/** The numbers of the keywords that a plan serves, ascending. */
export function servedBy(calls: readonly Call[]): number[] {
  return calls.flatMap(keywordsOf).sort((a, b) => a - b);
}
