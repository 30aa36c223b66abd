import type { Point } from '@tikrq/indoor-graph';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from '../state/store.js';
import { Camera } from './camera.js';
import { frameFor } from './framing.js';

/** How many times closer than the whole level a route, or a single step or finding, is shown. */
const ROUTE_ZOOM = 2.2;
const DETAIL_ZOOM = 4;

/** A camera that shows what the store asks for, and follows the route until the user takes hold of it. */
export function useCamera(store: Store, surface: RefObject<HTMLElement>): Camera {
  const camera = useMemo(() => new Camera(), []);
  const [level, sight, size] = [store.level.value, store.sight.value, camera.size.value];
  const instructions = store.instructions.value;
  useLayoutEffect(() => (surface.current ? camera.attach(surface.current) : undefined), []);
  useLayoutEffect(() => void (camera.held = false), [sight]);
  useLayoutEffect(() => {
    if (!size[0] || camera.held) return;
    const bounds = store.map.bounds(level);
    const route = instructions.flatMap((step): Point[] =>
      step.level === level ? [step.point, ...step.line] : [],
    );
    // A level's bounds may reach far down the street.
    const rooms = store.opened.venue.partitions.flatMap(({ level: on, kind, polygon }) =>
      on === level && kind === 'room' && !route.length ? (polygon?.[0] ?? []) : [],
    );
    camera.limit(frameFor([], bounds, size, 1));
    camera.moveTo(
      sight.points.length
        ? frameFor(sight.points, bounds, size, DETAIL_ZOOM)
        : frameFor([...route, ...rooms], bounds, size, ROUTE_ZOOM),
    );
  }, [sight, size, instructions]);
  return camera;
}
