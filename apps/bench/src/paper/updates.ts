import { STAGES, type RunContext, type Section } from '../job.js';
import type { Measurements } from '../results.js';
import {
  CASES_C_TO_F,
  KEYWORD_REMOVED,
  SESSION_CASES,
  SHORTER_LIMIT,
  type SessionCase,
} from '../work/changes.js';
import { HANGZHOU, type Mall } from '../work/mall.js';
import { DEFAULT_SEARCH, SSA, updateBy } from './algorithms.js';
import { Comparison, rotated } from './comparison.js';
import {
  AXES,
  COMMON_AXES,
  DEFAULT,
  isSpare,
  otherSettings,
  sessionExperiment,
  type Setting,
} from './grid.js';
import { plannersFor } from './planners.js';
import { inRounds } from './rounds.js';
import { withTimeOut, shortTimeOut } from './time-outs.js';

/** One session's update, against the changed query asked afresh. */
function compare(
  context: RunContext,
  mall: Mall,
  kind: SessionCase,
  setting: Setting,
  round: number,
  measurements: Measurements,
): void {
  const { sessions } = context.size;
  const timeOutMs = shortTimeOut(context.size.timeOutMs);
  const planners = plannersFor(context, mall);
  // One more than the rounds, as each query borrows places and words from the next.
  const queries = planners.queries(
    setting.options,
    1 + (setting === DEFAULT ? sessions.atDefault : sessions.elsewhere),
  );
  const { query, draw } = queries[round];
  const change = setting.newLimit
    ? { timeLimit: setting.newLimit }
    : kind.change(query, queries[round + 1].query, round);

  const started = [DEFAULT_SEARCH, SSA].map((name) => ({
    name,
    session: planners.of(name).session(withTimeOut(query, timeOutMs)),
  }));
  // Skip a session whose first search timed out: the paper updates complete answers.
  if (started.some(({ session }) => !session.answer.proven)) return;
  const comparison = new Comparison(planners, { ...query, ...change });
  for (const { name, session } of started) {
    const update = (): unknown => comparison.time(updateBy(name), () => session.update(change));
    const afresh = (): unknown => comparison.plan(name, timeOutMs);
    for (const ask of rotated([update, afresh], round)) ask();
  }
  comparison.record(measurements, { experiment: sessionExperiment(kind), setting: setting.key, round, draw });
}

function settingsOf(kind: SessionCase, { id }: Mall): Setting[] {
  const axes = kind === SHORTER_LIMIT && id !== HANGZHOU ? [...COMMON_AXES, AXES.newLimit] : COMMON_AXES;
  // Removing the only keyword would leave nothing to search for.
  return otherSettings(axes).filter(({ options }) => kind !== KEYWORD_REMOVED || options.keywordCount !== 1);
}

/** Sections 7.1.6 to 7.1.9 and 7.2.5 to 7.2.8. The cases that the paper does not measure get the default setting only. */
export const updates: Section = (context, mall) => {
  if (isSpare(context, mall)) return [];
  const { atDefault, elsewhere } = context.size.sessions;
  return [
    ...inRounds('Session updates', STAGES.headline, atDefault, (measurements, round) => {
      for (const kind of SESSION_CASES) compare(context, mall, kind, DEFAULT, round, measurements);
    }),
    ...inRounds('Session updates, other settings', STAGES.sweeps, elsewhere, (measurements, round) => {
      for (const kind of CASES_C_TO_F)
        for (const setting of settingsOf(kind, mall))
          compare(context, mall, kind, setting, round, measurements);
    }),
  ];
};
