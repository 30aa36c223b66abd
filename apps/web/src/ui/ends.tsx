import { Flag, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { engine } from '../engine/client.js';
import { kind, texts } from '../language/language.js';
import { capital } from '../language/wording.js';
import { nameOfPlace } from '../state/names.js';
import type { Store } from '../state/store.js';
import { Combobox, type Option } from './combobox.js';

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
  const words = texts();
  const { source, target } = store.draft.value;
  const search = async (typed: string): Promise<Option[]> =>
    (await engine.search(typed, 50)).places.map(({ id, name, category, level }) => ({
      value: id,
      label: name ?? (category ? capital(kind(category)) : id),
      detail: [store.map.levelName(level), hallOf(store, id)].filter(Boolean).join(' · '),
    }));
  return (
    <div class="ends">
      <div class="end">
        <span class="pin start" />
        <label for="from">{store.isKiosk ? words.youAreHere : words.from}</label>
        {store.isKiosk ? (
          <output id="from">{nameOfPlace(store, source)}</output>
        ) : (
          <Combobox
            id="from"
            shown={nameOfPlace(store, source)}
            placeholder={words.searchOrTap}
            search={search}
            onPick={(id) => store.change({ source: id })}
          />
        )}
      </div>
      <div class="end">
        <span class="pin arrive">
          <Flag size={13} />
        </span>
        <label for="to">{words.to}</label>
        <Combobox
          id="to"
          shown={nameOfPlace(store, target)}
          placeholder={words.noTarget}
          search={search}
          onPick={(id) => store.change({ target: id })}
        />
        {target && (
          <button
            class="icon-button"
            aria-label={words.clearTarget}
            onClick={({ detail: clicks }) => {
              store.change({ target: null });
              if (!clicks) document.getElementById('to')?.focus();
            }}
          >
            <X size={16} />
          </button>
        )}
      </div>
    </div>
  );
}
