import { engine } from '../engine/client.js';
import { notices } from '../state/notice.js';
import { chooseLanguage, current, show, whileOpening } from '../state/opening.js';
import { resetWhenIdle } from './kiosk.js';
import { fetchLive } from './live-feed.js';
import type { Live } from './live.js';
import { SITE_FILES, type SiteSettings } from './settings.js';

/** How long the first plan waits for the live file. */
const PATIENCE_MS = 1000;
const REFRESH_MS = 60_000;

/** Plans again with the clock and the live file as they are now. */
async function refresh(coming?: Promise<Live | undefined>): Promise<void> {
  if (!current.value || document.hidden) return;
  const { store, walker } = current.value;
  store.live.value = (await (coming ?? fetchLive(store.opened.venue))) ?? store.live.value;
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
    const coming = fetchLive(opened.venue);
    const live = await Promise.race([
      coming,
      new Promise<undefined>((give) => setTimeout(give, PATIENCE_MS)),
    ]);
    await show(opened, params, live);
    if (!live) void refresh(coming);
  });
}

export async function startSite(settings: SiteSettings): Promise<void> {
  await openSite(settings);
  if (current.value?.store.isKiosk)
    resetWhenIdle(new URLSearchParams(location.search), () => void openSite(settings));
  setInterval(() => void refresh(), REFRESH_MS);
  document.addEventListener('visibilitychange', () => void refresh());
  // Over plain HTTP there is none, and the page then needs the network.
  await navigator.serviceWorker?.register(SITE_FILES.serviceWorker).catch(console.warn);
}
