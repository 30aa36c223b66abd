import { signal } from '@preact/signals';
import { notice } from '../state/opening.js';
import type * as Parts from './parts.js';

const parts = signal<typeof Parts | undefined>(undefined);

/** The map check, once its code has come. The first call asks for it, so that visitors never load it. */
export function checkParts(): typeof Parts | undefined {
  if (!parts.peek()) {
    import('./parts.js').then(
      (loaded) => (parts.value = loaded),
      () => (notice.value = 'The map check could not be loaded. Reload the page.'),
    );
  }
  return parts.value;
}
