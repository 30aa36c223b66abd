import type { MapView } from '@tikrq/directions';
import type { JSX } from 'preact';
import { checkParts } from '../check/load.js';
import type { Store } from '../state/store.js';

export function CheckLayer(props: { store: Store; view: MapView }): JSX.Element | null {
  const parts = checkParts();
  return parts ? <parts.Layer {...props} /> : null;
}
