import { quote } from '@tikrq/indoor-graph';
import { closureInName, isInUse, restrictionInNames } from '../plan/model/closures.js';
import { clearancesIn, lengthsIn, NARROWEST_GAP, slopesIn, STEEPEST_SLOPE } from '../plan/model/measures.js';
import { isUnrestricted, ONE_WAY, reversed, stricter, type Restriction } from '../plan/model/restriction.js';
import { readHours, type Warn } from '../plan/model/times.js';
import { fold } from '../text.js';
import { columnOf, valuesOf, type PlainFeature } from './features.js';
import { UNITS } from './mapping.js';
import type { Reading } from './readings.js';
import { TRANSPORT_ROLES, type PlainRole } from './roles.js';

const YES = /^(yes|y|true|t|1)$/;
const NO = /^(no|n|false|f|0)$/;
const WHEELCHAIR = /^(wheelchair|stepfree|(is|wheelchair)?accessible|ada)$/;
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

/** What its name, its type or a remark says against passing it. */
function described(
  { feature, keys }: Reading,
  role: PlainRole | undefined,
  isPublic: boolean,
  warn: Warn,
): Restriction {
  const of = role && TRANSPORT_ROLES[role] ? 'transport' : isWayOrDoor(role) ? 'way' : 'place';
  const override = 'give it a rule with "closed": false';
  // A path is often named for the room that it leads to.
  const names = valuesOf(feature, [...keys.category, ...(role === 'path' ? [] : keys.name)]);
  const read = (texts: string[], kind: typeof of | 'remark'): Restriction =>
    restrictionInNames(
      texts.filter((text) => !isPublic || !closureInName(text, kind)),
      kind,
      warn,
      override,
    );
  const named = read(names, of);
  const remark = keyLike(feature, /^(notes?|comments?|remarks?|description|desc)$/);
  if (named.closed || remark === undefined || of === 'place') return named;
  const remarked = read(columnOf([feature], remark), 'remark');
  // A remark counts as read only where it is acted on.
  if (!isUnrestricted(remarked)) valuesOf(feature, [remark]);
  return stricter(named, remarked);
}

/** Its hours as one text, or as a time of opening and one of closing. */
function hoursOf({ feature, keys }: Reading): string | undefined {
  const key = keys.hours.find((one) => columnOf([feature], one).length);
  if (key !== undefined) return valuesOf(feature, [key])[0];
  const ends = [
    /^(open(s|ing)?(time|at|from)?|timeopen)$/,
    /^(clos(e|es|ing)(time|at)?|timeclose|open(to|until))$/,
  ].map((pattern) => keyLike(feature, pattern) ?? '');
  const isPair = ends.every((end) => /\d[:.h]\d|\d ?[ap]m|^\d\d?$/i.test(columnOf([feature], end).join()));
  return isPair ? valuesOf(feature, ends).join('-') : undefined;
}

/** Why its properties close a feature. `false` where they say that it is public, and undefined where they are silent. */
function closureOf(
  feature: PlainFeature,
  role: PlainRole | undefined,
  warn: Warn,
): string | false | undefined {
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
  return status ?? (access || YES.test(isPublic) ? false : undefined);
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
  const stated = said(feature, WHEELCHAIR);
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
  const { feature, rule } = reading;
  const ruled = rule.closed || role === 'closed' ? 'private' : false;
  const closed = rule.closed === undefined ? closureOf(feature, role, warn) : ruled;
  const isStated = rule.stepFree !== undefined || keyLike(feature, WHEELCHAIR) !== undefined;
  const words = closed ? {} : described(reading, role, closed === false, warn);
  const stepFree =
    (rule.stepFree ?? isStepFree(feature, role, scale, warn)) && (isStated || words.stepFree !== false);
  return stricter(
    { closed: closed || words.closed, stepFree: stepFree ? undefined : false },
    directionOf(feature, warn),
    readHours(hoursOf(reading), warn),
  );
}
