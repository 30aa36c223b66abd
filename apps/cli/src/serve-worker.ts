// A worker thread of `tikrq serve`, with a planner of its own.
import { workerData } from 'node:worker_threads';
import { createPlanner } from '@tikrq/planner';
import { worker } from 'workerpool';
import { perform } from './serve/perform.js';
import type { Task } from './serve/requests.js';

const WARM_UP = { keywords: 3, ms: 100 };

// Time is the only limit, as with --budget elsewhere.
const planner = createPlanner(workerData, { budget: { work: Infinity } });

// The first queries build indexes and compile code, and would pass for hard ones.
const { partitions } = planner.venue;
const keywords = planner.search('', WARM_UP.keywords).needs.map(({ word }) => word);
const query = { source: partitions[0]?.id, target: partitions.at(-1)?.id, keywords };
perform(planner, { kind: 'plan', body: Buffer.from(JSON.stringify({ query })) }, WARM_UP.ms, WARM_UP.ms);

worker({ perform: (task: Task, ms: number, budgetMs: number) => perform(planner, task, ms, budgetMs) });
