import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { texts } from '../language/language.js';
import type { Store } from '../state/store.js';

/** The parts of the last sentence that the trip leaves out. A mistyped word can be put right with a tap. */
export function Unread({ store }: { store: Store }): JSX.Element {
  const words = texts();
  const parts = store.unread.value;
  return (
    <div class="unread" role="status">
      {parts.map((part) => {
        const dismiss = (): void => void (store.unread.value = parts.filter((other) => other !== part));
        const [correction] = (part.reason === 'unknown' && part.suggestions) || [];
        return (
          <p key={part.start}>
            <span>{words.unread[part.reason](words.quoted(part.text))}</span>
            {correction && (
              <button
                class="correction"
                onClick={() => {
                  dismiss();
                  store.addErrand(correction);
                }}
              >
                {words.quoted(correction)}?
              </button>
            )}
            <button aria-label={`${words.dismiss}: ${part.text}`} onClick={dismiss}>
              <X size={15} />
            </button>
          </p>
        );
      })}
    </div>
  );
}
