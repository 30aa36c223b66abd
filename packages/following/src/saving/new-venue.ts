// Takes a saved walk over to a venue that has changed since.
import { TikrqError, toLocal, toLonLat, type Position } from '@tikrq/indoor-graph';
import { carryOver } from '@tikrq/sessions';
import type { CompiledVenue } from '@tikrq/ssa-core';
import type { Query } from '@tikrq/variants';
import type { Anchor, Hold } from '../leg/hold.js';
import { liveWithin } from '../live.js';
import { floorNear, positionIn } from '../places.js';
import { replan, withNotices } from '../replan/replan.js';
import type { Setting, Snapshot, World } from '../state.js';
import type { ResumeOptions } from '../types.js';
import { resolveWhole } from '../whole.js';
import type { Stored } from './format.js';

function refuse(problem: string): never {
  throw new TikrqError('venue-changed', `The venue has changed, and ${problem}.`, 'Plan the trip again.', {
    field: 'venue',
  });
}

/** In the same partition if that is still there, and otherwise on the nearest floor. */
function relocated(venue: CompiledVenue, { partition, level, x, y }: Position): Position | undefined {
  const same = positionIn(venue, partition, [x, y]);
  if (same?.level === level) return same;
  return venue.graph.levels.has(level) ? floorNear(venue, level, [x, y]) : undefined;
}

function isIntact(venue: CompiledVenue, { source, path, end }: Hold): boolean {
  const {
    doorIndex,
    spaceIndex,
    venue: { doors },
  } = venue.graph;
  const joins = (door: string | null, ...spaces: string[]): boolean =>
    door === null || spaces.every((id) => doors[doorIndex.get(door) ?? -1]?.connects.includes(id));
  return (
    [source, end].every(
      ({ partition, level, x, y }) => positionIn(venue, partition, [x, y])?.level === level,
    ) &&
    path.every(({ via, to }, i) => spaceIndex.has(via) && joins(to, via, path[i + 1]?.via ?? end.partition))
  );
}

function anchorIn(venue: CompiledVenue, stored: Stored): Anchor {
  const moved = (position: Position): Position => onNewMap(venue, stored, position);
  const { here: was, hold: old } = stored.anchor;
  const [here, hold] = [moved(was), old && { ...old, source: moved(old.source), end: moved(old.end) }];
  const position =
    relocated(venue, hold?.kind === 'ride' ? hold.end : here) ?? refuse('the walker’s level is gone');
  return hold && isIntact(venue, hold)
    ? { here: relocated(venue, here) ?? position, hold }
    : { here: position };
}

/** Metres count from the venue's origin, so where that has moved, a position goes over by its degrees. */
function onNewMap({ graph }: CompiledVenue, { origin: was }: Stored, position: Position): Position {
  const { origin } = graph.venue;
  if (!was || !origin || (was.lon === origin.lon && was.lat === origin.lat)) return position;
  const [x, y] = toLocal(origin, toLonLat(was, [position.x, position.y]));
  return { ...position, x, y };
}

/** The query without what the venue has lost, as a session's is. A walk still has to end, so a lost target becomes the floor nearest to where it was. */
function queryIn(
  venue: CompiledVenue,
  stored: Stored,
  target: Position | null,
): { query: Query; lostTarget: boolean } {
  const { here: source } = stored.anchor;
  const { query } = carryOver(venue, {
    format: 'tikrq-session',
    version: 1,
    venue: stored.venue,
    query: { ...stored.query, source },
    sets: [],
    ends: { source, target: target ?? undefined, origin: stored.origin },
  }).saved;
  if (query.target || !stored.query.target) return { query, lostTarget: false };
  const nearest = target && relocated(venue, onNewMap(venue, stored, target));
  return { query: { ...query, target: nearest ?? refuse('the target is gone') }, lostTarget: true };
}

/** The same errands from the same place, by the same shops where they are still there. Nothing before it can be undone. */
export function onNewVenue(
  venue: CompiledVenue,
  stored: Stored,
  options: ResumeOptions,
): { setting: Setting; world: World; current: Snapshot } {
  const { state: old } = stored.snapshots[stored.snapshots.length - 1];
  const anchor = anchorIn(venue, stored);
  const { query, lostTarget } = queryIn(venue, stored, old.leg.trip.target);
  const setting = { venue, query, ask: stored.ask, options };
  const world = { ...stored.world, live: liveWithin(venue.graph.venue, stored.world.live) };
  const { live, now } = world;
  const whole = resolveWhole(venue, query, live);
  const notices = withNotices(old.notices, [{ kind: 'new-venue', ...(lostTarget && { lostTarget }) }]);
  const before = { ...old, notices, questions: [], offer: undefined };
  const request = { anchor, retries: true, astray: {} };
  let { state, leg } = replan({ setting, state: before, whole, live, now }, request);
  if (!leg) {
    // The live data may block every way for now. Then the route is the one without it, and is held against it next.
    const plain = resolveWhole(venue, query, { ...live, closed: [] });
    ({ state, leg } = replan(
      { setting, state: { ...before, reviewed: -1 }, whole: plain, live, now },
      request,
    ));
  }
  if (!leg) refuse('no way leads on from where the walker is');
  return { setting, world, current: { state, progress: leg.tracker.progress, time: now } };
}
