import { useSignal } from '@preact/signals';
import { wordOf } from '@tikrq/variants';
import { ChevronDown, ChevronLeft, Search, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { engine } from '../engine/client.js';
import { kind, texts } from '../language/language.js';
import { errandLabel } from '../language/wording.js';
import { withWord } from '../trip/draft.js';
import { leftOut } from '../state/names.js';
import type { Store } from '../state/store.js';
import { Combobox, type Option } from './combobox.js';
import { ErrandOptions } from './errand-options.js';
import { Needs } from './needs.js';
import { Unread } from './unread.js';

const MOST_OPTIONS = 8;

/** Needs first, then shops by name. Each kind keeps some room when the other could fill the list. */
async function search(typed: string): Promise<Option[]> {
  const { needs, places } = await engine.search(typed, MOST_OPTIONS);
  const taken = needs.map(({ word }) => word.toLowerCase());
  const shops = new Map(
    places.flatMap(({ name, category }) =>
      typed && name && !taken.includes(name.toLowerCase())
        ? [[name, { value: name, label: name, detail: category && kind(category) }]]
        : [],
    ),
  );
  const kinds = needs
    .slice(0, Math.max(MOST_OPTIONS / 2, MOST_OPTIONS - shops.size))
    .map(({ word, count }) => ({ value: word, label: kind(word), detail: texts().places(count) }));
  return [...kinds, ...shops.values()].slice(0, MOST_OPTIONS);
}

/** A chip for each errand, which opens its options. */
function Chips({ store }: { store: Store }): JSX.Element | null {
  const opened = useSignal(-1);
  const words = texts();
  const { keywords, ordered } = store.draft.value;
  if (!keywords.length) return null;
  const rearrange = (others: typeof keywords): void => {
    opened.value = -1;
    store.change({ keywords: others });
  };
  return (
    <>
      <ul class="chips" aria-label={words.errands}>
        {keywords.map((keyword, i) => (
          <li key={i} class="chip">
            {ordered && i > 0 && (
              <button
                aria-label={words.doEarlier(kind(wordOf(keyword)))}
                onClick={() => rearrange(keywords.with(i, keywords[i - 1]).with(i - 1, keyword))}
              >
                <ChevronLeft size={15} />
              </button>
            )}
            <button
              class="chip-label"
              title={words.optionsFor(kind(wordOf(keyword)))}
              aria-expanded={opened.value === i}
              onClick={() => (opened.value = opened.value === i ? -1 : i)}
            >
              {ordered && `${i + 1}. `}
              {[errandLabel(keywords, i), leftOut(store, keyword)].filter(Boolean).join(words.comma)}
              <ChevronDown size={15} />
            </button>
            <button
              aria-label={words.remove(kind(wordOf(keyword)))}
              onClick={({ detail: clicks }) => {
                rearrange(withWord(keywords, i));
                // A keyboard goes on to the next errand; a finger does not want the keyboard.
                if (!clicks) document.getElementById('errand')?.focus();
              }}
            >
              <X size={15} />
            </button>
          </li>
        ))}
      </ul>
      {keywords[opened.value] !== undefined && <ErrandOptions store={store} index={opened.value} />}
    </>
  );
}

/** Buttons for common needs, a box for any other, and the errands so far. */
export function Errands({ store }: { store: Store }): JSX.Element {
  return (
    <div class="field">
      <h2 class="question" tabIndex={-1} data-lands-focus>
        <label for="errand">{texts().whatDoYouNeed}</label>
      </h2>
      <Needs store={store} />
      <div class="adder">
        <Search size={18} />
        <Combobox
          id="errand"
          shown=""
          placeholder={texts().addErrand}
          search={search}
          onPick={(text) => void store.say(text)}
          freeText
        />
      </div>
      <Unread store={store} />
      <Chips store={store} />
    </div>
  );
}
