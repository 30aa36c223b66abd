import type { Session as RouteSession } from '@tikrq/sessions';
import { answerFrom } from './answer.js';
import type { Session } from './types.js';

/** Opens a session whose results come as answers, with advice. */
export function answeringSession(open: () => RouteSession, withAdvice: boolean): Session {
  let session: RouteSession;
  let answer = answerFrom(() => (session = open()).result, withAdvice);
  return {
    get query() {
      return session.query;
    },
    get answer() {
      return answer;
    },
    update: (change) => (answer = answerFrom(() => session.update(change), withAdvice)),
    progress: (progress) => (answer = answerFrom(() => session.progress(progress), withAdvice)),
    save: () => session.save(),
  };
}
