import type { LANGUAGES } from '@tikrq/directions';

export type Language = (typeof LANGUAGES)[number];
