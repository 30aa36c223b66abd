// The saved walk, version 2.
import { checkInput, shape, TikrqError, type Origin } from '@tikrq/indoor-graph';
import { fingerprint } from '@tikrq/sessions';
import { PROBLEM_INPUT, QUERY_LIMITS } from '@tikrq/ssa-core';
import { parseQuery, type Query } from '@tikrq/variants';
import type { Anchor } from '../leg/hold.js';
import { fullLive, liveShape } from '../report.js';
import type { LegData, Setting, Snapshot, WalkState, World } from '../state.js';
import type { Live, SavedWalk } from '../types.js';

const MOST_SNAPSHOTS = 1000;

/** A saved walk, unpacked. */
export interface Stored {
  /** The fingerprint of the venue that it was saved with. */
  venue: string;
  origin?: Origin;
  query: Query;
  ask: boolean;
  world: World;
  /** What can be undone, and last of all the present. */
  snapshots: Snapshot[];
  /** Where to go on from, should the venue have changed. */
  anchor: Anchor;
}

/** Most snapshots share their leg, so each leg is written once. */
interface Packed extends SavedWalk, Pick<Stored, 'venue' | 'origin' | 'query' | 'ask' | 'anchor'> {
  live: Live;
  liveChanges: number;
  legs: LegData[];
  snapshots: (Omit<Snapshot, 'state'> & { state: Omit<WalkState, 'leg'>; leg: number })[];
}

const { anything, boolean, list, number, object, oneOf } = shape;
const count = number(0, 1e9, { whole: true });
const packedShape = object({
  format: oneOf(['tikrq-walk'], 'A saved walk has "format": "tikrq-walk".'),
  version: oneOf([2], 'Write "version": 2.'),
  time: PROBLEM_INPUT.duration,
  venue: shape.text(QUERY_LIMITS.textLength),
  origin: shape.optional(object({ lon: number(-180, 180), lat: number(-90, 90) })),
  query: anything,
  ask: boolean,
  live: liveShape,
  liveChanges: count,
  anchor: anything,
  legs: list(anything, MOST_SNAPSHOTS),
  snapshots: list(
    object({ time: PROBLEM_INPUT.duration, leg: count, state: anything, progress: anything }),
    MOST_SNAPSHOTS,
    'A walk has at least one.',
  ),
});

export function pack(
  { venue, query, ask }: Setting,
  world: World,
  snapshots: readonly Snapshot[],
  anchor: Anchor,
): SavedWalk {
  const legs = [...new Set(snapshots.map(({ state }) => state.leg))];
  const packed: Packed = {
    format: 'tikrq-walk',
    version: 2,
    time: world.now,
    venue: fingerprint(venue.graph.venue),
    origin: venue.graph.venue.origin,
    query,
    ask,
    live: world.live,
    liveChanges: world.liveChanges,
    anchor,
    legs,
    snapshots: snapshots.map(({ state: { leg, ...state }, ...rest }) => ({
      ...rest,
      state,
      leg: legs.indexOf(leg),
    })),
  };
  return structuredClone(packed);
}

export function unpack(saved: unknown): Stored {
  const { version } = Object(saved) as { version?: unknown };
  if (typeof version === 'number' && version > 2) {
    const problem = `The walk has format version ${version}; this release reads up to version 2.`;
    throw new TikrqError('unsupported-version', problem, 'Upgrade tikrq.', { field: 'version' });
  }
  const { time, venue, origin, query, ask, live, liveChanges, anchor, legs, snapshots } = structuredClone(
    checkInput(packedShape, saved, 'invalid-session'),
  ) as Packed;
  return {
    venue,
    origin,
    query: parseQuery(query),
    ask,
    anchor,
    world: { now: time, live: fullLive(live), liveChanges },
    snapshots: snapshots.map(({ state, leg, ...rest }) => ({ ...rest, state: { ...state, leg: legs[leg] } })),
  };
}
