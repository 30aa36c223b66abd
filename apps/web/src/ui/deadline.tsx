import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { texts } from '../language/language.js';
import { duration, timeOf } from '../language/wording.js';
import type { Store } from '../state/store.js';

const SPANS = [900, 1800, 3600];

/** When the trip must be over: in a while, or at a time of day. */
export function Deadline({ store }: { store: Store }): JSX.Element {
  const pressed = useSignal<{ span: number; by: string } | undefined>(undefined);
  const words = texts();
  const { timing } = store;
  const draft = store.draft.value;
  const { by } = draft;
  const left = store.planned.value.asked.timeLimit;
  const allow = (span: number): void => {
    pressed.value = { span, by: timing.after(draft, span, Date.now()) };
    store.change({ by: pressed.value.by });
  };
  return (
    <div class="field deadline" role="group" aria-labelledby="by-when">
      <label id="by-when" class="heading" for="by">
        {words.byWhen}
      </label>
      <small>{by && left !== undefined && words.left(duration(left))}</small>
      <input
        id="by"
        type="time"
        value={by ? timeOf(by) : ''}
        onChange={({ currentTarget: { value } }) =>
          store.change({ by: value ? timing.clock.next(value, timing.departure(draft, Date.now())) : null })
        }
      />
      <div class="choices">
        <button aria-pressed={!by} onClick={() => store.change({ by: null })}>
          {words.noRush}
        </button>
        {SPANS.map((span) => (
          <button
            key={span}
            aria-pressed={pressed.value?.span === span && pressed.value.by === by}
            onClick={() => allow(span)}
          >
            {duration(span)}
          </button>
        ))}
      </div>
    </div>
  );
}
