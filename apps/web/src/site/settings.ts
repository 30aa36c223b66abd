/** The files beside the page. */
export const SITE_FILES = { venue: 'venue.json', live: 'live.json', serviceWorker: 'sw.js' };

/** The id of the page's element that holds its settings as JSON. A page without one is the playground. */
export const SETTINGS_ID = 'site-settings';

export interface SiteSettings {
  name: string;
  /** A file beside the page. */
  logo?: string;
  /** Keywords for the buttons of the first screen. */
  needs?: string[];
  /** Where visitors' phones reach the site. */
  baseUrl?: string;
}
