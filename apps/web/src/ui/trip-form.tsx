import { Accessibility, Clock, Layers, ListOrdered, Minus, Plus, X, type LucideIcon } from 'lucide-preact';
import type { Query } from '@tikrq/planner';
import type { JSX } from 'preact';
import type { Store } from '../state/store.js';
import { duration, wallClock } from '../state/wording.js';
import { Slider, Switch } from './controls.js';
import { Ends } from './ends.js';
import { Errands } from './errands.js';

/** The slider's last notch but one, in minutes. The last is "no limit". */
const LONGEST = 120;
const MOST_PLANS = 10;

function Departure({ store }: { store: Store }): JSX.Element {
  const { departAt } = store.query.value;
  const now = (): string => wallClock(new Date(), store.opened.venue.timeZone);
  return (
    <>
      <Switch
        icon={Clock}
        label="Mind opening hours"
        on={!!departAt}
        onChange={(on) => store.change({ departAt: on ? now() : null })}
      />
      {departAt && (
        <label class="departure">
          Leave at
          <input
            type="datetime-local"
            max="9999-12-31T23:59"
            value={departAt}
            onChange={({ currentTarget: { value } }) => value && store.change({ departAt: value })}
          />
        </label>
      )}
    </>
  );
}

/** Conditions with no control of their own, which a link or a piece of advice can set. */
function OtherConditions({ store }: { store: Store }): JSX.Element | null {
  const { avoid, closed, walkingSpeed, minRelevance, waits = {}, timeWeight } = store.query.value;
  const live = Object.entries(waits).map(([id, seconds]) => `${id} ${duration(seconds)}`);
  const all: [keyof Query, string | false][] = [
    ['avoid', !!avoid?.length && `Avoid: ${avoid.join(', ')}`],
    ['closed', !!closed?.length && `Closed: ${closed.join(', ')}`],
    ['waits', live.length > 0 && `Waits: ${live.join(', ')}`],
    ['timeWeight', !!timeWeight && `An hour costs ${timeWeight}`],
    ['walkingSpeed', walkingSpeed !== undefined && `Walking at ${walkingSpeed} m/s`],
    ['minRelevance', minRelevance !== undefined && `Least match: ${Math.round(100 * minRelevance)}%`],
  ];
  const set = all.filter(([, label]) => label);
  if (!set.length) return null;
  return (
    <ul class="chips" aria-label="Other conditions">
      {set.map(([field, label]) => (
        <li key={field} class="chip plain">
          <span>{label}</span>
          <button aria-label={`Remove ${label}`} onClick={() => store.change({ [field]: null })}>
            <X size={15} />
          </button>
        </li>
      ))}
    </ul>
  );
}

export function TripForm({ store }: { store: Store }): JSX.Element {
  const { timeLimit, alpha = 0.5, k = 3, ordered, stepFree } = store.query.value;
  const stepper = (Icon: LucideIcon, label: string, to: number): JSX.Element => {
    const allowed = to >= 1 && (to <= MOST_PLANS || to < k);
    return (
      <button
        class="icon-button"
        aria-label={label}
        aria-disabled={!allowed}
        onClick={() => allowed && store.change({ k: to })}
      >
        <Icon size={16} />
      </button>
    );
  };
  return (
    <>
      <Ends store={store} />
      <Errands store={store} />
      <Slider
        id="time"
        label="Time you have"
        range={[1, LONGEST + 1, 1]}
        value={timeLimit === undefined ? LONGEST + 1 : Math.min(LONGEST, Math.round(timeLimit / 60))}
        text={timeLimit === undefined ? 'No limit' : duration(timeLimit)}
        ends={['1 min', 'No limit']}
        onChange={(minutes) => store.change({ timeLimit: minutes > LONGEST ? null : minutes * 60 })}
      />
      <Slider
        id="alpha"
        label="What matters more"
        range={[0, 1, 0.1]}
        value={alpha}
        text={alpha === 0.5 ? 'Both' : alpha < 0.5 ? 'Match' : 'Price'}
        ends={['Best match', 'Cheapest']}
        onChange={(value) => store.change({ alpha: value })}
      />
      <div class="switches">
        <Switch
          icon={ListOrdered}
          label="Keep my order"
          on={!!ordered}
          onChange={(on) => store.change({ ordered: on || null })}
        />
        <Switch
          icon={Accessibility}
          label="Step-free"
          on={!!stepFree}
          onChange={(on) => store.change({ stepFree: on || null })}
        />
        <Departure store={store} />
        <div class="stepper" role="group" aria-label="Plans to show">
          <Layers size={19} />
          <span>Plans to show</span>
          {stepper(Minus, 'Fewer plans', k - 1)}
          <b>{k}</b>
          {stepper(Plus, 'More plans', k + 1)}
        </div>
      </div>
      <OtherConditions store={store} />
    </>
  );
}
