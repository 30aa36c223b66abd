// The one place where a walk gets a new route. It also says what has changed, and why.
import { isOpen, isPlanned, marked, mayComeBack, numbersOf, shopsOf } from '../errands.js';
import type { Anchor } from '../leg/hold.js';
import type { Leg } from '../leg/leg.js';
import type { WalkState } from '../state.js';
import type { Cause, ErrandStatus, Notice, Question } from '../types.js';
import { whyNoRoute, whyNotAt } from './causes.js';
import { betterPlan, partitionsOf } from './offer.js';
import { questionOn } from './questions.js';
import { hasReopened } from './reopened.js';
import { Replanner, type Moment } from './replanner.js';
import type { Found } from './rest.js';
import type { Wanted } from './shops.js';

export interface Request {
  anchor: Anchor;
  /** What the walker has chosen. Default: the errands at the shops that they have. */
  wanted?: Wanted;
  /** The errands that the venue took away are tried again. */
  retries?: boolean;
  /** A shop that the walker will wait for. */
  waitFor?: string;
  /** What is wrong with the old route. */
  cause?: Cause;
  /** The errands to ask about, as they may be done. */
  passed?: readonly number[];
  /** The walker has left the route, and is going this way if that is known. */
  astray?: { facing?: number };
}

export interface Replanned {
  state: WalkState;
  /** Absent if no way leads on. The state then says why. */
  leg?: Leg;
}

export function plannedShops(
  errands: readonly ErrandStatus[],
  test = isPlanned,
): Map<number, string | undefined> {
  return new Map(numbersOf(errands, test).map((n) => [n, errands[n].shop?.partition]));
}

/** With nobody to ask, a required errand is worth a long wait, and the deadline is worth an errand. */
function decideAlone({ state, whole }: Moment, replanner: Replanner, wanted: Wanted, found: Found): Found {
  const { rest, shops, limit } = replanner;
  const isLost = ([n, shop = '']: [number, string | undefined]): boolean =>
    !found.shops.has(n) && shops.shut.has(shop) && whole.errands[n].priority === undefined;
  const lost = new Map([...wanted].filter(isLost));
  const shopOf = (n: number): string | undefined => lost.get(n) ?? found.shops.get(n)?.partition;
  const patient = lost.size > 0 && rest.best((n) => shopOf(n) !== undefined && { at: shopOf(n) }, { limit });
  if (patient) return patient;
  if (found.route.time < limit || found.shops.size === 0) return found;
  const all = new Map(numbersOf(state.errands, isOpen).map((n) => [n, shopOf(n)]));
  return shops.fitting(all, limit) ?? found;
}

/** The errands as the new route has them, with a notice of each change that the walker did not ask for. */
function settle(
  moment: Moment,
  replanner: Replanner,
  wanted: Wanted,
  found: Found,
  isChosen: boolean,
): { errands: ErrandStatus[]; notices: Notice[] } {
  const { state, live } = moment;
  const shops = shopsOf(replanner.tripOf(found));
  const notices: Notice[] = [];
  const errands = state.errands.map((old, errand): ErrandStatus => {
    const [now, asked] = [shops.get(errand), wanted.get(errand)];
    const why = (): Cause =>
      whyNotAt(replanner.rest, errand, asked, { closed: live.closed, shut: replanner.shops.shut });
    const shop = old.shop?.partition === asked ? old.shop : undefined;
    if (now) {
      if (!isPlanned(old) && !(isChosen && wanted.has(errand)))
        notices.push({ kind: 'back', errand, shop: now });
      else if (shop && now.partition !== asked)
        notices.push({ kind: 'moved', errand, shop, instead: now, cause: why() });
      return { word: old.word, state: 'planned', shop: now };
    }
    if (!wanted.has(errand)) return isPlanned(old) ? marked([old], [0], { reason: 'no-time' })[0] : old;
    const cause = why();
    if (isPlanned(old) || isChosen || cause.reason !== old.cause?.reason || hasReopened(moment, old.cause))
      notices.push({ kind: 'left-out', errand, ...(shop && { shop }), cause });
    return marked([old], [0], cause)[0];
  });
  return { errands, notices };
}

