import { Accessibility, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { duration, timeSeenFrom } from '../language/wording.js';
import { site } from '../site/page.js';
import type { Draft } from '../trip/draft.js';
import { nameOfId } from '../state/names.js';
import type { Store } from '../state/store.js';
import { tools } from '../state/tools.js';
import { Deadline } from './deadline.js';
import { Ends } from './ends.js';
import { Errands } from './errands.js';
import { Switch } from './switch.js';

/** Conditions with no control of their own, which a link or a piece of advice can set. */
function OtherConditions({ store }: { store: Store }): JSX.Element | null {
  const { condition, comma, otherConditions, remove } = texts();
  const {
    departAt,
    ordered,
    avoid,
    closed,
    walkingSpeed,
    minRelevance,
    waits = {},
    timeWeight,
  } = store.draft.value;
  const queues = Object.entries(waits).map(([id, seconds]) => `${nameOfId(store, id)} ${duration(seconds)}`);
  const values: Record<keyof typeof condition & keyof Draft, string | boolean | undefined> = {
    departAt: site && departAt && timeSeenFrom(store.timing.clock.read(Date.now()), departAt),
    ordered: site && ordered,
    avoid: avoid?.map(kind).join(comma),
    closed: closed?.map((id) => nameOfId(store, id)).join(comma),
    waits: queues.join(comma),
    timeWeight: timeWeight?.toString(),
    walkingSpeed: walkingSpeed !== undefined && `${walkingSpeed} m/s`,
    minRelevance: minRelevance !== undefined && `${Math.round(100 * minRelevance)}%`,
  };
  const fields = (Object.keys(values) as (keyof typeof values)[]).filter((field) => values[field]);
  if (!fields.length) return null;
  return (
    <ul class="chips" aria-label={otherConditions}>
      {fields.map((field) => {
        const label = condition[field] + (values[field] === true ? '' : `: ${values[field]}`);
        return (
          <li key={field} class="chip plain">
            <span class="chip-label">{label}</span>
            <button aria-label={remove(label)} onClick={() => store.change({ [field]: null })}>
              <X size={15} />
            </button>
          </li>
        );
      })}
    </ul>
  );
}

export function TripForm({ store }: { store: Store }): JSX.Element {
  const { stepFree, closedNow, comma } = texts();
  const Limit = tools.value?.Tuning ?? Deadline;
  const shut = new Set(store.live.value?.closed.map((id) => nameOfId(store, id)));
  return (
    <>
      <Errands store={store} />
      <Ends store={store} />
      <div>
        <Limit store={store} />
        <Switch
          icon={Accessibility}
          label={stepFree}
          on={!!store.draft.value.stepFree}
          onChange={(on) => store.change({ stepFree: on || null })}
        />
      </div>
      <OtherConditions store={store} />
      {shut.size > 0 && <p class="aside">{closedNow([...shut].join(comma))}</p>}
    </>
  );
}
