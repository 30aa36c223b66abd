import { useSignal } from '@preact/signals';
import type { Bounds, MapView } from '@tikrq/directions';
import type { Point } from '@tikrq/indoor-graph';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { texts } from '../language/language.js';
import type { Store } from '../state/store.js';
import { tools } from '../state/tools.js';
import { ARROWS, isFramed, scrollsThePage, type Camera } from './camera.js';
import { toScreen, toVenue } from './framing.js';
import { levelsOf, MapControls, MapKey, ZOOM_STEP } from './map-controls.js';
import { pickAt, type Pick } from './picking.js';
import { PlaceCard } from './place-card.js';
import { StartHandle } from './start-handle.js';
import { useCamera } from './use-camera.js';

/** Pixels that an arrow key pans. */
const PAN = 40;

/** Acts on a key that moves the view, and tells whether it was one. */
function steer(store: Store, camera: Camera, key: string): boolean {
  const way = ARROWS.get(key);
  if (way) camera.panBy([way[0] * PAN, way[1] * PAN]);
  else if (key === '+' || key === '=') camera.zoomBy(ZOOM_STEP);
  else if (key === '-') camera.zoomBy(1 / ZOOM_STEP);
  else if (key === 'PageUp' || key === 'PageDown') {
    const levels = levelsOf(store).map(({ id }) => id);
    const next = levels[levels.indexOf(store.level.value) + (key === 'PageUp' ? -1 : 1)];
    if (next !== undefined) store.showLevel(next);
  } else return false;
  return true;
}

export function MapPane({ store }: { store: Store }): JSX.Element {
  const stage = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const camera = useCamera(store, surface);
  const pick = useSignal<Pick | undefined>(undefined);
  /** Counts the turns of the wheel that were left to the page, so that each shows the hint anew. */
  const scrolls = useSignal(0);
  const covered = useSignal<Bounds[]>([]);
  const [frame, size, level] = [camera.frame.value, camera.size.value, store.level.value];
  const view: MapView | undefined = frame && { ...frame, level, width: size[0], height: size[1] };

  useLayoutEffect(() => void (pick.value = undefined), [level, store.draft.value]);
  useLayoutEffect(() => {
    const controls = [...(stage.current?.querySelectorAll<HTMLElement>('[data-covers]') ?? [])];
    covered.value = controls.map(({ offsetLeft: x, offsetTop: y, offsetWidth, offsetHeight }) => [
      x,
      y,
      x + offsetWidth,
      y + offsetHeight,
    ]);
  }, [level, size]);

  const pickPixel = (pixel: Point): void => {
    if (view) pick.value = pickAt(store, level, toVenue(view, pixel), view.scale);
  };
  const overlay = {
    instructions: store.instructions.value,
    highlight: store.step.value,
    reserved: covered.value,
  };
  const words = texts();
  const CheckLayer = tools.value?.checking.value && tools.value.CheckLayer;
  return (
    <section class="map" aria-label={words.map}>
      <div ref={stage} class="stage">
        <div
          ref={surface}
          class={isFramed ? 'surface framed' : 'surface'}
          role="application"
          tabIndex={0}
          data-lands-focus
          aria-label={words.mapOf(store.map.levelName(level))}
          aria-describedby="map-keys"
          onClick={({ offsetX, offsetY }) => pickPixel([offsetX, offsetY])}
          onWheel={(event) => scrollsThePage(event) && scrolls.value++}
          onDblClick={() => (pick.value = undefined)}
          onKeyDown={(event) => {
            if (event.ctrlKey || event.metaKey || event.altKey) return;
            if (event.key === 'Enter') pickPixel([size[0] / 2, size[1] / 2]);
            else if (!steer(store, camera, event.key)) return;
            event.preventDefault();
          }}
          // The renderer escapes all of the venue's text.
          dangerouslySetInnerHTML={{ __html: view ? store.map.draw(view, overlay) : '' }}
        />
        <p id="map-keys" class="map-keys">
          {words.mapKeys}
        </p>
        {scrolls.value > 0 && (
          <p key={scrolls.value} class="map-keys passing">
            {words.holdToZoom}
          </p>
        )}
        {view && CheckLayer && <CheckLayer store={store} view={view} />}
        {view && !store.isKiosk && !store.progress.value && (
          <StartHandle store={store} camera={camera} frame={view} />
        )}
        <MapControls store={store} camera={camera} />
        {view && pick.value && (
          <PlaceCard
            store={store}
            pick={pick.value}
            at={toScreen(view, pick.value.point)}
            size={size}
            onClose={() => {
              pick.value = undefined;
              surface.current?.focus({ preventScroll: true });
            }}
          />
        )}
      </div>
      <MapKey store={store} />
    </section>
  );
}
