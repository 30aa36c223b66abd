import { signal } from '@preact/signals';
import { languageOf } from '@tikrq/directions';
import type { Live } from '@tikrq/following';
import { engine, worker } from '../engine/client.js';
import type { Opened } from '../engine/engine.js';
import type { Language } from '../language/code.js';
import { language, texts } from '../language/language.js';
import { isKioskAddress } from '../site/kiosk.js';
import { site } from '../site/page.js';
import { Walker } from '../walk/walker.js';
import { addressOf, setAddress } from '../state/address.js';
import { notices, notify } from '../state/notice.js';
import { Store } from '../state/store.js';
import { readDraft, writeDraft } from '../trip/url.js';

export const current = signal<{ store: Store; walker: Walker } | undefined>(undefined);
/** What is being opened. */
export const busy = signal<string | undefined>(undefined);

worker.addEventListener('error', () => {
  busy.value = undefined;
  notify(texts().cannotStart);
});

/** The address's language, else the browser's. */
export function chooseLanguage(params: URLSearchParams): void {
  language.value = languageOf([params.get('lang') ?? [], navigator.languages].flat());
  void engine.speak(language.value);
}

/** Shows a venue that the engine has open, with the trip of these parameters. */
export async function show(opened: Opened, params: URLSearchParams, live?: Live): Promise<void> {
  const store = new Store(opened);
  const walker = new Walker(store);
  const { draft, faults } = await engine.admit(readDraft(params), !!site, Date.now());
  const { badLink, quoted } = texts();
  notify(...faults.map(({ part, text }) => badLink[part](quoted(text))));
  const wantsKiosk = isKioskAddress(params);
  store.isKiosk = wantsKiosk && !!draft.source;
  if (wantsKiosk && !store.isKiosk) notify(badLink.other(quoted('kiosk')));
  store.live.value = live;
  store.draft.value = draft;
  if (!store.isKiosk) await walker.resume(params);
  // The playground is never empty.
  if (!site && !String(writeDraft(store.draft.value)))
    store.draft.value = opened.sample ?? (await engine.sample());
  // A link that names a plan means one of the final ones.
  await (params.has('plan') ? store.replan() : store.firstPlans());

  const { answer, instructions } = store.planned.value;
  const plan = Number(params.get('plan')) - 1;
  if (instructions[plan] && !store.progress.value) store.choose(plan);
  if (answer) store.panel.value = 'plans';
  current.value = { store, walker };
}

/** Shows a veil while a venue is opened. What goes wrong is a notice. */
export async function whileOpening(what: string, open: () => Promise<void>): Promise<boolean> {
  busy.value = what;
  try {
    await open();
    return true;
  } catch (error) {
    notify(...(site ? [texts().cannotOpen] : []), (error as Error).message);
    return false;
  } finally {
    busy.value = undefined;
  }
}

/** The same venue and trip, in another language. */
export async function switchLanguage(code: Language): Promise<void> {
  const store = current.value?.store;
  if (!store) return;
  const params = addressOf(store);
  params.set('lang', code);
  if (store.isKiosk) params.set('kiosk', '1');
  else setAddress(params);
  notices.value = [];
  chooseLanguage(params);
  await whileOpening(store.opened.venue.name, () => show(store.opened, params, store.live.value));
}
