import type { ErrandStatus, Report } from '@tikrq/following';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { walkTexts } from '../language/walk/index.js';
import { capital } from '../language/wording.js';
import type { Store } from '../state/store.js';
import { errandNote } from '../walk/sentences.js';
import type { Walker } from '../walk/walker.js';

interface Props {
  store: Store;
  walker: Walker;
  errands: readonly ErrandStatus[];
}

/** The errands of a walk, each with a tick, and with its shop or the reason why it is left out. */
export function ErrandList({ store, walker, errands }: Props): JSX.Element {
  const words = texts();
  return (
    <ul class="errand-list" aria-label={words.errands}>
      {errands.map((errand, index) => {
        const { word, state } = errand;
        const mark = (as: NonNullable<Report['errand']>['mark']): void =>
          void walker.update({ errand: { index, mark: as } });
        const action = state === 'planned' ? walkTexts().skip : walkTexts().addBack;
        return (
          <li key={index} data-state={state}>
            <label>
              <input
                type="checkbox"
                checked={state === 'done'}
                onChange={() => mark(state === 'done' ? 'planned' : 'done')}
              />
              <span>
                <b>{capital(kind(word))}</b> <small>{errandNote(store, errand)}</small>
              </span>
            </label>
            {state !== 'done' && (
              <button
                class="text-button"
                aria-label={`${action}: ${kind(word)}`}
                onClick={() => mark(state === 'planned' ? 'skipped' : 'planned')}
              >
                {action}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
