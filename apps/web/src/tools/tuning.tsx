import { Clock, Layers, ListOrdered, Minus, Plus, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { duration } from '../language/wording.js';
import type { Store } from '../state/store.js';
import { Switch } from '../ui/switch.js';
import { Slider } from './slider.js';

/** The slider's last notch but one, in minutes. The last is "no limit". */
const LONGEST = 120;
const MOST_PLANS = 10;

function Departure({ store }: { store: Store }): JSX.Element {
  const { departAt } = store.draft.value;
  const now = (): string => store.timing.clock.read(Date.now()).slice(0, 16);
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

/** The query’s knobs, for those who try the planner out. */
export function Tuning({ store }: { store: Store }): JSX.Element {
  const { timeLimit, alpha = 0.5, k = 3, ordered } = store.timing.asked(store.draft.value, Date.now());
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
    <div class="tuning" lang="en">
      <Slider
        id="time"
        label="Time you have"
        range={[1, LONGEST + 1, 1]}
        value={timeLimit === undefined ? LONGEST + 1 : Math.min(LONGEST, Math.round(timeLimit / 60))}
        text={timeLimit === undefined ? 'No limit' : duration(timeLimit)}
        ends={['1 min', 'No limit']}
        onChange={(minutes) => store.change({ by: null, timeLimit: minutes > LONGEST ? null : minutes * 60 })}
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
        <Departure store={store} />
        <div class="setting" role="group" aria-label="Plans to show">
          <Layers size={19} />
          <span>Plans to show</span>
          {stepper(Minus, 'Fewer plans', k - 1)}
          <b>{k}</b>
          {stepper(Plus, 'More plans', k + 1)}
        </div>
      </div>
    </div>
  );
}
