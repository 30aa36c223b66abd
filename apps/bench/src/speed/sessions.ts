import { recordCheck, type Section } from '../job.js';
import { timed, type Timed } from '../measure/timing.js';
import { disagreement } from '../work/cases.js';
import { MOVED_SOURCE } from '../work/changes.js';
import { SEEDS } from '../work/mall.js';
import { times } from './rows.js';
import { warmPlanner } from './warm-planner.js';

/** The update that an app makes most: its user has moved. The paper's experiments have the other cases. */
export const sessions: Section = (context, mall) => [
  {
    label: 'session updates',
    run(measurements) {
      const planner = warmPlanner(context, mall);
      const moveEach = (seed: number): Timed[] =>
        mall.queries({ count: context.size.suite, seed }).map((query, n, all) => {
          const session = planner.session(query);
          const change = MOVED_SOURCE.change(query, all[(n + 1) % all.length], n);
          const update = timed(() => session.update(change));
          const fresh = mall.untimedPlanner.plan(session.query);
          if (update.answer.proven && fresh.proven) {
            const where = `${mall.id}, session update to ${JSON.stringify(session.query)}`;
            recordCheck(measurements, where, disagreement(update.answer.routes, fresh.routes));
          }
          return update;
        });
      moveEach(SEEDS.warmUp + 1);
      const samples = moveEach(SEEDS.timed).map(({ ms }) => ms);
      measurements.targets.push({
        topic: 'queries',
        work: 'Session update after a move',
        mall: mall.id,
        ...times(samples),
      });
    },
  },
];
