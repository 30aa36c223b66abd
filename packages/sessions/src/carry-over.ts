import { TikrqError, toLonLat, type Position } from '@tikrq/indoor-graph';
import { compileVenue, findPlace, type CompiledVenue, type Place } from '@tikrq/ssa-core';
import { parseQuery, type FullKeyword, type Keyword, type Query, type Target } from '@tikrq/variants';
import { fingerprint } from './fingerprint.js';
import { parseSaved, type SavedSession } from './saved.js';

/** Something that a saved trip names, and that the new venue does not have. */
export interface Missing {
  /** Where the saved session names it: a field of the query, such as `target` or `keywords[1].at`, or `stops`. */
  field: string;
  /** The id, name or word, as it was saved. For a point it is the id of its partition or level. */
  id: string;
}

/** Runs a look-up, and gives its input error in place of throwing it. */
function attempt<T>(find: () => T): T | TikrqError {
  try {
    return find();
  } catch (error) {
    if (error instanceof TikrqError) return error;
    throw error;
  }
}

function idOf(place: Place): string {
  return typeof place === 'string' ? place : ('partition' in place && place.partition) || place.level;
}

/** Takes out of a saved query what a new venue lacks, and keeps a list of it. It never puts another place in its stead. */
class CarryOver {
  readonly missing: Missing[] = [];

  constructor(
    private readonly venue: CompiledVenue,
    private readonly saved: SavedSession,
  ) {}

  query(): Query {
    const { keywords, closed, waits, costs, hours } = this.saved.query;
    const { isPartition, isKnown } = this;
    this.list([...new Set(this.saved.sets.flat())], 'stops', isPartition);
    return {
      ...this.saved.query,
      source: this.source(),
      target: this.target(),
      keywords: keywords.map((keyword, i) => this.keyword(keyword, `keywords[${i}]`)),
      closed: closed && this.list(closed, 'closed', isKnown),
      waits: waits && this.record(waits, 'waits', isKnown),
      costs: costs && this.record(costs, 'costs', isPartition),
      hours: hours && this.record(hours, 'hours', isKnown),
    };
  }

  private readonly isPartition = (id: string): boolean => {
    const { spaceIndex, venue } = this.venue.graph;
    return (spaceIndex.get(id) ?? Infinity) < venue.partitions.length;
  };

  private readonly isKnown = (id: string): boolean =>
    this.venue.graph.spaceIndex.has(id) || this.venue.graph.doorIndex.has(id);

  private keeps(exists: boolean, field: string, id: string): boolean {
    if (!exists) this.missing.push({ field, id });
    return exists;
  }

  private list(ids: readonly string[], field: string, exists: (id: string) => boolean): string[] {
    return ids.filter((id) => this.keeps(exists(id), field, id));
  }

  private record<T>(
    byId: Readonly<Record<string, T>>,
    field: string,
    exists: (id: string) => boolean,
  ): Record<string, T> {
    return Object.fromEntries(this.list(Object.keys(byId), field, exists).map((id) => [id, byId[id]]));
  }

  private keyword(keyword: Keyword, field: string): Keyword {
    if (typeof keyword === 'string') return keyword;
    const { at, notAt } = keyword;
    const kept: FullKeyword = { ...keyword };
    if (Array.isArray(at)) kept.at = this.list(at, `${field}.at`, this.isPartition);
    else if (at) kept.at = this.record(at as Record<string, number>, `${field}.at`, this.isPartition);
    if (notAt) kept.notAt = this.list(notAt, `${field}.notAt`, this.isPartition);
    return kept;
  }

  /** Metres count from the venue's origin, so where that has moved, a point goes over by its degrees. */
  private onNewMap(place: Place): Place {
    const [was, is] = [this.saved.ends?.origin, this.venue.graph.venue.origin];
    if (typeof place === 'string' || !('x' in place) || !was || !is) return place;
    if (was.lon === is.lon && was.lat === is.lat) return place;
    const [lon, lat] = toLonLat(was, [place.x, place.y]);
    return { level: place.level, lon, lat, accuracy: place.accuracy };
  }

  /** `position` is where the place was. An id that is gone must not be read as the name of something else. */
  private hasPlace(place: Place, field: string, position?: Position): boolean {
    const isLostId = place === position?.partition && !this.isPartition(place);
    const found = !isLostId && attempt(() => findPlace(this.venue, this.onNewMap(place), field));
    return this.keeps(!!found && !(found instanceof TikrqError), field, idOf(place));
  }

  /** A walker whose place is gone goes on from the nearest floor to where it was. */
  private source(): Place {
    const { query, ends } = this.saved;
    if (this.hasPlace(query.source, 'source', ends?.source)) return this.onNewMap(query.source);
    const was = ends?.source ?? query.source;
    if (typeof was !== 'string') {
      const point = this.onNewMap('x' in was ? { level: was.level, x: was.x, y: was.y } : was);
      const found = attempt(() => findPlace(this.venue, point, 'source'));
      if (!(found instanceof TikrqError)) return point;
      if (found.nearest) return found.nearest;
    }
    throw new TikrqError(
      'unknown-place',
      'The place that this trip had reached is not in the new venue.',
      'Put where the walker is now in the saved "query.source", and try again.',
      { field: 'query.source' },
    );
  }

  /** A trip whose every end is gone ends at its last stop. */
  private target(): Target | undefined {
    const { target } = this.saved.query;
    if (!target) return undefined;
    if (typeof target === 'object' && 'nearest' in target) {
      const exists = this.venue.words.match(target.nearest, 1).records.length > 0;
      return this.keeps(exists, 'target.nearest', target.nearest) ? target : undefined;
    }
    if (typeof target === 'string' || 'level' in target)
      return this.hasPlace(target, 'target', this.saved.ends?.target) ? this.onNewMap(target) : undefined;
    const left = target.anyOf.filter((place) =>
      this.hasPlace(place, 'target.anyOf', this.saved.ends?.target),
    );
    return left.length > 0 ? { anyOf: left.map((place) => this.onNewMap(place)) } : undefined;
  }
}

export interface CarriedOver {
  /** A session of the new venue, for `resume`. */
  saved: SavedSession;
  missing: Missing[];
}

/**
 * Takes a saved session to another version of its venue, without what no longer exists. Errands stay even if nothing
 * serves them now, and the resumed session names those as `unmatched`. On the same venue it changes nothing.
 */
export function carryOver(input: Parameters<typeof compileVenue>[0], stored: SavedSession): CarriedOver {
  const venue = compileVenue(input);
  const saved = parseSaved(stored);
  const print = fingerprint(venue.graph.venue);
  if (saved.venue === print) return { saved, missing: [] };
  const carrier = new CarryOver(venue, saved);
  // The saved ends are left behind, since they are positions on the old map.
  const { format, version, sets, done } = saved;
  const query = parseQuery(carrier.query());
  return {
    saved: { format, version, venue: print, query, sets, ...(done && { done }) },
    missing: carrier.missing,
  };
}
