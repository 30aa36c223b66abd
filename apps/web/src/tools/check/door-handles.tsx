import { useSignal } from '@preact/signals';
import type { MapView } from '@tikrq/directions';
import { straight, type Door, type Point } from '@tikrq/indoor-graph';
import type { JSX } from 'preact';
import { ARROWS } from '../../map/camera.js';
import { toScreen, toVenue } from '../../map/framing.js';
import type { DoorEditor } from './door-editor.js';

/** Metres that an arrow key moves a door, and pixels from which a press is a drag. */
const NUDGE = 0.5;
const DRAG = 4;

interface Props {
  editor: DoorEditor;
  view: MapView;
}

function Handle({ editor, view, door }: Props & { door: Door }): JSX.Element {
  const dragged = useSignal<Point | undefined>(undefined);
  const home = toScreen(view, [door.x, door.y]);
  const [left, top] = dragged.value ?? home;
  const { id, properties: { inferred, fixed } = {} } = door;
  const drop = async (): Promise<void> => {
    const pixel = dragged.value;
    if (pixel && straight(pixel, home) > DRAG) await editor.move(id, () => toVenue(view, pixel));
    dragged.value = undefined;
  };
  return (
    <button
      class="door-handle"
      data-origin={fixed ? 'fixed' : inferred ? 'inferred' : 'mapped'}
      style={{ left, top }}
      aria-label={`Door: ${editor.describe(door)}`}
      aria-pressed={editor.selected.value === id}
      title={editor.describe(door)}
      onFocus={() => (editor.selected.value = id)}
      onPointerDown={({ currentTarget, pointerId }) => {
        editor.selected.value = id;
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const box = currentTarget.offsetParent?.getBoundingClientRect();
        if (box && currentTarget.hasPointerCapture(pointerId))
          dragged.value = [clientX - box.left, clientY - box.top];
      }}
      onPointerUp={() => void drop()}
      onPointerCancel={() => (dragged.value = undefined)}
      onKeyDown={(event) => {
        const way = ARROWS.get(event.key);
        if (way) void editor.move(id, ([x, y]) => [x + way[0] * NUDGE, y - way[1] * NUDGE]);
        else if (event.key === 'Delete' || event.key === 'Backspace') void editor.remove(id);
        else return;
        event.preventDefault();
      }}
    />
  );
}

/** The doors in view, to be dragged; or, while one is being added, the whole map as its target. */
export function DoorHandles({ editor, view }: Props): JSX.Element {
  if (editor.mode.value === 'adding') {
    const add = ({ detail, offsetX, offsetY }: MouseEvent): void => {
      // A click from the keyboard has no position.
      void editor.add(
        view.level,
        toVenue(view, detail ? [offsetX, offsetY] : [view.width / 2, view.height / 2]),
      );
      editor.mode.value = 'editing';
    };
    return (
      <button
        class="door-target"
        aria-label="Put the door here: where you click, or in the middle of the map"
        onClick={add}
      />
    );
  }
  const shown = editor.doors.value.filter(({ level, x, y }) => {
    const [left, top] = toScreen(view, [x, y]);
    return level === view.level && left >= 0 && top >= 0 && left <= view.width && top <= view.height;
  });
  return (
    <>
      {shown.map((door) => (
        <Handle key={door.id} editor={editor} view={view} door={door} />
      ))}
    </>
  );
}
