import { ChevronLeft, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { texts } from '../language/language.js';
import type { Walker } from '../walk/walker.js';

/** Above the form, after a walk was left. */
export function WayBack({ walker }: { walker: Walker }): JSX.Element | null {
  if (!walker.canGoBack.value) return null;
  return (
    <aside class="notice way-back">
      <div>
        <button class="text-button" onClick={() => void walker.goBack()}>
          <ChevronLeft size={18} /> {texts().backToTrip}
        </button>
      </div>
      <button
        class="icon-button"
        aria-label={texts().dismiss}
        onClick={() => (walker.canGoBack.value = false)}
      >
        <X size={18} />
      </button>
    </aside>
  );
}
