import { useSignal } from '@preact/signals';
import { FolderOpen, ScanSearch } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { current } from '../opening/opening.js';
import { checking } from './check/shown.js';
import { openDrop, openFiles } from './opening.js';

/** Takes files that are dropped anywhere on the page. */
function DropZone(): JSX.Element | null {
  const dropping = useSignal(false);
  useEffect(() => {
    const listener = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      act: (event: DragEvent, files: DataTransfer) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act(event, event.dataTransfer);
        },
        { signal: listener.signal },
      );
    on('dragover', () => (dropping.value = true));
    on('dragleave', ({ relatedTarget }) => (dropping.value &&= relatedTarget !== null));
    on('drop', (_, files) => {
      dropping.value = false;
      openDrop(files);
    });
    return () => listener.abort();
  }, []);
  if (!dropping.value) return null;
  return (
    <div class="veil drop">
      <p>Drop a venue, GeoJSON, IMDF or OpenStreetMap</p>
      <small>It stays on this device.</small>
    </div>
  );
}

export function Buttons(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      {current.value && (
        <button
          class="bar-button"
          lang="en"
          aria-pressed={checking.value}
          onClick={() => (checking.value = !checking.value)}
        >
          <ScanSearch size={18} />
          <span>Check the map</span>
        </button>
      )}
      <button
        class="bar-button"
        lang="en"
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
      <DropZone />
    </>
  );
}
