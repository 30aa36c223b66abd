import type { Answer, Planner, Query } from '@tikrq/planner';

/** Most searches end before this, and show only their final plans, so that nothing flickers. */
const FIRST_SHOWN_MS = 30;
/** Plans that change more often than this cannot be read. */
const SHOWN_EVERY_MS = 400;

/** The final answer, or undefined if the signal ends the search first. A long search hands `show` its best so far. */
export async function searchUntilAborted(
  planner: Planner,
  query: Query,
  signal: AbortSignal,
  show?: (provisional: Answer) => void,
): Promise<Answer | undefined> {
  let latest: Answer | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let due = performance.now() + FIRST_SHOWN_MS;
  // Throttling with a trailing call: the last answer before a long quiet is shown too.
  const showLatest = (): void => {
    timer = undefined;
    due = performance.now() + SHOWN_EVERY_MS;
    if (!signal.aborted) show?.(latest as Answer);
  };
  try {
    for await (latest of planner.answers(query, { signal }))
      if (latest.provisional) timer ??= setTimeout(showLatest, due - performance.now());
    return latest;
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
