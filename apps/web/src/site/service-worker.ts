import { precacheAndRoute, PrecacheFallbackPlugin } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkFirst, NetworkOnly } from 'workbox-strategies';
import { SITE_FILES } from './settings.js';

/** The DOM's types and a service worker's cannot be loaded together. `tikrq site` puts `FILES` before this script. */
declare const self: {
  FILES: { url: string; revision: string | null }[];
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(
    type: string,
    listener: (event: Event & { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};

/** Indoors a connection is more often useless than absent. */
const networkTimeoutSeconds = 3;
const { scope } = self.registration;
const isFile = (url: URL, ...names: string[]): boolean =>
  names.some((name) => url.origin + url.pathname === scope + name);

/** An error page, a Wi-Fi login or half an upload counts as no answer, and so never replaces a good copy. */
const only = (
  isGood: (response: Response) => Promise<boolean>,
): { fetchDidSucceed(got: { response: Response }): Promise<Response> } => ({
  async fetchDidSucceed({ response }) {
    if (!(await isGood(response.clone()))) throw new Error(`${response.url} is of no use.`);
    return response;
  },
});

async function isVenue(response: Response): Promise<boolean> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return JSON.parse(new TextDecoder(encoding).decode(bytes)).format === 'tikrq-venue';
}

// Network first, so that a new page or venue shows on the very next visit. The copies are for when there is none.
const venue = new NetworkFirst({ networkTimeoutSeconds, plugins: [only(isVenue)] });
const page = new NetworkOnly({
  networkTimeoutSeconds,
  plugins: [
    only(async ({ status }) => status < 400),
    new PrecacheFallbackPlugin({ fallbackURL: 'index.html' }),
  ],
});
registerRoute(({ url }) => isFile(url, SITE_FILES.venue), venue);
registerRoute(({ url }) => isFile(url, '', 'index.html'), page);

// What the first screen does not need is kept when it is first used, or when the page says that the first load is over.
const LATER = `${scope}assets/later-`;
const later = new CacheFirst({
  cacheName: LATER,
  // A module is asked for with other headers than it was kept with.
  matchOptions: { ignoreVary: true },
  plugins: [only(async ({ headers }) => !headers.get('content-type')?.includes('html'))],
});
const laterFiles = self.FILES.map(({ url }) => scope + url).filter((url) => url.startsWith(LATER));
registerRoute(({ url }) => url.href.startsWith(LATER), later);
precacheAndRoute(self.FILES.filter(({ url }) => !laterFiles.includes(scope + url)));
self.addEventListener('message', (event) =>
  event.waitUntil(Promise.all(laterFiles.flatMap((request) => later.handleAll({ event, request })))),
);

async function forgetOldFiles(): Promise<void> {
  const cache = await caches.open(LATER);
  for (const request of await cache.keys())
    if (!laterFiles.includes(request.url)) await cache.delete(request);
}

// No skipWaiting: a new worker that takes over while a page loads can leave that page's requests unanswered.
self.addEventListener('install', (event) => {
  // The first visit fetched its venue before there was a worker to keep it.
  const request = new Request(SITE_FILES.venue, { cache: 'no-cache' });
  event.waitUntil(Promise.all(venue.handleAll({ event, request })));
});
self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([self.clients.claim(), forgetOldFiles()])),
);
