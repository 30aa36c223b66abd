import { TikrqError, type Venue } from '@tikrq/indoor-graph';
import { fingerprint } from '@tikrq/sessions';
import { compileVenue, type CompiledVenue } from '@tikrq/ssa-core';
import type { Query } from '@tikrq/variants';
import { unpack } from './saving/format.js';
import { onNewVenue } from './saving/new-venue.js';
import { fromVersion1, isVersion1 } from './saving/version-1.js';
import { startWalk } from './start.js';
import type { Follower, FollowOptions, ResumeOptions, SavedWalk } from './types.js';
import { Walk } from './walk.js';

/** A planner of `@tikrq/planner`, whose prepared venue is then shared; or a venue, which is prepared once for each object. */
type Building = { readonly compiled: CompiledVenue } | Venue;

const prepared = new WeakMap<Venue, CompiledVenue>();

function compiledOf(building: Building): CompiledVenue {
  if ('compiled' in Object(building)) return compileVenue(building);
  const venue = prepared.get(building as Venue) ?? compileVenue(building as Venue);
  prepared.set(building as Venue, venue);
  return venue;
}

/** Starts to follow a walker along a query's route. If no route fits, it is the way that saves the most. Bad input throws a `TikrqError`. */
export function follow(building: Building, query: Query, options: FollowOptions = {}): Follower {
  return startWalk(compiledOf(building), query, options);
}

/**
 * Goes on with a saved walk, at the time that it was saved. If the venue has changed, the rest is planned again from
 * where the walker was, and only a walk that no way leads on from throws `venue-changed`.
 */
export function resumeWalk(building: Building, saved: SavedWalk, options: ResumeOptions = {}): Follower {
  const venue = compiledOf(building);
  try {
    const stored = isVersion1(saved) ? fromVersion1(venue, saved) : unpack(saved);
    const { query, ask, snapshots } = stored;
    if (stored.venue === fingerprint(venue.graph.venue))
      return new Walk(
        { venue, query, ask, options },
        stored.world,
        snapshots[snapshots.length - 1],
        snapshots.slice(0, -1),
      );
    const { setting, world, current } = onNewVenue(venue, stored, options);
    const walk = new Walk(setting, world, current);
    walk.update({});
    return walk;
  } catch (error) {
    // The inner parts of a saved walk are checked by being used.
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw new TikrqError(
      'invalid-session',
      'The saved walk is damaged.',
      'Give what "save" returned, unchanged.',
    );
  }
}
