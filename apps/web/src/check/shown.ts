import { signal } from '@preact/signals';

/** What the check draws over the map. */
export const showFindings = signal(true);
export const showInferred = signal(true);
