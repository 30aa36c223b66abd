import { quote } from '@tikrq/indoor-graph';
import { closureInName, isInUse } from '../plan/model/closures.js';
import { clearancesIn, lengthsIn, NARROWEST_GAP, slopesIn, STEEPEST_SLOPE } from '../plan/model/measures.js';
import { ONE_WAY, reversed, stricter, type Restriction } from '../plan/model/restriction.js';
import { readHours, type Warn } from '../plan/model/times.js';
import { fold } from '../text.js';
import { columnOf, valuesOf, type PlainFeature } from './features.js';
import { UNITS } from './mapping.js';
import type { Reading } from './readings.js';
import { TRANSPORT_ROLES, type PlainRole } from './roles.js';

const YES = /^(yes|y|true|t|1)$/;
const NO = /^(no|n|false|f|0)$/;
const OPEN = /^(public|customers?|visitors?|permissive|open|all|designated|none)$/;

/** 1 for an escalator that leads up, and -1 for one that leads down. */
export function climbOf(feature: PlainFeature, words: string[]): number {
  const all = [said(feature, /^(direction|dir|conveying|incline|travel)$/), ...words].join(' ');
  return Number(/(?<![a-z])up(?![a-z])|上行/i.test(all)) - Number(/(?<![a-z])down(?![a-z])|下行/i.test(all));
}

/** The first property whose name fits, without its spaces and punctuation, and which has a value. */
function keyLike({ properties }: PlainFeature, pattern: RegExp): string | undefined {
  return [...properties].find(([key, [value]]) => value && pattern.test(key.replace(/[ _:()-]/g, '')))?.[0];
}

/** The value of that property, in lower case. Empty where there is none. */
function said(feature: PlainFeature, pattern: RegExp): string {
  const key = keyLike(feature, pattern);
  return key === undefined ? '' : fold(feature.properties.get(key)?.[0]);
}

function isWayOrDoor(role: PlainRole | undefined): boolean {
  return role === 'floor' || role === 'path' || role === 'door' || role === 'entrance';
}

/** Why its status, such as "out of service" or `active: false`, closes a feature. */
function closureByStatus(feature: PlainFeature, role: PlainRole | undefined, warn: Warn): string | undefined {
  const status = said(
    feature,
    /^(operational|operating|service|lift|elevator)?(status|statut|estado)$|^(状态|zustand|etat)$/,
  );
  if (status && isInUse(status) === undefined && role !== 'vacant')
    warn(
      `Its status ${quote(status)} is not understood, so it counts as in use. If it is not, give it a rule with "closed": true.`,
    );
  // A `state` may as well be part of an address, so it counts as read only where it is understood.
  const state = keyLike(feature, /^(state|condition)$/);
  const isState = state !== undefined && isInUse(columnOf([feature], state)[0]) !== undefined;
  const shut = [status, isState ? said(feature, /^(state|condition)$/) : ''].find(
    (value) => isInUse(value) === false,
  );
  if (shut) return shut;
  if (YES.test(said(feature, /^(is)?(outof(service|order|use)|underconstruction|broken|disused)$/)))
    return 'out of service';
  const isPassage = isWayOrDoor(role) || (role && TRANSPORT_ROLES[role]);
  return isPassage &&
    NO.test(said(feature, /^(is)?(inservice|inuse|operational|active|enabled|open|available|working)$/))
    ? 'out of service'
    : undefined;
}

/** Why its name, its type or a remark closes a transport, a way or a door. */
function closureByWords(
  { feature, keys }: Reading,
  role: PlainRole | undefined,
  warn: Warn,
): string | undefined {
  const isTransport = role && TRANSPORT_ROLES[role];
  if (!isTransport && !isWayOrDoor(role)) return undefined;
  const remark = keyLike(feature, /^(notes?|comments?|remarks?|description|desc)$/);
  // A path is often named for the room that it leads to.
  const texts = [...keys.category, ...(role === 'path' ? [] : keys.name), remark ?? []]
    .flat()
    .flatMap((key) =>
      columnOf([feature], key).map((text) => ({
        key,
        text,
        closed: closureInName(text, isTransport ? 'transport' : 'way'),
      })),
    );
  const found = texts.find(({ closed }) => closed);
  if (!found) return undefined;
  valuesOf(feature, [found.key]);
  warn(
    `It is described as ${quote(found.text)}, so it counts as closed to the public. If it is not, give it a rule with "closed": false.`,
  );
  return found.closed;
}

