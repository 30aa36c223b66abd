import type { Partition } from '@tikrq/indoor-graph';
import { lowest, type CandidateIndex, type KeywordMask, type PartitionIndex, type Seconds } from './units.js';

/** Keyword sets are bit masks, and the search keeps a number for each. */
export const MOST_KEYWORDS = 16;

/** One keyword of a query: its candidate partitions CP(w), their relevance, and the extra seconds to stay. */
export interface Need {
  records: ArrayLike<number>;
  relevance: ArrayLike<number>;
  stay?: Seconds;
  /** What routes call it. */
  word?: string;
}

/** The two weights of Equation 1: of a unit of static cost, and of one keyword's whole relevance. */
export interface Weights {
  price: number;
  miss: number;
}

/** `highestCost` is PC_max, over the whole venue. */
export function weigh(alpha: number, highestCost: number, keywords: number): Weights {
  return { price: highestCost > 0 ? alpha / (highestCost * keywords) : 0, miss: (1 - alpha) / keywords };
}

/** What a query asks for, apart from where and when: the candidates CKP, numbered from 0, and the cost of choosing them. */
export class Demand {
  readonly needs: readonly Need[];
  /** The number of keywords, and the mask of those that a plan serves. */
  readonly size: number;
  readonly all: KeywordMask;
  readonly weights: Weights;
  /** By candidate: its partition, the keywords that it matches, its weighted static cost and its wait. */
  readonly partitions: PartitionIndex[] = [];
  readonly matches: KeywordMask[] = [];
  readonly prices: number[] = [];
  readonly waits: Seconds[] = [];
  /** Of candidate c for keyword w, at `c * size + w`; 0 where it is no candidate for w. */
  readonly relevance: Float64Array;
  /** By partition: its number as a candidate, plus one. */
  private readonly numbers: Int32Array;
  private readonly stays: Seconds[];
  private readonly anyStay: boolean;

  constructor(venue: readonly Partition[], needs: readonly Need[], weights: Weights) {
    if (needs.length > MOST_KEYWORDS)
      throw new RangeError(`${needs.length} keywords; the most is ${MOST_KEYWORDS}.`);
    const size = (this.size = needs.length);
    this.all = (1 << size) - 1;
    this.needs = needs;
    this.weights = weights;
    this.stays = needs.map((need) => need.stay ?? 0);
    this.anyStay = this.stays.some((stay) => stay > 0);
    const numbers = (this.numbers = new Int32Array(venue.length));
    for (let w = 0; w < size; w++) {
      const { records } = needs[w];
      for (let i = 0; i < records.length; i++) {
        if (numbers[records[i]] === 0) this.enrol(records[i], venue[records[i]]);
        this.matches[numbers[records[i]] - 1] |= 1 << w;
      }
    }
    this.relevance = new Float64Array(this.partitions.length * size);
    for (let w = 0; w < size; w++) {
      const { records, relevance } = needs[w];
      for (let i = 0; i < records.length; i++)
        this.relevance[(numbers[records[i]] - 1) * size + w] = relevance[i];
    }
  }

  candidateOf(partition: PartitionIndex): CandidateIndex | undefined {
    const number = this.numbers[partition];
    return number ? number - 1 : undefined;
  }

  /** The cost of what candidate c lacks in relevance to these keywords. */
  miss(c: CandidateIndex, keywords: KeywordMask): number {
    let lack = 0;
    for (let rest = keywords; rest; rest &= rest - 1)
      lack += 1 - this.relevance[c * this.size + lowest(rest)];
    return lack * this.weights.miss;
  }

  /** The extra seconds that these keywords ask for. */
  stay(keywords: KeywordMask): Seconds {
    if (!this.anyStay) return 0;
    let seconds = 0;
    for (let rest = keywords; rest; rest &= rest - 1) seconds += this.stays[lowest(rest)];
    return seconds;
  }

  /** The highest relevance of any member to keyword w (Definition 6). */
  best(members: readonly CandidateIndex[], w: number): number {
    let best = 0;
    for (const c of members) best = Math.max(best, this.relevance[c * this.size + w]);
    return best;
  }

  /** Equation 1 for a set of distinct candidates. No order enters into it (Observation 1). */
  cost(members: readonly CandidateIndex[]): number {
    let cost = 0;
    for (const c of members) cost += this.prices[c];
    for (let w = 0; w < this.size; w++) cost += this.weights.miss * (1 - this.best(members, w));
    return cost;
  }

  private enrol(partition: PartitionIndex, { cost = 0, waitTime = 0 }: Partition): void {
    this.matches.push(0);
    this.prices.push(cost * this.weights.price);
    this.waits.push(waitTime);
    this.numbers[partition] = this.partitions.push(partition);
  }
}
