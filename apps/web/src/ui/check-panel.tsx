import type { JSX } from 'preact';
import { checkParts } from '../check/load.js';
import type { Store } from '../state/store.js';

export function CheckPanel(props: { store: Store }): JSX.Element | null {
  const parts = checkParts();
  return parts ? <parts.Panel {...props} /> : null;
}