function closureOf(reading: Reading, role: PlainRole | undefined, warn: Warn): string | undefined {
  const { feature } = reading;
  const access = said(feature, /^access(level|type)?$/);
  const barred = said(feature, /^(is)?(restricted|restriction|private|locked|closed|staff|staffonly)$/);
  const isPublic = said(feature, /^(is)?(public|walkable)$/);
  const status = closureByStatus(feature, role, warn);
  if (access && !YES.test(access) && !OPEN.test(access)) {
    if (!NO.test(access) && !/private|staff|employee|restricted|service|emergency|closed/.test(access))
      warn(`Its access ${quote(access)} is not understood, so it counts as closed.`);
    return access;
  }
  if ((barred && !NO.test(barred) && !OPEN.test(barred)) || NO.test(isPublic)) return 'restricted';
  if (role === 'closed') return 'private';
  return status ?? (access || YES.test(isPublic) ? undefined : closureByWords(reading, role, warn));
}

/** A width in metres. A bare number is in the unit that ends its key, or else in the plan's if that is feet or inches. */
function widthsOf(feature: PlainFeature, role: PlainRole, scale: number, warn: Warn): number[] {
  return [
    /^(door|opening|clear|entrance)width(mm|cm|m|in|ft)?$/,
    /^((min|cabin|car)?width|breite|largeur|ancho|宽度)(mm|cm|m|in|ft)?$/,
  ].flatMap((pattern) => {
    const text = said(feature, pattern);
    const ofPlan = scale === UNITS.inches ? 'in' : Math.abs(scale - UNITS.feet) < 0.001 ? 'ft' : '';
    const unit = /(mm|cm|m|in|ft)\)?$/.exec(keyLike(feature, pattern) ?? '')?.[0].replace(')', '') ?? ofPlan;
    const widths = (role === 'floor' || role === 'path' ? lengthsIn : clearancesIn)(
      /^[\d.,]+$/.test(text) ? text + unit : text,
    );
    if (widths.some(Number.isNaN))
      warn(`Its width ${quote(text)} cannot be read, so it counts as wide enough for a wheelchair.`);
    return widths;
  });
}

function slopesOf(feature: PlainFeature, role: PlainRole, warn: Warn): number[] {
  const pattern = /^(slope|gradient|grade|incline|steigung|pente|坡度)(pct|percent|deg|degrees)?$/;
  const text = said(feature, pattern);
  const isBare = /^-?[\d.]+$/.test(text);
  if (isBare && /deg(rees)?\)?$/.test(keyLike(feature, pattern) ?? '')) return slopesIn(`${text}°`);
  // No ramp rises by under 1%, so 0.12 is a ratio.
  if (isBare && role === 'ramp' && Math.abs(Number(text)) < 1) return [Math.abs(Number(text))];
  const slopes = slopesIn(text);
  if (slopes.some(Number.isNaN))
    warn(`Its slope ${quote(text)} cannot be read, so it counts as fit for a wheelchair.`);
  return slopes;
}

function isStepFree(feature: PlainFeature, role: PlainRole | undefined, scale: number, warn: Warn): boolean {
  const stated = said(feature, /^(wheelchair|stepfree|(is|wheelchair)?accessible|ada)$/);
  if (NO.test(stated) || /^(yes|true|[1-9]\d*)$/.test(said(feature, /^(steps|stepcount|hassteps)$/)))
    return false;
  if (YES.test(stated)) return true;
  if (stated && !/^(designated|only)$/.test(stated))
    warn(
      `Its wheelchair access ${quote(stated)} is not understood, so it counts as step-free. Write yes or no.`,
    );
  if (!role || !(isWayOrDoor(role) || role === 'lift' || role === 'ramp' || role === 'moving-walkway'))
    return true;
  const isNarrow = widthsOf(feature, role, scale, warn).some((width) => width > 0 && width < NARROWEST_GAP);
  return !isNarrow && !slopesOf(feature, role, warn).some((slope) => slope > STEEPEST_SLOPE);
}

function directionOf(feature: PlainFeature, warn: Warn): Restriction | undefined {
  const way = said(feature, /^oneway$/);
  if (YES.test(way) || way === 'forward') return ONE_WAY;
  if (/^(-1|backward|reverse)$/.test(way)) return reversed(ONE_WAY);
  if (way && !NO.test(way) && way !== 'both')
    warn(`Its oneway ${quote(way)} is not understood, so it is used both ways. Write yes, no or -1.`);
  return undefined;
}

/** Who may pass a feature, which way, when, and whether without steps: by its rule, or else by its properties. */
export function plainRestriction(
  reading: Reading,
  role: PlainRole | undefined,
  scale: number,
  warn: Warn,
): Restriction {
  const { feature, keys, rule } = reading;
  const ruled = rule.closed || role === 'closed' ? 'private' : undefined;
  return stricter(
    {
      closed: rule.closed === undefined ? closureOf(reading, role, warn) : ruled,
      stepFree: (rule.stepFree ?? isStepFree(feature, role, scale, warn)) ? undefined : false,
    },
    directionOf(feature, warn),
    readHours(valuesOf(feature, keys.hours).at(0), warn),
  );
}
