import type { Partition } from '@tikrq/indoor-graph';
import { keywordsOf, type Call } from './call.js';
import { lowest, type CandidateIndex, type KeywordMask, type PartitionIndex, type Seconds } from './units.js';

/** Keyword sets are bit masks, and the search keeps a number for each. */
export const MOST_KEYWORDS = 16;

/** What some keywords ask of the stop that serves them: a longer stay, and a time window for its beginning. */
export interface StopTerms {
  stay: Seconds;
  notBefore: Seconds;
  notAfter: Seconds;
}

export const NO_TERMS: StopTerms = { stay: 0, notBefore: 0, notAfter: Infinity };

/** One keyword of a query: its candidate partitions CP(w), their relevance, and its terms. */
export interface Need extends Partial<StopTerms> {
  records: ArrayLike<PartitionIndex>;
  relevance: ArrayLike<number>;
  /** What routes call it. */
  word?: string;
  /** Only for a keyword that may be skipped: how much that counts against a plan. */
  priority?: number;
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

function combine(needs: readonly Need[]): StopTerms {
  return {
    stay: needs.reduce((sum, { stay = 0 }) => sum + stay, 0),
    notBefore: Math.max(0, ...needs.map(({ notBefore = 0 }) => notBefore)),
    notAfter: Math.min(...needs.map(({ notAfter = Infinity }) => notAfter)),
  };
}

/** What a query asks for, apart from its endpoints: the candidates CKP, numbered from 0, and the cost of choosing them. */
export class Demand {
  readonly needs: readonly Need[];
  /** The number of keywords, and the mask of them all. */
  readonly size: number;
  readonly all: KeywordMask;
  readonly weights: Weights;
  readonly hasWindows: boolean;
  readonly hasOptional: boolean;
  /** By candidate: its partition, the keywords that it matches, its weighted static cost and its wait. */
  readonly partitions: PartitionIndex[] = [];
  readonly matches: KeywordMask[] = [];
  readonly prices: number[] = [];
  readonly waits: Seconds[] = [];
  /** Of candidate c for keyword w, at `c * size + w`; 0 where it is no candidate for w. */
  readonly relevance: Float64Array;
  private readonly venue: readonly Partition[];
  private readonly liveWaits: ReadonlyMap<PartitionIndex, Seconds> | undefined;
  /** By partition: its number as a candidate, plus one. */
  private readonly numbers: Int32Array;
  private readonly stays: Seconds[];
  private readonly anyStay: boolean;
  private readonly knownTerms = new Map<KeywordMask, StopTerms>();

  /** `liveWaits` are the `stopWaits` of the problem's travel. */
  constructor(
    venue: readonly Partition[],
    needs: readonly Need[],
    weights: Weights,
    liveWaits?: ReadonlyMap<PartitionIndex, Seconds>,
  ) {
    if (needs.length > MOST_KEYWORDS)
      throw new RangeError(`${needs.length} keywords; the most is ${MOST_KEYWORDS}.`);
    const size = (this.size = needs.length);
    this.all = (1 << size) - 1;
    this.venue = venue;
    this.needs = needs;
    this.weights = weights;
    this.liveWaits = liveWaits?.size ? liveWaits : undefined;
    this.hasWindows = needs.some(
      ({ notBefore, notAfter }) => notBefore !== undefined || notAfter !== undefined,
    );
    this.hasOptional = needs.some(({ priority }) => priority !== undefined);
    this.stays = needs.map((need) => need.stay ?? 0);
    this.anyStay = this.stays.some((stay) => stay > 0);
    const numbers = (this.numbers = new Int32Array(venue.length));
    for (let w = 0; w < size; w++) {
      const { records } = needs[w];
      for (let i = 0; i < records.length; i++) {
        if (numbers[records[i]] === 0) this.enrol(records[i]);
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

  /** The same venue and waits, with other needs or weights. */
  with(needs: readonly Need[], weights: Weights): Demand {
    return new Demand(this.venue, needs, weights, this.liveWaits);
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

  /** The terms of a stop that serves these keywords: their stays add up, and their windows must overlap. */
  termsOf(served: Omit<Call, 'partition'>): StopTerms {
    if (!this.anyStay && !this.hasWindows) return NO_TERMS;
    let terms = this.knownTerms.get(served.keywords);
    if (!terms)
      this.knownTerms.set(served.keywords, (terms = combine(keywordsOf(served).map((w) => this.needs[w]))));
    return terms;
  }

  /** Terms that every stop at candidate c meets, whichever of its keywords it serves. */
  mildestTerms(c: CandidateIndex): StopTerms {
    let mildest: StopTerms | undefined;
    for (let rest = this.anyStay || this.hasWindows ? this.matches[c] : 0; rest; rest &= rest - 1) {
      const terms = this.termsOf({ keywords: rest & -rest });
      mildest = !mildest
        ? terms
        : {
            stay: Math.min(mildest.stay, terms.stay),
            notBefore: Math.min(mildest.notBefore, terms.notBefore),
            notAfter: Math.max(mildest.notAfter, terms.notAfter),
          };
    }
    return mildest ?? NO_TERMS;
  }

  /** The highest relevance of any member to keyword w (Definition 6). */
  best(members: readonly CandidateIndex[], w: number): number {
    let best = 0;
    for (const c of members) best = Math.max(best, this.relevance[c * this.size + w]);
    return best;
  }

  /**
   * Equation 1 for a set of distinct candidates. No order enters into it (Observation 1). Where optional keywords are
   * skipped, it is that of the query with only those that are `kept`.
   */
  cost(members: readonly CandidateIndex[], kept?: readonly number[]): number {
    const count = kept?.length ?? this.size;
    if (count === 0) return 0;
    let cost = 0;
    for (const c of members) cost += this.prices[c];
    for (let i = 0; i < count; i++) cost += this.weights.miss * (1 - this.best(members, kept?.[i] ?? i));
    return cost * (this.size / count);
  }

  private enrol(partition: PartitionIndex): void {
    const { cost = 0, waitTime = 0 } = this.venue[partition];
    this.matches.push(0);
    this.prices.push(cost * this.weights.price);
    this.waits.push(this.liveWaits?.get(partition) ?? waitTime);
    this.numbers[partition] = this.partitions.push(partition);
  }
}
