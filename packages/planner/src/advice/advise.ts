import { quote } from '@tikrq/indoor-graph';
import type { Budget, Errand } from '@tikrq/ssa-core';
import { formatDuration } from '@tikrq/time-model';
import { fullKeyword, type Keyword, type ResolvedQuery } from '@tikrq/variants';
import type { Advice } from '../types.js';
import { adviseOnAccess } from './access.js';
import { adviseOnErrands } from './errands.js';
import { adviseOnHours } from './hours.js';
import { limitFor, needed, Prober, requiredErrands, type Witness } from './probe.js';
import { adviseOnOrder, adviseOnWindows, withoutSequence } from './sequence.js';
import { adviseOnWords } from './words.js';

function moreTime({ asked }: Prober, fastest: Witness): Advice {
  const timeLimit = limitFor(fastest.time);
  const message = `The trip ${fastest.proven ? 'needs' : 'can be made in'} ${needed(timeLimit)}; you have ${formatDuration(asked.problem.timeLimit)}.`;
  return { code: 'needs-more-time', message, change: { timeLimit } };
}

/** Names what is cut off, for a trip that no amount of time and no one change allows. */
function unreachable(prober: Prober): Advice {
  const { query } = prober.asked;
  const freed = withoutSequence(prober.asked);
  const lifted = { stepFree: false, avoid: [], closed: [], departAt: null, ...freed };
  const restricted = freed || query.stepFree || query.avoid?.length || query.closed?.length || query.departAt;
  const free = restricted ? prober.fastest({ ...lifted, timeLimit: null }) : undefined;
  if (free) {
    const message = 'Several of the conditions together leave no way; there is one without them.';
    return prober.verified({ code: 'unreachable', message }, lifted, free);
  }
  const reaches = (keywords: Keyword[]): boolean =>
    !!prober.fastest({ ...lifted, keywords, timeLimit: null });
  const alone = ({ mentions }: Errand): Keyword => {
    const { word, at, notAt, exact } = fullKeyword(query.keywords[mentions[0]]);
    return { word, at, notAt, exact };
  };
  if (!reaches([])) return { code: 'unreachable', message: 'No way leads from the start to the target.' };
  const keyword = requiredErrands(prober.asked).find((errand) => !reaches([alone(errand)]))?.word;
  if (keyword === undefined)
    return { code: 'unreachable', message: 'One-way doors allow no single trip with all of these errands.' };
  const message = `No place for ${quote(keyword)} can be reached${prober.asked.query.target ? ' on the way to the target' : ''}.`;
  return { code: 'unreachable', keyword, message };
}

const OUT_OF_BUDGET: Advice = {
  code: 'out-of-budget',
  message: 'The search ran out of its budget. Raise it, or ask for fewer errands.',
};

/** Why a query has no route, and what would give it one: causes first, then more time, then less to do. */
export function advise(asked: ResolvedQuery, proven: boolean, budget: Budget): Advice[] {
  const prober = new Prober(asked, budget);
  // A long list ends unproven with budget to spare, and can still be advised on.
  prober.sure = proven;
  if (!proven && budget.exhausted) return [{ ...OUT_OF_BUDGET }];
  const onWords = adviseOnWords(prober);
  if (onWords.length) return onWords;
  const fastest = asked.problem.timeLimit < Infinity ? prober.fastest({ timeLimit: null }) : undefined;
  const causes = [
    ...adviseOnHours(prober, fastest),
    ...adviseOnAccess(prober, !!fastest),
    ...adviseOnWindows(prober, !!fastest),
  ];
  const advice = [
    ...causes,
    ...(fastest ? [moreTime(prober, fastest)] : causes.length ? [] : [unreachable(prober)]),
    ...adviseOnOrder(prober),
    ...adviseOnErrands(prober),
    // A change that was tried holds in any case. That nothing works is known only if every search got to its end.
  ].filter(({ change }) => change || prober.sure);
  return advice.length ? advice : [{ ...OUT_OF_BUDGET }];
}
