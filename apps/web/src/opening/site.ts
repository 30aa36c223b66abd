import { computed, effect } from '@preact/signals';
import { engine } from '../engine/client.js';
import { resetWhenIdle } from '../site/kiosk.js';
import { latestLive, refreshLive } from '../site/live-feed.js';
import { SITE_FILES, type SiteSettings } from '../site/settings.js';
import { notices } from '../state/notice.js';
import { chooseLanguage, current, show, whileOpening } from './opening.js';

/** How long the first plan waits for the live file. */
const PATIENCE_MS = 1000;
const REFRESH_MS = 60_000;
/** After so long the first load is over, even if nothing has been planned. */
const FIRST_LOAD_MS = 10_000;

/** Plans again with the clock and the live file as they are now. */
async function refresh(coming?: Promise<unknown>): Promise<void> {
  if (!current.value || document.hidden) return;
  const { store, walker } = current.value;
  await (coming ?? refreshLive(store.opened.venue));
  store.live.value = latestLive(store.opened.venue);
  if (current.value.store === store) await (store.progress.value ? walker.update() : store.replan());
}

/** Opens the site's venue with the trip in its address. Called again, it takes a new venue file if there is one. */
export async function openSite({ name }: SiteSettings): Promise<void> {
  const params = new URLSearchParams(location.search);
  const earlier = current.value?.store;
  notices.value = [];
  chooseLanguage(params);
  await whileOpening(name, async () => {
    const opening = engine.openUrl(new URL(SITE_FILES.venue, location.href).href, SITE_FILES.venue);
    const opened = await (earlier ? opening.catch(() => earlier.opened) : opening);
    const coming = refreshLive(opened.venue).then(() => true);
    const hasCome = await Promise.race([coming, new Promise((give) => setTimeout(give, PATIENCE_MS))]);
    await show(opened, params, latestLive(opened.venue));
    if (!hasCome) void refresh(coming);
  });
}

/** Has the service worker fetch what the first load leaves out, as soon as there is a plan to walk. */
function keepTheRest(registration: ServiceWorkerRegistration): void {
  const tell = (): void =>
    (registration.installing ?? registration.waiting ?? registration.active)?.postMessage('keep');
  const hasPlan = computed(() => !!current.value?.store.planned.value.answer);
  effect(() => void (hasPlan.value && tell()));
  setTimeout(tell, FIRST_LOAD_MS);
}

export async function startSite(settings: SiteSettings): Promise<void> {
  await openSite(settings);
  if (current.value?.store.isKiosk)
    resetWhenIdle(new URLSearchParams(location.search), () => void openSite(settings));
  setInterval(() => void refresh(), REFRESH_MS);
  document.addEventListener('visibilitychange', () => void refresh());
  // Over plain HTTP there is none, and the page then needs the network.
  const registration = await navigator.serviceWorker?.register(SITE_FILES.serviceWorker).catch(console.warn);
  if (registration) keepTheRest(registration);
}
