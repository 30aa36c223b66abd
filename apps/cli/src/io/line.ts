import { decodeText, parseJson, TikrqError } from '@tikrq/indoor-graph';

export const MOST_LINE_BYTES = 2 ** 20;

/** A line that is not blank. It has no bytes if it is over the limit. */
export interface Line {
  number: number;
  bytes?: Uint8Array;
}

export function parseLine({ bytes }: Line): unknown {
  if (bytes) return parseJson(decodeText(bytes));
  const problem = `The line is over the limit of ${MOST_LINE_BYTES / 2 ** 20} MiB.`;
  throw new TikrqError('limit-exceeded', problem, 'Give one query to a line.');
}
