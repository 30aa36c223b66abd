import type { Session as RouteSession, SessionResult } from '@tikrq/sessions';
import { resultOf } from '@tikrq/variants';
import { finalAnswer } from './answer.js';
import type { Answer, Session } from './types.js';

/** Opens a session whose results come as answers, with advice. */
export function answeringSession(open: () => RouteSession, withAdvice: boolean): Session {
  const answerTo = (step: () => SessionResult): Answer => {
    const started = performance.now();
    const searched = step();
    const { resolved, outcome, routes, report } = searched;
    const answer = finalAnswer(resultOf(resolved, outcome, routes), searched, withAdvice, started);
    answer.session = report;
    return answer;
  };
  let session: RouteSession;
  let answer = answerTo(() => (session = open()).result);
  return {
    get query() {
      return session.query;
    },
    get answer() {
      return answer;
    },
    update: (change) => (answer = answerTo(() => session.update(change))),
    progress: (progress) => (answer = answerTo(() => session.progress(progress))),
    save: () => session.save(),
  };
}
