export { default } from '../../tools/config/vitest.mjs';
