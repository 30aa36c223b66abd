import type { Partition } from '@tikrq/indoor-graph';
import { keywordsOf, type Call } from './call.js';
import { lowest, type CandidateIndex, type KeywordMask, type PartitionIndex, type Seconds } from './units.js';

/** The most that the exact searches take: keyword sets are bit masks, and they keep a number for each. */
export const MOST_KEYWORDS = 16;
/** The most that the local search takes: a stop has two masks. */
export const LONGEST_LIST = 64;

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

/** The terms of a stop that meets both: stays add up, and windows must overlap. */
export function combineTerms(a: StopTerms, b: StopTerms): StopTerms {
  return {
    stay: a.stay + b.stay,
    notBefore: Math.max(a.notBefore, b.notBefore),
    notAfter: Math.min(a.notAfter, b.notAfter),
  };
}

/** What a query asks for, apart from its endpoints: the candidates CKP, numbered from 0, and the cost of choosing them. */
export class Demand {
  readonly needs: readonly Need[];
  /** By keyword. */
  readonly terms: readonly StopTerms[];
  /** The number of keywords, and the mask of them all. Masks hold the first 32 only. */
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
  /** By partition: its number as a candidate. It is a sparse array, which is far quicker to make than a typed one. */
  private readonly numbers: (CandidateIndex | undefined)[];
  private readonly anyStay: boolean;

  /** `liveWaits` are the `stopWaits` of the problem's travel. `costs`, by partition, replace the venue's own. */
  constructor(
    venue: readonly Partition[],
    needs: readonly Need[],
    weights: Weights,
    liveWaits?: ReadonlyMap<PartitionIndex, Seconds>,
    private readonly costs?: readonly number[],
  ) {
    if (needs.length > LONGEST_LIST)
      throw new RangeError(`${needs.length} keywords; the most is ${LONGEST_LIST}.`);
    const size = (this.size = needs.length);
    this.all = size < 32 ? (2 ** size - 1) | 0 : -1;
    this.venue = venue;
    this.needs = needs;
    this.weights = weights;
    this.liveWaits = liveWaits?.size ? liveWaits : undefined;
    this.hasWindows = needs.some(
      ({ notBefore, notAfter }) => notBefore !== undefined || notAfter !== undefined,
    );
    this.hasOptional = needs.some(({ priority }) => priority !== undefined);
    this.terms = needs.map(({ stay = 0, notBefore = 0, notAfter = Infinity }) => ({
      stay,
      notBefore: Math.max(0, notBefore),
      notAfter,
    }));
    this.anyStay = this.terms.some(({ stay }) => stay > 0);
    const numbers = (this.numbers = new Array<CandidateIndex>(venue.length));
    for (let w = 0; w < size; w++) {
      const { records } = needs[w];
      for (let i = 0; i < records.length; i++) {
        if (numbers[records[i]] === undefined) this.enrol(records[i]);
        if (w < 32) this.matches[numbers[records[i]]] |= 1 << w;
      }
    }
    this.relevance = new Float64Array(this.partitions.length * size);
    for (let w = 0; w < size; w++) {
      const { records, relevance } = needs[w];
      for (let i = 0; i < records.length; i++) this.relevance[numbers[records[i]] * size + w] = relevance[i];
    }
  }

  /** The same venue, waits and costs, with other needs or weights. */
  with(needs: readonly Need[], weights: Weights): Demand {
    return new Demand(this.venue, needs, weights, this.liveWaits, this.costs);
  }

  candidateOf(partition: PartitionIndex): CandidateIndex | undefined {
    return this.numbers[partition];
  }

  /** PC(v): a partition's static cost, before it is weighted. */
  staticCost(partition: PartitionIndex): number {
    return this.costs?.[partition] ?? this.venue[partition].cost ?? 0;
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
    for (let rest = keywords; rest; rest &= rest - 1) seconds += this.terms[lowest(rest)].stay;
    return seconds;
  }

  /** The terms of a stop that serves these keywords. */
  termsOf(served: Omit<Call, 'partition'>): StopTerms {
    if (!this.anyStay && !this.hasWindows) return NO_TERMS;
    const { keywords, high } = served;
    if (keywords && !high && !(keywords & (keywords - 1))) return this.terms[lowest(keywords)];
    return keywordsOf(served).reduce((terms, w) => combineTerms(terms, this.terms[w]), NO_TERMS);
  }

  /** Terms that every stop at candidate c meets, whichever of its keywords it serves. */
  mildestTerms(c: CandidateIndex): StopTerms {
    let mildest: StopTerms | undefined;
    for (let w = this.anyStay || this.hasWindows ? 0 : this.size; w < this.size; w++) {
      if (this.relevance[c * this.size + w] === 0) continue;
      const terms = this.terms[w];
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
    this.matches.push(0);
    this.prices.push(this.staticCost(partition) * this.weights.price);
    this.waits.push(this.liveWaits?.get(partition) ?? this.venue[partition].waitTime ?? 0);
    this.numbers[partition] = this.partitions.push(partition) - 1;
  }
}
