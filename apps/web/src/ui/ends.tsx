import { Flag, X } from 'lucide-preact';
import type { Query } from '@tikrq/planner';
import type { JSX } from 'preact';
import { engine } from '../engine/client.js';
import type { Store } from '../state/store.js';
import { Combobox, type Option } from './combobox.js';

function describe(store: Store, place: Query['target']): string {
  if (!place) return '';
  const { partitions } = store.opened.venue;
  if (typeof place === 'string') return partitions[store.graph.spaceIndex.get(place) ?? -1]?.name || place;
  if ('nearest' in place) return `The nearest: ${place.nearest}`;
  if ('anyOf' in place) return place.anyOf.map((each) => describe(store, each)).join(' or ');
  const name = 'x' in place && partitions[store.locator.find(place.level, [place.x, place.y]) ?? -1]?.name;
  return name ? `A point in ${name}` : `A point on ${store.map.levelName(place.level)}`;
}

/** The named hallway that a room opens on, which tells apart places of one name. */
function hallOf({ graph }: Store, id: string): string | undefined {
  const { partitions } = graph.venue;
  const space = graph.spaceIndex.get(id) ?? -1;
  if (partitions[space]?.kind !== 'room') return undefined;
  const beyond = graph.exits[space]
    .flatMap((door) => graph.leadsInto[door])
    .map((other) => partitions.at(other));
  return beyond.find((other) => other?.kind === 'hallway' && other.name)?.name;
}

/** Where the trip starts and ends. */
export function Ends({ store }: { store: Store }): JSX.Element {
  const { source, target } = store.query.value;
  const search = async (typed: string): Promise<Option[]> =>
    (await engine.search(typed, 50)).places.map(({ id, name, category, level }) => ({
      value: id,
      label: name ?? category ?? id,
      detail: [store.map.levelName(level), hallOf(store, id)].filter(Boolean).join(' · '),
    }));
  return (
    <div class="ends">
      <div class="end">
        <span class="pin start" />
        <label for="from">From</label>
        <Combobox
          id="from"
          shown={describe(store, source)}
          placeholder="Search, or tap the map"
          search={search}
          onPick={(id) => store.change({ source: id })}
        />
      </div>
      <div class="end">
        <span class="pin arrive">
          <Flag size={13} />
        </span>
        <label for="to">To</label>
        <Combobox
          id="to"
          shown={describe(store, target)}
          placeholder="Wherever the last errand is"
          search={search}
          onPick={(id) => store.change({ target: id })}
        />
        {target && (
          <button
            class="icon-button"
            aria-label="End at the last errand"
            onClick={() => {
              store.change({ target: null });
              document.getElementById('to')?.focus();
            }}
          >
            <X size={16} />
          </button>
        )}
      </div>
    </div>
  );
}
