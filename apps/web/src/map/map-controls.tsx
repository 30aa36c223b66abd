import { Maximize, Minus, Plus } from 'lucide-preact';
import type { Level } from '@tikrq/indoor-graph';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { kind, texts } from '../language/language.js';
import { capital } from '../language/wording.js';
import type { Store } from '../state/store.js';
import type { Camera } from './camera.js';

export const ZOOM_STEP = 1.5;

/** The highest first, as in a lift. */
export function levelsOf(store: Store): Level[] {
  return [...store.opened.venue.levels].sort((a, b) => b.ordinal - a.ordinal);
}

/** Buttons over the map. Labels keep clear of whatever has `data-covers`. */
export function MapControls({ store, camera }: { store: Store; camera: Camera }): JSX.Element {
  const words = texts();
  const current = store.level.value;
  const used = new Set(store.instructions.value.map(({ level }) => level));
  const levels = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = levels.current;
    const button = list?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (list && button) list.scrollTop = button.offsetTop - (list.clientHeight - button.offsetHeight) / 2;
  }, [current]);
  return (
    <>
      <h2 class="level-sign" data-covers>
        {store.map.levelName(current)}
      </h2>
      <div ref={levels} class="stack levels" role="group" aria-label={words.level} data-covers>
        {levelsOf(store).map(({ id, ordinal }) => {
          const name = store.map.levelName(id);
          const short = name.replace(/^(Level|Ebene|Niveau) |层$/, '');
          return (
            <button
              key={id}
              class={used.has(id) ? 'used' : undefined}
              aria-label={used.has(id) ? words.onTheRoute(name) : name}
              title={name}
              aria-pressed={id === current}
              onClick={() => store.showLevel(id)}
            >
              {short.length <= 4 ? short : ordinal}
            </button>
          );
        })}
      </div>
      <div class="stack zoom" data-covers>
        <button aria-label={words.zoomIn} onClick={() => camera.zoomBy(ZOOM_STEP)}>
          <Plus size={19} />
        </button>
        <button aria-label={words.zoomOut} onClick={() => camera.zoomBy(1 / ZOOM_STEP)}>
          <Minus size={19} />
        </button>
        <button aria-label={words.wholeRoute} onClick={() => store.showLevel(current)}>
          <Maximize size={17} />
        </button>
      </div>
    </>
  );
}

/** The colours' meanings, and the map's credit. */
export function MapKey({ store }: { store: Store }): JSX.Element {
  const current = store.level.value;
  const { attribution } = store.opened.venue;
  const legend = useMemo(() => store.map.legend([current]), [current]);
  return (
    <footer class="map-key">
      <ul aria-label={texts().colours}>
        {legend.map(({ name, colour }) => (
          <li key={name} style={{ '--swatch': colour }}>
            {capital(kind(name))}
          </li>
        ))}
      </ul>
      {attribution && <p>{attribution}</p>}
    </footer>
  );
}
