import { ChevronLeft, Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { engine } from '../engine/client.js';
import { withWord, wordOf } from '../state/query.js';
import type { Store } from '../state/store.js';
import { counted, errandLabel } from '../state/wording.js';
import { Combobox, type Option } from './combobox.js';

const MOST_OPTIONS = 8;

/** Needs first, then shops by name. Each kind keeps some room when the other could fill the list. */
async function search(typed: string): Promise<Option[]> {
  const { needs, places } = await engine.search(typed, MOST_OPTIONS);
  const taken = needs.map(({ word }) => word.toLowerCase());
  const shops = new Map(
    places.flatMap(({ name, category }) =>
      typed && name && !taken.includes(name.toLowerCase())
        ? [[name, { value: name, label: name, detail: category }]]
        : [],
    ),
  );
  const kinds = needs
    .slice(0, Math.max(MOST_OPTIONS / 2, MOST_OPTIONS - shops.size))
    .map(({ word, count }) => ({ value: word, label: word, detail: counted(count, 'place') }));
  return [...kinds, ...shops.values()].slice(0, MOST_OPTIONS);
}

/** Keyword chips, and a box that suggests more. */
export function Errands({ store }: { store: Store }): JSX.Element {
  const { keywords, ordered } = store.query.value;
  const remove = (i: number): void => {
    store.change({ keywords: withWord(keywords, i) });
  };
  const moveUp = (i: number): void => {
    store.change({ keywords: keywords.map((_, k) => keywords[k === i ? i - 1 : k === i - 1 ? i : k]) });
  };
  return (
    <div class="field">
      <label class="heading" for="errand">
        Errands on the way
      </label>
      {keywords.length > 0 && (
        <ul class="chips" aria-label="Errands">
          {keywords.map((keyword, i) => (
            <li key={i} class="chip">
              {ordered && i > 0 && (
                <button aria-label={`Do ${wordOf(keyword)} earlier`} onClick={() => moveUp(i)}>
                  <ChevronLeft size={15} />
                </button>
              )}
              <span>
                {ordered && `${i + 1}. `}
                {errandLabel(keyword)}
              </span>
              <button
                aria-label={`Remove ${wordOf(keyword)}`}
                onClick={({ detail: clicks }) => {
                  remove(i);
                  // A keyboard's focus needs somewhere to go; a finger does not want the keyboard.
                  if (!clicks) document.getElementById('errand')?.focus();
                }}
              >
                <X size={15} />
              </button>
            </li>
          ))}
        </ul>
      )}
      <div class="adder">
        <Plus size={18} />
        <Combobox
          id="errand"
          shown=""
          placeholder="Add a shop, or what you need"
          search={search}
          onPick={(word) => store.addErrand(word)}
          freeText
        />
      </div>
    </div>
  );
}
