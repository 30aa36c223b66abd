// The file that each worker thread starts from.
import { runWorker } from './search/run-worker.js';

runWorker();
