import type { Point } from '@tikrq/indoor-graph';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { kind, texts } from '../language/language.js';
import { capital } from '../language/wording.js';
import type { Store } from '../state/store.js';
import type { Pick } from './picking.js';

const EDGE = 8;
const GAP = 14;

interface Props {
  store: Store;
  pick: Pick;
  /** Pixels. */
  at: Point;
  size: Point;
  onClose: () => void;
}

/** What is at a tapped point, and what can be done with it. */
export function PlaceCard({ store, pick: { partition, place }, at, size, onClose }: Props): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  const words = texts();
  const { name, openingHours, level } = partition;
  const category = partition.category && kind(partition.category);
  useLayoutEffect(() => {
    if (!card.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = card.current;
    const top = at[1] - GAP - height < EDGE ? at[1] + GAP : at[1] - GAP - height;
    style.left = `${Math.max(EDGE, Math.min(size[0] - width - EDGE, at[0] - width / 2))}px`;
    style.top = `${Math.max(EDGE, Math.min(size[1] - height - EDGE, top))}px`;
  });
  useLayoutEffect(() => card.current?.querySelector('button')?.focus({ preventScroll: true }), [place]);
  const action = (label: string, act?: () => void): JSX.Element => (
    <button
      class="button"
      onClick={() => {
        act?.();
        onClose();
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      <span class="picked" style={{ left: at[0], top: at[1] }} />
      <div
        ref={card}
        class="place-card"
        role="dialog"
        aria-labelledby="place-name"
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
      >
        <h2 id="place-name">{name || capital(category || words[partition.kind])}</h2>
        <p>{[name && category, store.map.levelName(level), openingHours].filter(Boolean).join(' · ')}</p>
        <div>
          {store.progress.value ? (
            action(words.close)
          ) : (
            <>
              {!store.isKiosk && action(words.startHere, () => store.change({ source: place }))}
              {name && partition.kind === 'room' && action(words.stopHere, () => store.addErrand(name))}
              {action(words.endHere, () => store.change({ target: place }))}
            </>
          )}
        </div>
      </div>
    </>
  );
}