/** Says that the way is another, or that it has a long wait which nothing avoids. */
function wayNotices(
  { leg }: Moment,
  replanner: Replanner,
  found: Found,
  { cause, astray, wanted }: Request,
): Notice[] {
  const [wait] = replanner.shops.longWaits(found);
  if (wait) return [{ kind: 'shut', place: wait.place }];
  if (!leg || astray || wanted) return [];
  const doors = new Set(leg.route.path.map(({ to }) => to));
  const isAnother = found.route.path.some(({ to }) => to !== null && !doors.has(to));
  return isAnother ? [{ kind: 'detour', ...(cause && { cause }) }] : [];
}

function questionsOn(
  moment: Moment,
  replanner: Replanner,
  found: Found,
  { passed = [] }: Request,
  notices: Notice[],
): Question[] {
  const asked = passed.flatMap((errand): Omit<Question, 'options'>[] => {
    const { shop } = moment.state.errands[errand];
    return shop ? [{ kind: 'passed', errand, shop }] : [];
  });
  for (const notice of notices)
    if (
      (notice.kind === 'moved' || notice.kind === 'left-out') &&
      notice.cause?.reason === 'shut' &&
      notice.shop
    )
      asked.push({ kind: 'shut', errand: notice.errand, shop: notice.shop });
  return asked.map((question) => questionOn(moment, replanner, found, question));
}

/** Newer news of an errand, a place or the way replaces the older. */
export function withNotices(old: readonly Notice[], fresh: readonly Notice[]): Notice[] {
  const subject = (notice: Notice): unknown =>
    'errand' in notice ? notice.errand : 'place' in notice ? `at ${notice.place}` : notice.kind;
  return [...old.filter((notice) => !fresh.some((other) => subject(other) === subject(notice))), ...fresh];
}

export function replan(moment: Moment, request: Request): Replanned {
  const { setting, state, live } = moment;
  const { anchor, retries, astray } = request;
  const replanner = new Replanner(moment, anchor, request.waitFor);
  const own =
    request.wanted ?? plannedShops(state.errands, (one) => isPlanned(one) || (!!retries && mayComeBack(one)));
  const wanted = new Map([...own].filter(([n]) => replanner.rest.numbers.includes(n)));
  let found = replanner.shops.keeping(wanted, replanner.limit);
  if (!found) {
    const blocked = whyNoRoute(replanner.rest, () => false, live.closed) ?? { reason: 'unreachable' };
    return { state: { ...state, blocked } };
  }
  if (!setting.ask) found = decideAlone(moment, replanner, wanted, found);

  const { errands, notices } = settle(moment, replanner, wanted, found, !!request.wanted);
  const questions = setting.ask ? questionsOn(moment, replanner, found, request, notices) : [];
  const way = wayNotices(moment, replanner, found, request);
  const isSettled = ({ errand }: Question): boolean =>
    notices.some((notice) => 'errand' in notice && notice.errand === errand);
  const { offer: passedOver, deadline, reviewed } = state;
  const declined =
    passedOver && !request.wanted ? [...state.declined, partitionsOf(passedOver)] : state.declined;
  const better = setting.ask ? undefined : betterPlan(replanner, found, { ...state, declined });
  const leg = replanner.legOf(found, { facing: astray?.facing, isUnderWay: !!astray });
  return {
    leg,
    state: {
      deadline,
      reviewed,
      leg: leg.data,
      errands,
      notices: withNotices(
        state.notices.filter(({ kind }) => kind !== 'detour'),
        // That the way is another goes without saying when an errand has changed.
        [...notices, ...way.filter(({ kind }) => kind !== 'detour' || notices.length === 0)],
      ),
      questions: [...state.questions.filter((question) => !isSettled(question)), ...questions],
      declined,
      ...(better && { offer: replanner.tripOf(better) }),
    },
  };
}
