import { useSignal } from '@preact/signals';
import { Share2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { texts } from '../language/language.js';
import { site } from '../site/page.js';
import { qrCode } from '../site/qr-code.js';
import { linkTo } from '../state/address.js';
import type { Store } from '../state/store.js';

function Code({ link }: { link: string }): JSX.Element {
  const code = useMemo(() => qrCode(link), [link]);
  if (!code) return <p class="aside">{texts().tooLongForCode}</p>;
  return (
    <svg class="code" role="img" aria-label={texts().qrCode} viewBox={`0 0 ${code.size} ${code.size}`}>
      <path d={code.path} />
    </svg>
  );
}

function ShareDialog({ link, onClose }: { link: string; onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const box = useRef<HTMLInputElement>(null);
  const isCopied = useSignal(false);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const words = texts();
  // Over plain HTTP there is no clipboard, and the link is left selected.
  const copy = async (): Promise<void> => {
    box.current?.select();
    await navigator.clipboard.writeText(link);
    isCopied.value = true;
  };
  return (
    <dialog ref={dialog} class="share" aria-labelledby="share-title" onClose={onClose}>
      <div class="panel-head">
        <h2 id="share-title">{words.shareTitle}</h2>
        <button class="icon-button" aria-label={words.close} onClick={() => dialog.current?.close()}>
          <X size={18} />
        </button>
      </div>
      <Code link={link} />
      <input ref={box} readOnly aria-label={words.link} value={link} />
      <div class="share-buttons">
        <button
          class="button"
          aria-live="polite"
          onClick={() => void copy().catch(() => box.current?.focus())}
        >
          {isCopied.value ? words.copied : words.copy}
        </button>
        {'share' in navigator && (
          // A share that is called off is no error.
          <button class="button" onClick={() => void navigator.share({ url: link }).catch(() => undefined)}>
            {words.send}
          </button>
        )}
      </div>
    </dialog>
  );
}

/** Only on a site: the playground's venue may be a file that no other device has. */
export function ShareButton({ store }: { store: Store }): JSX.Element | null {
  const isOpen = useSignal(false);
  if (!site) return null;
  return (
    <>
      <button
        class="button"
        aria-label={texts().share}
        title={texts().share}
        onClick={() => (isOpen.value = true)}
      >
        <Share2 size={18} />
      </button>
      {isOpen.value && <ShareDialog link={linkTo(store)} onClose={() => (isOpen.value = false)} />}
    </>
  );
}

/** A kiosk's way to start a trip. */
export function Handover({ store }: { store: Store }): JSX.Element {
  return (
    <div class="handover">
      <Code link={linkTo(store)} />
      <p>{texts().takeAlong}</p>
    </div>
  );
}
