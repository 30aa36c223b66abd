import { RANGES } from '../paper/claims.js';
import { MOST_TIME_OUTS, shortTimeOut, TIMES_SSA } from '../paper/time-outs.js';
import type { Results } from '../results.js';
import { show } from './format.js';

/** How the paper's experiments are measured and judged, in Markdown. */
export function methodOf({ setup: { timeOutMs } }: Results): string {
  const [usual, most, short] = [timeOutMs, MOST_TIME_OUTS * timeOutMs, shortTimeOut(timeOutMs)].map((ms) =>
    show(ms, ' ms'),
  );
  const [faster, twoOrders] = [RANGES.faster, RANGES.twoOrders].map(([least]) => show(least, '×'));
  return [
    "**Malls.** Hangzhou and Synthetic are the data of Harry Kai-Ho Chan, Tiantian Liu, Huan Li and Hua Lu. Generated is `syntheticMall()`, made to the paper's measurements. It varies the floors, and stands in for Synthetic where that is not at hand.",
    "**Algorithms.** SSA, SSA\\\\P, KoE and RU are this project's implementations, with the corrections that make them exact, so their times are not those of the authors' Java. `default` is the planner's own search. Every answer that finishes is compared with its answer, in cost and time.",
    "**Queries** are seeded, with the defaults of the paper's Table 5: 4 keywords (20% categories, 40% names, 40% tags), k = 7, 3,500 s, alpha 0.5. As in the paper, one with no route gives way to a new one. The settings share places and words, so that one thing varies at a time. The paper gives means of ten queries; these are medians, which a time-out need not hide.",
    '**Paired and warm.** The algorithms share one venue model and its caches, and are warmed up on other queries. An untimed default search fills those caches for a query, which flatters `default` a little; no answer is kept. Then each algorithm answers it, in an order that rotates. The default setting is measured first; of the others, each has its nth query before any has the next. V8 does not compile alike in every process, so a run that was resumed can have a step between the two.',
    `**Time-outs.** A baseline gets ${usual}, or ${TIMES_SSA} times SSA's time on that query if that is more, up to ${most}. The others get ${usual} beside a baseline and for the identical rate, and else ${short}. A time-out counts as at least the time that it ran, and “≥” marks a median that is only known from below. A session whose first answer times out is left out.`,
    "**Ratios** are the median of each query's own ratio. In brackets is its 95% interval, from the order statistics of the sign test, with every time-out taken at its least favourable. A pair in which both time out is left out. The intervals are of the choice of queries, each by itself, and not of the machine.",
    `**Verdicts.** A claim holds if its whole interval bears it out, and does not hold if none of it does. Otherwise it is too close to call, or undecided if time-outs hide on which side the median lies. “Faster” needs ${faster}, “about as long” is within a factor of ${RANGES.alike[1]}, and “about two orders of magnitude” needs ${twoOrders}, which is nearer to 100 than to 10 on a logarithmic scale. What the paper says of the baselines' own trends and memory is plotted, but not judged.`,
    '**Counted work** has no noise: the complete sets that step 2 forms, and the Dijkstra runs over the whole door graph. The route table changes no step of a search. So where a search without it times out, its counts are those of the same search with it, each hit counted as a run. KoE forms no sets, and the default search has neither count.',
    "**Memory** is what a query allocates, on the heap and in typed arrays, garbage included, from V8's figures around each collection. That bounds from above what it holds at one time, and is far above it for the baselines. The shared caches are not in it. Typed arrays are undercounted for the few queries during which V8 frees earlier ones in the background.",
  ]
    .map((item) => `- ${item}`)
    .join('\n');
}
