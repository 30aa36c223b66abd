export { createClock, localNow, type Clock } from './clock.js';
export { parseHours } from './parse.js';
export type { Hours } from './rules.js';
export { VenueClock } from './venue-clock.js';
