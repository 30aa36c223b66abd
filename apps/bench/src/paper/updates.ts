import { STAGES, type Bench, type Section } from '../bench.js';
import type { Findings } from '../results.js';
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
import { givenMs, shortTimeOut } from './time-outs.js';

/** One session's update, against the changed query asked afresh. */
function compare(
  bench: Bench,
  mall: Mall,
  kind: SessionCase,
  setting: Setting,
  round: number,
  found: Findings,
): void {
  const { sessions } = bench.size;
  const timeOutMs = shortTimeOut(bench.size.timeOutMs);
  const planners = plannersFor(bench, mall);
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
    session: planners.of(name).session(givenMs(query, timeOutMs)),
  }));
  // An update of half an answer is not what the paper measures.
  if (started.some(({ session }) => !session.answer.proven)) return;
  const comparison = new Comparison(planners, { ...query, ...change });
  for (const { name, session } of started) {
    const update = (): unknown => comparison.time(updateBy(name), () => session.update(change));
    const afresh = (): unknown => comparison.plan(name, timeOutMs);
    for (const ask of rotated([update, afresh], round)) ask();
  }
  comparison.record(found, { experiment: sessionExperiment(kind), setting: setting.key, round, draw });
}

function settingsOf(kind: SessionCase, { id }: Mall): Setting[] {
  const axes = kind === SHORTER_LIMIT && id !== HANGZHOU ? [...COMMON_AXES, AXES.newLimit] : COMMON_AXES;
  // With its only keyword removed, a query is no errand.
  return otherSettings(axes).filter(({ options }) => kind !== KEYWORD_REMOVED || options.keywordCount !== 1);
}

/** Sections 7.1.6 to 7.1.9 and 7.2.5 to 7.2.8. The cases that the paper does not measure get the default setting only. */
export const updates: Section = (bench, mall) => {
  if (isSpare(bench, mall)) return [];
  const { atDefault, elsewhere } = bench.size.sessions;
  return [
    ...inRounds('Session updates', STAGES.headline, atDefault, (found, round) => {
      for (const kind of SESSION_CASES) compare(bench, mall, kind, DEFAULT, round, found);
    }),
    ...inRounds('Session updates, other settings', STAGES.sweeps, elsewhere, (found, round) => {
      for (const kind of CASES_C_TO_F)
        for (const setting of settingsOf(kind, mall)) compare(bench, mall, kind, setting, round, found);
    }),
  ];
};
