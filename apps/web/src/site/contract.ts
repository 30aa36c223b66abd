// What `tikrq site` and the page agree on.
export { TEXTS } from '../language/language.js';
export { readLive, LIVE_BYTES } from '@tikrq/following';
export { SITE_FILES, SETTINGS_ID, type SiteSettings } from './settings.js';
export { qrCode } from './qr-code.js';
export { writeDraft } from '../trip/url.js';
