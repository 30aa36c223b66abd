import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import type { Task } from '../requests.js';
import { perform } from './perform.js';
import { warmPlanner } from './planner.js';

/** Makes this thread a worker of the service, with a planner of its own. Only the script of `workerFile` calls it. */
export function runWorker(): void {
  const planner = warmPlanner(workerData);
  workerpool.worker({
    perform: (task: Task, ms: number, budgetMs: number) => perform(planner, task, ms, budgetMs),
  });
}
