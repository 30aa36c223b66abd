import type { Partition, Venue } from '@tikrq/indoor-graph';
import type { FullKeyword, Query } from './query.js';

/** A keyword of a query, and the relevance of each of its candidates by partition id. */
export interface Errand {
  word: string;
  stay: number;
  notBefore: number;
  notAfter: number;
  /** Only if it may be skipped. */
  priority?: number;
  after: string[];
  candidates: Map<string, number>;
}

export function normal(word: string): string {
  return word.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');
}

function normals(words: (string | undefined)[] = []): string[] {
  return words.filter((word) => word !== undefined).map(normal);
}

export function namesOf({ name, aliases = [] }: Partition): string[] {
  return normals([name, ...aliases]);
}

/** The partition's category and all those above it. */
function lineage({ categories = [] }: Venue, partition: Partition): Set<string> {
  const found = new Set(normals([partition.category]));
  for (const word of found) {
    for (const { name, parent } of categories) {
      if (normal(name) === word && parent !== undefined) found.add(normal(parent));
    }
  }
  return found;
}

export function relevances(venue: Venue, word: string): number[] {
  const { partitions, categories = [] } = venue;
  const rivals = normals([
    ...partitions.filter((p) => namesOf(p).includes(word)).map((p) => p.category),
    ...categories.filter((c) => normals(c.brands).includes(word)).map((c) => c.name),
  ]);
  const theme = new Set(
    partitions.map((p) => normals(p.tags)).flatMap((tags) => (tags.includes(word) ? tags : [])),
  );
  return partitions.map((p) => {
    const tags = new Set(normals(p.tags));
    if (tags.has(word) || namesOf(p).includes(word) || lineage(venue, p).has(word)) return 1;
    const shared = [...tags].filter((tag) => theme.has(tag)).length;
    const rival = p.category !== undefined && rivals.includes(normal(p.category));
    return Math.max(rival ? 0.1 : 0, shared && shared / (theme.size + tags.size - shared));
  });
}

function candidatesOf(venue: Venue, keyword: FullKeyword, minRelevance: number): [string, number][] {
  const { word, at, notAt = [], exact } = keyword;
  const matched = relevances(venue, normal(word))
    .map((relevance, p): [string, number] => [venue.partitions[p].id, relevance])
    .filter(([, relevance]) => relevance > 0 && relevance >= (exact ? 1 : minRelevance));
  const own = Array.isArray(at) ? at.map((id): [string, number] => [id, 1]) : at && Object.entries(at);
  return (own ?? matched).filter(([id]) => !notAt.includes(id));
}

/** In an unordered query a repeated keyword counts once, with its longest stay and every other condition. */
export function errandsOf(venue: Venue, query: Query): Errand[] {
  const { keywords, ordered, departAt, closed = [], minRelevance = 0.1 } = query;
  const seconds = (time: number | string): number =>
    typeof time === 'number' ? time : (Date.parse(`${time}Z`) - Date.parse(`${departAt}Z`)) / 1000;
  const errands: Errand[] = [];
  for (const keyword of keywords) {
    const given: FullKeyword = typeof keyword === 'string' ? { word: keyword } : keyword;
    const { stay = 0, notBefore = 0, notAfter = Infinity, optional, priority = 1, after = [] } = given;
    const word = normal(given.word);
    let errand = ordered ? undefined : errands.find((earlier) => earlier.word === word);
    if (!errand) {
      const candidates = candidatesOf(venue, given, minRelevance).filter(([id]) => !closed.includes(id));
      errand = {
        word,
        stay,
        notBefore: 0,
        notAfter: Infinity,
        priority,
        after: [],
        candidates: new Map(candidates),
      };
      errands.push(errand);
    }
    errand.stay = Math.max(errand.stay, stay);
    errand.notBefore = Math.max(errand.notBefore, seconds(notBefore));
    errand.notAfter = Math.min(errand.notAfter, seconds(notAfter));
    errand.priority =
      optional && errand.priority !== undefined ? Math.max(errand.priority, priority) : undefined;
    errand.after.push(...after.map(normal));
  }
  return errands;
}

/** Whether a route may stop at a partition as often as it likes. */
export function maySplit({ keywords }: Query): boolean {
  return keywords.some(
    (keyword) =>
      typeof keyword !== 'string' &&
      (keyword.after?.length || (keyword.notBefore ?? keyword.notAfter) !== undefined),
  );
}

/** The highest relevance for an errand among some partitions. */
export function bestRelevance({ candidates }: Errand, ids: readonly string[]): number {
  return Math.max(...ids.map((id) => candidates.get(id) ?? 0));
}

/** Equation 1 for a stop set. */
export function score(
  { partitions }: Venue,
  { alpha = 0.5, costs }: Query,
  errands: Errand[],
  ids: readonly string[],
): { cost: number; relevance: number; staticCost: number } {
  const n = errands.length;
  if (n === 0) return { cost: 0, relevance: 1, staticCost: 0 };
  const costOf = ({ id, cost = 0 }: Partition): number => costs?.[id] ?? cost;
  const highest = Math.max(...partitions.map(costOf));
  const staticCost = partitions.reduce((sum, p) => sum + (ids.includes(p.id) ? costOf(p) : 0), 0);
  const relevance = errands.reduce((sum, errand) => sum + bestRelevance(errand, ids), 0) / n;
  const cost = alpha * (highest && staticCost / (highest * n)) + (1 - alpha) * (1 - relevance);
  return { cost, relevance, staticCost };
}
