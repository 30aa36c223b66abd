import type { RunContext, Section } from '../job.js';
import { timed, within } from '../measure/timing.js';
import type { SpeedRow } from '../results.js';
import { ownHours, ownShops } from '../work/choices.js';
import type { Condition } from '../work/errands.js';
import { Mall, SEEDS } from '../work/mall.js';
import { withRealLife } from '../work/real-life.js';
import { SUITES } from '../work/suites.js';
import { times } from './rows.js';
import { warmPlanner } from './warm-planner.js';

/** Each kind has a planner of its own, and they take each query in turn, so that drift hits all alike. */
function timeInTurns(context: RunContext, mall: Mall, kinds: [string, Condition][]): SpeedRow[] {
  const { suite, patienceMs } = context.size;
  const others = SUITES.default(mall, suite, SEEDS.warmUp + 10);
  const planners = kinds.map(([, add]) =>
    warmPlanner(
      context,
      mall,
      others.map((query, n) => add(query, suite + n, others)),
    ),
  );
  const samples = kinds.map((): number[] => []);
  const queries = SUITES.default(mall, suite, SEEDS.timed);
  for (const [n, query] of within(kinds.length * patienceMs, queries.entries())) {
    for (let turn = 0; turn < kinds.length; turn++) {
      const kind = (n + turn) % kinds.length;
      const asked = kinds[kind][1](query, n, queries);
      samples[kind].push(timed(() => planners[kind].plan(asked)).ms);
    }
  }
  return kinds.map(([work], kind) => ({ topic: 'choices', work, mall: mall.id, ...times(samples[kind]) }));
}

export const choices: Section = (context, mall) => [
  {
    label: "the caller's own shops and costs",
    run: ({ targets }) => void targets.push(...timeInTurns(context, mall, ownShops(mall))),
  },
  {
    label: "the caller's own hours",
    run({ targets }) {
      const withHours = new Mall(mall.id, withRealLife(mall.venue));
      targets.push(...timeInTurns(context, withHours, ownHours(withHours.venue)));
    },
  },
];
