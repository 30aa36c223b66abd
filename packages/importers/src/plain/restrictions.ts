import { quote } from '@tikrq/indoor-graph';
import { ONE_WAY, reversed, stricter, type Restriction } from '../plan/model/restriction.js';
import { readHours } from '../plan/model/times.js';
import { fold } from '../text.js';
import { valuesOf, type PlainFeature } from './features.js';

const YES = /^(yes|y|true|t|1)$/;
const NO = /^(no|n|false|f|0)$/;
const OPEN = /^(public|customers?|visitors?|permissive|open|all|designated|none)$/;

/** The first of these properties that the feature has, in lower case. */
function said({ properties }: PlainFeature, key: RegExp): string {
  return fold(
    [...properties].find(([name, [value]]) => value && key.test(name.replace(/[ _-]/g, '')))?.[1][0],
  );
}

/** 1 for an escalator that leads up, and -1 for one that leads down. */
export function climbOf(feature: PlainFeature, words: string[]): number {
  const all = [said(feature, /^(direction|dir|conveying|incline|travel)$/), ...words].join(' ');
  return Number(/(?<![a-z])up(?![a-z])|上行/i.test(all)) - Number(/(?<![a-z])down(?![a-z])|下行/i.test(all));
}

/** What the usual properties say of who may pass, which way, when, and whether without steps. */
export function restrictionOf(
  feature: PlainFeature,
  hourKeys: string[],
  warn: (message: string) => void,
): Restriction {
  const access = said(feature, /^access$/);
  const barred = said(feature, /^(restricted|restriction|private|locked|closed|staff|staffonly)$/);
  const isShut = !!access && !YES.test(access) && !OPEN.test(access);
  if (
    isShut &&
    !NO.test(access) &&
    !/private|staff|employee|restricted|service|emergency|closed/.test(access)
  )
    warn(`Its access ${quote(access)} is not understood, so it counts as closed.`);
  const isBarred = !!barred && !NO.test(barred) && !OPEN.test(barred);
  const isPrivate = NO.test(said(feature, /^(is)?(public|walkable)$/));
  const hasSteps =
    NO.test(said(feature, /^(wheelchair|stepfree|(is|wheelchair)?accessible|ada)$/)) ||
    /^(yes|true|[1-9]\d*)$/.test(said(feature, /^(steps|stepcount|hassteps)$/));
  const way = said(feature, /^oneway$/);
  const direction =
    YES.test(way) || way === 'forward'
      ? ONE_WAY
      : /^(-1|backward|reverse)$/.test(way)
        ? reversed(ONE_WAY)
        : undefined;
  if (way && !direction && !NO.test(way) && way !== 'both')
    warn(`Its oneway ${quote(way)} is not understood, so it is used both ways. Write yes, no or -1.`);
  const [hours]: (string | undefined)[] = valuesOf(feature, hourKeys);
  return stricter(
    {
      closed: isShut ? access : isBarred || isPrivate ? 'restricted' : undefined,
      stepFree: hasSteps ? false : undefined,
    },
    direction,
    hours === undefined ? undefined : readHours(hours, warn),
  );
}
