import { effect } from '@preact/signals';
import { site } from '../site/page.js';
import type { Store } from './store.js';
import { readDraft, writeDraft } from '../trip/url.js';

/** Browsers limit how often the address may change, and a drag changes the draft many times a second. */
const DELAY_MS = 200;

function paramsOf(store: Store, kept: readonly string[]): URLSearchParams {
  const others = [...new URLSearchParams(location.search)].filter(([name]) => kept.includes(name));
  const walked = store.progress.value?.search;
  if (walked !== undefined)
    return new URLSearchParams([...others, ...writeDraft(readDraft(new URLSearchParams(walked)))]);
  const params = new URLSearchParams([...others, ...writeDraft(store.draft.value)]);
  if (store.chosen.value > 0) params.set('plan', String(store.chosen.value + 1));
  return params;
}

/** The page's parameters for the trip as it stands. */
export function addressOf(store: Store): URLSearchParams {
  return paramsOf(store, ['venue', 'lang']);
}

/** A link for another device, which has a language of its own. */
export function linkTo(store: Store): string {
  const url = new URL(site?.baseUrl ?? location.pathname, location.href);
  url.search = String(paramsOf(store, ['venue']));
  return url.href;
}

export function setAddress(params: URLSearchParams): void {
  history.replaceState(history.state, '', String(params) ? `?${params}` : location.pathname);
}

/** Keeps the trip in the address, and lets Back lead from the plans to the form, until the returned function is called. */
export function mirrorInAddress(store: Store): () => void {
  const stopWriting = effect(() => {
    const params = addressOf(store);
    const timer = setTimeout(() => setAddress(params), DELAY_MS);
    return () => clearTimeout(timer);
  });
  let shown = store.panel.value;
  const stopPushing = effect(() => {
    const panel = store.panel.value;
    if (panel !== shown && panel === 'plans' && history.state !== 'plans') history.pushState('plans', '');
    else if (panel === 'trip' && history.state === 'plans') history.back();
    shown = panel;
  });
  const moved = (): void => {
    store.panel.value = history.state === 'plans' ? 'plans' : 'trip';
    setAddress(addressOf(store));
  };
  addEventListener('popstate', moved);
  return () => {
    stopWriting();
    stopPushing();
    removeEventListener('popstate', moved);
  };
}
