import { amend } from './amend.js';
import { search } from './searching-phase.js';
import type { Next, State, Update } from './state.js';

/** Algorithm 6, ResultUpdateCaseF. Amending also finds a stop for a new keyword, so it serves case (g) as well. */
export function otherKeywords({ outcome }: State, next: Next): Update {
  // Lines 2 to 6. Sets may coincide now and every cost changes with the number of keywords, so each is priced again.
  const stops = outcome.plans.map(({ calls }) => calls.map((call) => call.partition));
  const reused = stops.flatMap((partitions) => amend(next.problem, partitions) ?? []);
  // Lines 7 to 9.
  return search(next, reused);
}
