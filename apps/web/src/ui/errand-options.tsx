import { ArrowDownToLine, Clock, Hourglass, Timer, X } from 'lucide-preact';
import type { FullKeyword } from '@tikrq/planner';
import { fullKeyword, isLast, putLast } from '@tikrq/variants';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { capital, duration, timeOf } from '../language/wording.js';
import { site } from '../site/page.js';
import { inShort } from '../trip/draft.js';
import { leftOut } from '../state/names.js';
import type { Store } from '../state/store.js';
import { Switch } from './switch.js';

const STAYS = [5, 10, 15, 20, 30, 45, 60, 90, 120].map((minutes) => 60 * minutes);
/** Seconds from the start to the time that is offered first. */
const USUAL_LEAD = 1800;

/** The conditions of one errand. */
export function ErrandOptions({ store, index }: { store: Store; index: number }): JSX.Element {
  const words = texts();
  const { timing } = store;
  const draft = store.draft.value;
  const { keywords } = draft;
  const errand = fullKeyword(keywords[index]);
  const { word, optional, stay = 0, after, notAt, notBefore, notAfter } = errand;
  const changed = (fields: Partial<FullKeyword>): typeof keywords =>
    keywords.with(index, inShort({ ...errand, ...fields }));
  const set = (fields: Partial<FullKeyword>): void => store.change({ keywords: changed(fields) });

  const mode = notBefore !== undefined ? 'at' : notAfter !== undefined ? 'by' : 'any';
  const given = notBefore ?? notAfter ?? USUAL_LEAD;
  const time = timeOf(typeof given === 'string' ? given : timing.after(draft, given, Date.now()));
  const setTime = (newMode: string, timeOfDay: string): void => {
    if (newMode === 'any') return set({ notBefore: undefined, notAfter: undefined });
    const departAt = timing.departure(draft, Date.now());
    const reading = timing.clock.next(timeOfDay, departAt);
    const window = { notBefore: newMode === 'at' ? reading : undefined, notAfter: reading };
    // A time of day needs a departure, which on a site is always now.
    store.change({
      keywords: changed(window),
      ...(!site && { departAt: timing.clock.next(timeOf(departAt), departAt) }),
    });
  };
  return (
    <div class="errand-options" role="group" aria-label={words.optionsFor(kind(word))}>
      <Switch
        icon={Hourglass}
        label={words.ifThereIsTime}
        on={!!optional}
        onChange={(on) => set({ optional: on || undefined, priority: undefined })}
      />
      {!draft.ordered && (
        <Switch
          icon={ArrowDownToLine}
          label={words.doItLast}
          on={isLast(keywords, index)}
          onChange={(on) =>
            on ? store.change({ keywords: putLast(keywords, index) }) : set({ after: undefined })
          }
        />
      )}
      {!!after?.length && !isLast(keywords, index) && (
        <Switch
          icon={ArrowDownToLine}
          label={capital(words.chip.after(after.map(kind).join(words.comma)))}
          on
          onChange={() => set({ after: undefined })}
        />
      )}
      {!!notAt?.length && (
        <Switch
          icon={X}
          label={capital(leftOut(store, errand))}
          on
          onChange={() => set({ notAt: undefined })}
        />
      )}
      <div class="setting">
        <Timer size={19} />
        <label for="stay">{words.extraStay}</label>
        <select
          id="stay"
          value={stay}
          onChange={({ currentTarget }) => set({ stay: +currentTarget.value || undefined })}
        >
          {[...new Set([0, stay, ...STAYS])]
            .sort((a, b) => a - b)
            .map((seconds) => (
              <option key={seconds} value={seconds}>
                {seconds ? duration(seconds) : words.noStay}
              </option>
            ))}
        </select>
      </div>
      <div class="setting">
        <Clock size={19} />
        <label for="when">{words.when}</label>
        <select id="when" value={mode} onChange={({ currentTarget }) => setTime(currentTarget.value, time)}>
          <option value="any">{words.anyTime}</option>
          <option value="at">{words.atTime}</option>
          <option value="by">{words.byTime}</option>
        </select>
        {mode !== 'any' && (
          <input
            type="time"
            aria-label={words.timeOfDay}
            value={time}
            onChange={({ currentTarget: { value } }) => value && setTime(mode, value)}
          />
        )}
      </div>
    </div>
  );
}
