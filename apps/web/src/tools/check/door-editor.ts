import { batch, signal } from '@preact/signals';
import type { Fix } from '@tikrq/importers';
import { toLonLat, type Door, type Point } from '@tikrq/indoor-graph';
import { engine } from '../../engine/client.js';
import type { Store } from '../../state/store.js';
import { findings } from './shown.js';

type Position = NonNullable<Fix['at']>;

/** The fixes made on the page. The engine applies the whole list anew for each, as an import will. */
export class DoorEditor {
  private static readonly editors = new WeakMap<Store, DoorEditor>();

  readonly mode = signal<'off' | 'editing' | 'adding'>('off');
  readonly fixes = signal<Fix[]>([]);
  readonly doors;
  /** The id of the door that was last touched. */
  readonly selected = signal<string | undefined>(undefined);
  /** Why the last fix was not made. */
  readonly refusal = signal<string | undefined>(undefined);
  private readonly store: Store;
  private turn = Promise.resolve();

  private constructor(store: Store) {
    this.store = store;
    this.doors = signal(store.opened.venue.doors);
  }

  static of(store: Store): DoorEditor {
    const editor = this.editors.get(store) ?? new DoorEditor(store);
    this.editors.set(store, editor);
    return editor;
  }

  /** The fixes that came with the map, and the new ones: one to a line. */
  get file(): string {
    const all = [...(this.store.opened.fixes ?? []), ...this.fixes.value];
    return `[\n${all.map((fix) => `  ${JSON.stringify(fix)}`).join(',\n')}\n]\n`;
  }

  /** The names of a door's sides. */
  describe({ connects }: Door): string {
    const { spaces, spaceIndex } = this.store.graph;
    const sides = connects.map((id) => spaces[spaceIndex.get(id) ?? 0]);
    return sides
      .map((side) => side.name ?? ('category' in side && side.category ? side.category : side.kind))
      .join(' – ');
  }

  add(level: string, point: Point): Promise<void> {
    return this.edit((fixes) => [...fixes, { fix: 'add door', at: this.position(level, point) }]);
  }

  /** `to` is given the door's place when its turn comes, so that quick key presses add up. */
  move(id: string, to: (from: Point) => Point): Promise<void> {
    return this.editDoor(id, (fixes, door) => {
      const target = this.position(door.level, to([door.x, door.y]));
      const last = fixes.at(-1);
      return last?.fix === 'move door' && last.id === id
        ? fixes.with(-1, { ...last, to: target })
        : [...fixes, { fix: 'move door', ...this.subject(door), to: target }];
    });
  }

  remove(id: string): Promise<void> {
    return this.editDoor(id, (fixes, door) => [...fixes, { fix: 'remove door', ...this.subject(door) }]);
  }

  undo(): Promise<void> {
    return this.edit((fixes) => fixes.slice(0, -1));
  }

  /** Degrees where the venue has them, since the origin of its metres may move with the next import. */
  private position(level: string, [x, y]: Point): Position {
    const { origin } = this.store.opened.venue;
    if (!origin) return { level, x: +x.toFixed(2), y: +y.toFixed(2) };
    const [lon, lat] = toLonLat(origin, [x, y]).map((degrees) => +degrees.toFixed(7));
    return { level, lon, lat };
  }

  private subject(door: Door): { note: string; id: string; at: Position } {
    return { note: this.describe(door), id: door.id, at: this.position(door.level, [door.x, door.y]) };
  }

  private editDoor(id: string, change: (fixes: Fix[], door: Door) => Fix[]): Promise<void> {
    return this.edit((fixes) => {
      const door = this.doors.value.find((one) => one.id === id);
      return door ? change(fixes, door) : fixes;
    });
  }

  private edit(change: (fixes: Fix[]) => Fix[]): Promise<void> {
    const apply = async (): Promise<void> => {
      const fixes = change(this.fixes.value);
      const { venue, warnings } = await engine.fix(fixes);
      if (warnings.length) throw new Error(warnings[0].message.replace(/^.*?\. /, ''));
      batch(() => {
        this.fixes.value = fixes;
        this.doors.value = venue.doors;
        this.refusal.value = undefined;
        findings.value = undefined;
        this.store.revise(venue);
      });
    };
    return (this.turn = this.turn
      .then(apply)
      .catch((error: Error) => void (this.refusal.value = error.message)));
  }
}
