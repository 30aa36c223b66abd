import { keepsNumbers } from '@tikrq/keywords';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { texts } from '../language/language.js';

export interface Option {
  value: string;
  label: string;
  detail?: string;
}

/** The longest sentence that is read. */
const MOST_TYPED = 2000;

const isTooLong = (text = ''): boolean => text.trim().length > MOST_TYPED;

interface Props {
  id: string;
  /** What the box shows while nothing is being typed. */
  shown: string;
  placeholder: string;
  search: (typed: string) => Promise<Option[]>;
  onPick: (value: string) => void;
  /** The text counts as typed, and not as its first option. */
  freeText?: boolean;
}

/** The text's number may be the start of another place's, which is offered but never taken unasked. */
function firstFor(text: string, [first]: readonly Option[]): Option | undefined {
  return first && (first.value === text || keepsNumbers(text, first.label)) ? first : undefined;
}

/** A text box with a list of options, after the ARIA combobox pattern. */
export function Combobox({ id, shown, placeholder, search, onPick, freeText }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const [open, setOpen] = useState(false);
  const [options, setOptions] = useState<Option[]>();
  const [active, setActive] = useState(-1);
  const list = useRef<HTMLUListElement>(null);
  const asked = useRef(0);
  const pending = useRef<Promise<Option[]>>();
  useEffect(() => list.current?.children[active]?.scrollIntoView({ block: 'nearest' }), [active]);
  useEffect(() => setTyped(undefined), [shown]);

  async function offer(text: string): Promise<void> {
    const turn = ++asked.current;
    setOpen(true);
    setActive(-1);
    const found = await (pending.current = isTooLong(text) ? Promise.resolve([]) : search(text));
    if (turn !== asked.current) return;
    pending.current = undefined;
    setOptions(found);
    if (text && !freeText && firstFor(text, found)) setActive(0);
  }

  function close(): void {
    asked.current++;
    pending.current = undefined;
    setOpen(false);
    setTyped(undefined);
    setOptions(undefined);
    setActive(-1);
  }

  function pick(value: string): void {
    onPick(value);
    close();
  }

  /** Takes what is typed or marked. Text that is too long or names no place stays in the box, to be mended. */
  async function commit(): Promise<void> {
    const text = typed?.trim();
    const marked = options?.[active];
    if (marked) return pick(marked.value);
    if (!text) return close();
    if (isTooLong(text)) return;
    // This can come before the worker's answer to the last letter.
    const turn = asked.current;
    const found = (await pending.current) ?? options ?? [];
    const same = found.find(({ label }) => label.toLowerCase() === text.toLowerCase());
    const value = freeText ? (same?.value ?? text) : firstFor(text, found)?.value;
    if (value) onPick(value);
    // Typing may have begun again meanwhile.
    if (value && turn === asked.current) close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Enter also ends the composing of a Chinese or Japanese word.
    if (event.isComposing) return;
    const count = options?.length ?? 0;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter') void commit();
    else if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    else if (!open) void offer('');
    else if (count)
      setActive(event.key === 'ArrowDown' ? (active + 1) % count : (active < 1 ? count : active) - 1);
    event.preventDefault();
  }

  const listed = open && !!options?.length;
  const isUnknown = !!typed && options?.length === 0;
  return (
    <div class="combobox">
      <input
        id={id}
        type="text"
        role="combobox"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="done"
        aria-autocomplete="list"
        aria-expanded={listed}
        aria-invalid={isTooLong(typed) || (isUnknown && !freeText)}
        aria-controls={`${id}-options`}
        aria-activedescendant={listed && active >= 0 ? `${id}-${active}` : undefined}
        placeholder={placeholder}
        value={typed ?? shown}
        onClick={({ currentTarget }) => {
          if (open) return;
          currentTarget.select();
          void offer(typed ?? '');
        }}
        onInput={({ currentTarget: { value } }) => {
          setTyped(value);
          void offer(value);
        }}
        onKeyDown={onKeyDown}
        onBlur={({ currentTarget }) => {
          // A switch to another window leaves the box as it is.
          if (document.activeElement === currentTarget) return;
          setOpen(false);
          void commit();
        }}
      />
      <ul
        ref={list}
        id={`${id}-options`}
        class="options"
        role="listbox"
        aria-label={texts().suggestions}
        tabIndex={-1}
        hidden={!listed}
        onMouseDown={(event) => event.preventDefault()}
      >
        {options?.map(({ value, label, detail }, i) => (
          <li
            key={i}
            id={`${id}-${i}`}
            role="option"
            aria-selected={i === active}
            onClick={() => pick(value)}
          >
            <span>{label}</span> <small>{detail}</small>
          </li>
        ))}
      </ul>
      {isUnknown && (
        <p class={open ? 'options none' : 'unknown'} role="status">
          {isTooLong(typed)
            ? texts().tooLong(MOST_TYPED)
            : freeText
              ? texts().noSuggestion
              : texts().noSuchPlace}
        </p>
      )}
    </div>
  );
}
