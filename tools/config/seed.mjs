import fc from 'fast-check';
import { limitShrinking } from './limit-shrinking.mjs';

fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 2021),
  numRuns: Number(process.env.FC_RUNS ?? 100),
});
fc.installGlobalPlugin(limitShrinking(Number(process.env.FC_SHRINK_MS ?? 10_000)));
