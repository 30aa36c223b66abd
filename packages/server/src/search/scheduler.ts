import pLimit, { type LimitFunction } from 'p-limit';
import workerpool, { type Pool } from 'workerpool';
import type { Reply } from '../reply.js';
import type { Task } from '../requests.js';
import type { Attempt } from './perform.js';
import { refusal, STOPPING, type Searcher } from './searcher.js';

const LONGEST_TRIAL_MS = 20;
/** A trial that got less done than this was filling caches, or had no core to run on. It proves nothing, and is repeated. */
const TELLING_WORK = 20_000;
const MOST_TRIALS = 3;

interface Capacity {
  workers: number;
  /** How many requests may wait. */
  queue: number;
  budgetMs: number;
  /** A worker that is this far over the budget is taken to be stuck, and is replaced. */
  graceMs: number;
}

/**
 * Gives requests to worker threads, as a two-level feedback queue. All workers but one may search for a whole budget.
 * When they all do, a request gets a short trial on the last; only one that needs more waits for a long turn. So hard
 * queries queue behind one another, and easy ones pass them.
 */
export class Scheduler implements Searcher {
  private readonly capacity: Capacity;
  private readonly pool: Pool;
  /** Tasks wait here for a worker. The pool's own queue does not move on when one dies, and stalls if all that run do. */
  private readonly turns: LimitFunction;
  private readonly longTurns: LimitFunction;
  private readonly admitted = new Set<Promise<Reply>>();
  /** A new worker's first request also waits for it to prepare the venue. */
  private startUpMs = 0;
  private closed = false;

  constructor(script: string, workerData: unknown, capacity: Capacity) {
    const { workers } = capacity;
    this.capacity = capacity;
    this.turns = pLimit(workers);
    this.longTurns = pLimit(Math.max(1, workers - 1));
    this.pool = workerpool.pool(script, {
      workerType: 'thread',
      minWorkers: workers,
      maxWorkers: workers,
      workerThreadOpts: { workerData },
    });
  }

  /** Waits until every worker can answer. */
  async ready(): Promise<void> {
    const started = performance.now();
    await Promise.all(Array.from({ length: this.capacity.workers }, () => this.pool.proxy()));
    this.startUpMs = performance.now() - started;
  }

  get load(): Searcher['load'] {
    const { turns, longTurns, capacity } = this;
    const waiting = turns.pendingCount + longTurns.pendingCount;
    return { workers: capacity.workers, busy: turns.activeCount, waiting };
  }

  /** Rejects if the worker dies. The task is not tried again, since it may be the cause. */
  async run(task: Task, isAbandoned: () => boolean): Promise<Reply> {
    const { workers, queue, budgetMs } = this.capacity;
    if (this.closed) return refusal(STOPPING, budgetMs);
    if (this.admitted.size >= workers + queue) return refusal('Too many requests are waiting.', budgetMs);
    const reply = this.schedule(task, isAbandoned);
    this.admitted.add(reply);
    return reply.finally(() => this.admitted.delete(reply));
  }

  /** Takes no more requests, answers those that it has, and ends the workers. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.allSettled(this.admitted);
    // Not awaited: the pool would wait for ever for a worker that has died idle.
    void this.pool.terminate(true);
  }

  private async schedule(task: Task, isAbandoned: () => boolean): Promise<Reply> {
    const { budgetMs, queue } = this.capacity;
    let leftMs = budgetMs;
    for (let trials = 0; trials < MOST_TRIALS && this.longTurnsAhead >= 0; trials++) {
      const trial = await this.attempt(task, Math.min(LONGEST_TRIAL_MS, budgetMs / 4, leftMs));
      leftMs -= trial.elapsedMs;
      if (!trial.cutShort || leftMs <= trial.elapsedMs) return trial.reply;
      if (trial.work >= TELLING_WORK) break;
    }
    // The other half of the queue is kept for easy requests.
    if (this.longTurnsAhead >= queue / 2) return refusal('Too many hard queries are waiting.', budgetMs);
    return this.longTurns(async () =>
      isAbandoned() ? refusal('The caller has hung up.', budgetMs) : (await this.attempt(task, leftMs)).reply,
    );
  }

  /** How many wait for a long turn; negative while one is free. */
  private get longTurnsAhead(): number {
    const { activeCount, pendingCount, concurrency } = this.longTurns;
    return activeCount + pendingCount - concurrency;
  }

  private async attempt(task: Task, ms: number): Promise<Attempt> {
    const { budgetMs, graceMs } = this.capacity;
    return this.turns(async () =>
      this.pool.exec('perform', [task, ms, budgetMs]).timeout(ms + graceMs + this.startUpMs),
    );
  }
}
