import type { Report } from '@tikrq/following';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { walkTexts } from '../language/walk/index.js';
import { capital } from '../language/wording.js';
import { errandNote } from '../walk/sentences.js';
import type { WalkProps } from './walk-alerts.js';

/** The errands of a walk, each with a tick, and with its shop or the reason why it is left out. */
export function ErrandList({ store, walker, progress }: WalkProps): JSX.Element {
  const words = texts();
  return (
    <ul class="errand-list" aria-label={words.errands}>
      {progress.errands.map((errand, index) => {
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
                <b>{capital(kind(word))}</b> <small>{errandNote(store, progress, errand)}</small>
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
