// A worker thread of `tikrq serve`.
import { runWorker } from '@tikrq/server';

runWorker();
