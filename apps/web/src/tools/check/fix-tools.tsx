import { Download, Move, Plus, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { counted } from '../../language/english.js';
import { Switch } from '../../ui/switch.js';
import type { DoorEditor } from './door-editor.js';

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'fixes.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The switch and the buttons with which doors are corrected. */
export function FixTools({ editor }: { editor: DoorEditor }): JSX.Element {
  const [mode, fixes] = [editor.mode.value, editor.fixes.value];
  const door = editor.doors.value.find(({ id }) => id === editor.selected.value);
  const hint =
    mode === 'adding'
      ? 'Click the wall that the door is in.'
      : door
        ? `${editor.describe(door)}. Drag it, or use the arrow keys.`
        : 'Drag a door along its wall, or pick one to remove it.';
  return (
    <div class="fix-tools">
      <div class="switches check">
        <Switch
          icon={Move}
          label="Edit doors"
          on={mode !== 'off'}
          onChange={(on) => (editor.mode.value = on ? 'editing' : 'off')}
        />
      </div>
      {mode !== 'off' && (
        <>
          <p role="status" class={editor.refusal.value ? 'refused' : undefined}>
            {editor.refusal.value ? `Not done. ${editor.refusal.value}` : hint}
          </p>
          <div class="fix-buttons">
            <button
              class="button"
              aria-pressed={mode === 'adding'}
              onClick={() => (editor.mode.value = mode === 'adding' ? 'editing' : 'adding')}
            >
              <Plus size={16} /> Add a door
            </button>
            <button class="button" disabled={!door} onClick={() => door && void editor.remove(door.id)}>
              <Trash2 size={16} /> Remove
            </button>
            <button class="button" disabled={!fixes.length} onClick={() => void editor.undo()}>
              <Undo2 size={16} /> Undo
            </button>
          </div>
        </>
      )}
      {fixes.length > 0 && (
        <>
          <button class="button" onClick={() => download(editor.file)}>
            <Download size={16} /> Download the fixes
          </button>
          <p>
            {counted(fixes.length, 'change')}. To keep them, import with <code>--fixes fixes.json</code>.
          </p>
        </>
      )}
    </div>
  );
}
