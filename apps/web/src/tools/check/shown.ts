import { signal } from '@preact/signals';
import type { Finding } from '@tikrq/importers';

export const checking = signal(false);
/** Unknown until the venue, as it now is, has been checked. */
export const findings = signal<Finding[] | undefined>(undefined);

/** What the check draws over the map. */
export const showFindings = signal(true);
export const showInferred = signal(true);
