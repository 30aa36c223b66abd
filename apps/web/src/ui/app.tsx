import { useSignal } from '@preact/signals';
import { FolderOpen, ScanSearch, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { busy, notice, openDrop, openFiles, store } from '../state/opening.js';
import { Workspace } from './workspace.js';

function Header(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const current = store.value;
  return (
    <header class="bar">
      <img src="./icon.svg" alt="" width="36" height="36" />
      <div class="bar-title">
        <h1>{current?.opened.venue.name || 'tikrq'}</h1>
        <p>Your errands, in the time you have</p>
      </div>
      {current && (
        <button
          class="bar-button"
          aria-pressed={current.checking.value}
          onClick={() => (current.checking.value = !current.checking.value)}
        >
          <ScanSearch size={18} />
          <span>Check the map</span>
        </button>
      )}
      <button
        class="bar-button"
        title="A tikrq venue, GeoJSON, IMDF or OpenStreetMap file. You can also drop it on the page."
        onClick={() => picker.current?.click()}
      >
        <FolderOpen size={18} />
        <span>Open a map</span>
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget: input }) => {
          void openFiles([...(input.files ?? [])]);
          input.value = '';
        }}
      />
    </header>
  );
}

export function App(): JSX.Element {
  const dropping = useSignal(false);
  const current = store.value;
  useEffect(() => {
    if (current) document.title = `${current.opened.venue.name} · tikrq`;
    return current?.mirrorInAddress();
  }, [current]);

  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  return (
    <div
      class="app"
      onDragOver={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        dropping.value = true;
      }}
      onDragLeave={(event) => (dropping.value &&= event.relatedTarget !== null)}
      onDrop={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        dropping.value = false;
        if (event.dataTransfer) openDrop(event.dataTransfer);
      }}
    >
      <Header />
      {notice.value && (
        <div class="notice" role="alert">
          <TriangleAlert size={20} />
          <p>{notice.value}</p>
          <button class="icon-button" aria-label="Dismiss" onClick={() => (notice.value = undefined)}>
            <X size={18} />
          </button>
        </div>
      )}
      {current && <Workspace key={current} store={current} />}
      {dropping.value && (
        <div class="veil drop">
          <p>Drop a venue, GeoJSON, IMDF or OpenStreetMap</p>
          <small>It stays on this device.</small>
        </div>
      )}
      {busy.value && (
        <div class="veil" role="status">
          <span class="spinner" />
          <p>Opening {busy.value}…</p>
        </div>
      )}
    </div>
  );
}
