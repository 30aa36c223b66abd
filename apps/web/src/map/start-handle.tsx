import { useSignal } from '@preact/signals';
import type { Point } from '@tikrq/indoor-graph';
import type { JSX } from 'preact';
import { texts } from '../language/language.js';
import type { Store } from '../state/store.js';
import { ARROWS, type Camera } from './camera.js';
import { toScreen, toVenue, type Frame } from './framing.js';
import { pointPlace } from './picking.js';

/** Pixels that an arrow key moves the start. */
const NUDGE = 12;

/** The start, to be dragged or moved with the arrow keys. The plans follow as it goes. */
export function StartHandle({
  store,
  camera,
  frame,
}: {
  store: Store;
  camera: Camera;
  frame: Frame;
}): JSX.Element | null {
  const dragged = useSignal<Point | undefined>(undefined);
  const start = store.planned.value.markers.find(({ kind }) => kind === 'start');
  if (start?.level !== store.level.value) return null;
  const { level, point } = start;
  // The draft may be ahead of the answer.
  const { source } = store.draft.value;
  const at =
    dragged.value ??
    toScreen(frame, typeof source === 'object' && 'x' in source ? [source.x, source.y] : point);
  const [width, height] = camera.size.value;
  if (!dragged.value && (at[0] < 0 || at[1] < 0 || at[0] > width || at[1] > height)) return null;

  const moveTo = (pixel: Point): boolean => {
    const place = pointPlace(store, level, toVenue(frame, pixel));
    camera.held = true;
    if (place) store.change({ source: place });
    return !!place;
  };
  return (
    <button
      class={dragged.value ? 'handle dragged' : 'handle'}
      style={{ left: at[0], top: at[1] }}
      aria-label={texts().startPoint}
      title={texts().startPoint}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const box = currentTarget.offsetParent?.getBoundingClientRect();
        if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
        moveTo((dragged.value = [clientX - box.left, clientY - box.top]));
      }}
      onLostPointerCapture={() => (dragged.value = undefined)}
      onKeyDown={(event) => {
        const way = ARROWS.get(event.key);
        if (!way) return;
        event.preventDefault();
        // A longer stride clears a pillar.
        [1, 2, 3, 4].some((n) => moveTo([at[0] + way[0] * n * NUDGE, at[1] + way[1] * n * NUDGE]));
      }}
    />
  );
}
