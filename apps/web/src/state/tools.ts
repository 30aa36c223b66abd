import { signal, type Signal } from '@preact/signals';
import type { MapView } from '@tikrq/directions';
import type { FunctionComponent } from 'preact';
import type { Store } from './store.js';

/** What the playground adds to the page that visitors get. */
export interface Tools {
  /** In the header. */
  Buttons: FunctionComponent;
  /** In the form, in place of "By when?". */
  Tuning: FunctionComponent<{ store: Store }>;
  /** While it is on, the check takes the place of the plans and draws on the map. */
  checking: Signal<boolean>;
  CheckPanel: FunctionComponent<{ store: Store }>;
  CheckLayer: FunctionComponent<{ store: Store; view: MapView }>;
}

export const tools = signal<Tools | undefined>(undefined);
