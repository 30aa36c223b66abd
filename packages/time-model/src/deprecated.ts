import type { MultiSource } from './multi-source.js';

/** @deprecated Use `MultiSource`. */
export type Spread = MultiSource;
