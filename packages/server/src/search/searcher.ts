import { failure, type Reply } from '../reply.js';
import type { Task } from '../requests.js';
import type { Health } from '../types.js';

/** Where searches run: on worker threads, or on this one. */
export interface Searcher {
  readonly load: Pick<Health, 'workers' | 'busy' | 'waiting'>;
  /** Waits until it can answer. */
  ready(): Promise<void>;
  /** Rejects if the search fails for any cause but its input. */
  run(task: Task, isAbandoned: () => boolean): Promise<Reply>;
  /** Takes no more tasks, and answers those that it has. */
  close(): Promise<void>;
}

export const STOPPING = 'The server is stopping.';

export function refusal(why: string, budgetMs: number): Reply {
  const seconds = Math.ceil(budgetMs / 1000);
  const reply = failure(503, 'busy', `${why} Try again in ${seconds} s.`);
  return { ...reply, headers: { 'Retry-After': `${seconds}` } };
}
