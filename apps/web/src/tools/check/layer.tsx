import type { MapView } from '@tikrq/directions';
import type { JSX } from 'preact';
import { toScreen } from '../../map/framing.js';
import type { Store } from '../../state/store.js';
import { DoorEditor } from './door-editor.js';
import { DoorHandles } from './door-handles.js';
import { findings, showFindings, showInferred } from './shown.js';

/** Inferred doors and the check's findings over the map, or every door while they are edited. */
export function Layer({ store, view }: { store: Store; view: MapView }): JSX.Element {
  const editor = DoorEditor.of(store);
  const isEditing = editor.mode.value !== 'off';
  const doors =
    showInferred.value && !isEditing ? editor.doors.value.filter((door) => door.properties?.inferred) : [];
  const found = (showFindings.value && findings.value) || [];
  const placed = <T extends { level?: string; x?: number; y?: number }>(
    items: readonly T[],
    draw: (item: T) => JSX.Element,
  ): JSX.Element[] =>
    items.flatMap((item, i) => {
      if (item.level !== view.level || item.x === undefined || item.y === undefined) return [];
      const [x, y] = toScreen(view, [item.x, item.y]);
      if (x < 0 || y < 0 || x > view.width || y > view.height) return [];
      return [
        <g key={i} transform={`translate(${x} ${y})`}>
          {draw(item)}
        </g>,
      ];
    });
  return (
    <>
      <svg class="check-layer" aria-hidden="true">
        <g>
          {placed(doors, () => (
            <path class="inferred" d="M0-4.5 4.5 0 0 4.5-4.5 0Z" />
          ))}
        </g>
        <g>
          {placed(found, ({ severity }) => (
            <g class={`finding ${severity}`}>
              <circle r="9" />
              <path d="M0-4.5v5M0 4.2v.1" />
            </g>
          ))}
        </g>
      </svg>
      {isEditing && <DoorHandles editor={editor} view={view} />}
    </>
  );
}
