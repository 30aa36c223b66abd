export { default } from '../config/vitest.mjs';
