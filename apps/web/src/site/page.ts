import { SETTINGS_ID, type SiteSettings } from './settings.js';

const json = document.getElementById(SETTINGS_ID)?.textContent;

/** The settings of a venue's site; none in the playground. */
export const site: SiteSettings | undefined = json ? JSON.parse(json) : undefined;
