import { unique } from '../../collections.js';
import { intersectHours, uniteHours } from '../../hours/combine.js';
import type { Work } from '../../work.js';

/** Who may pass a feature, which way and when. Each format reads it in one place, and `stricter` merges several. */
export interface Restriction {
  /** Why the public may not pass: `private`, `disused` and the like. */
  closed?: string;
  /** Closed because it is no longer there, or not yet. */
  isAbsent?: true;
  stepFree?: false;
  /** Texts of opening hours, all of which have to hold. */
  hours?: string[];
  /** More hours, for going the feature's own way or against it. `NEVER` shuts that way. */
  forward?: string[];
  backward?: string[];
  /** What one has to show to pass. */
  checkpoint?: 'ticket' | 'security';
  /** False: only for those who have business there. */
  through?: false;
  /** Hours that could not be read, and count as open. */
  unreadHours?: string;
}

export const NEVER = 'off';
export const ONE_WAY: Restriction = { backward: [NEVER] };

export function isNever(hours: readonly string[] | undefined): boolean {
  return !!hours?.includes(NEVER);
}

/** The restriction on someone who has to pass all of these. */
export function stricter(...all: (Restriction | undefined)[]): Restriction {
  const first = <Key extends keyof Restriction>(key: Key): Restriction[Key] =>
    all.find((one) => one?.[key] !== undefined)?.[key];
  const every = (key: 'hours' | 'forward' | 'backward'): string[] | undefined =>
    first(key) && unique(all.flatMap((one) => one?.[key] ?? []));
  return {
    closed: first('closed'),
    isAbsent: first('isAbsent'),
    stepFree: first('stepFree'),
    hours: every('hours'),
    forward: every('forward'),
    backward: every('backward'),
    checkpoint: all.some((one) => one?.checkpoint === 'security') ? 'security' : first('checkpoint'),
    through: first('through'),
    unreadHours: first('unreadHours'),
  };
}

/** One text for hours that all have to hold. Those that cannot be worked in are given back as `lost`. */
export function inOneText(
  work: Work,
  [first, ...rest]: readonly string[],
): { text?: string; lost: string[] } {
  const lost: string[] = [];
  let text: string | undefined = first;
  for (const hours of rest) {
    const both: string | undefined = intersectHours(work, text, hours);
    if (both === undefined) lost.push(hours);
    text = both ?? text;
  }
  return { text, lost };
}

function eitherHours(work: Work, choices: string[][]): string[] | undefined {
  const open = choices.filter((hours) => !isNever(hours));
  if (open.some((hours) => !hours.length)) return undefined;
  if (!open.length) return [NEVER];
  // Where the choices cannot be written as one text, the first is kept: a detour is safer than a shut door.
  return open.reduce((sum, hours) => {
    const [a, b] = [sum, hours].map((one) => inOneText(work, one));
    const either =
      a.lost.length || b.lost.length ? undefined : uniteHours(work, a.text as string, b.text as string);
    return either === undefined ? sum : [either];
  });
}

/** The restriction on someone who may pass any one of these. An empty list restricts nothing. */
export function looser(work: Work, choices: readonly Restriction[]): Restriction {
  const open = choices.filter(({ closed }) => !closed);
  if (open.length < 2) return open[0] ?? choices[0] ?? {};
  const [forward, backward] = (['forward', 'backward'] as const).map((way) =>
    eitherHours(
      work,
      open.map((one) => [...(one.hours ?? []), ...(one[way] ?? [])]),
    ),
  );
  return {
    ...(String(forward) === String(backward) ? { hours: forward } : { forward, backward }),
    stepFree: open.every(({ stepFree }) => stepFree === false) ? false : undefined,
    checkpoint: open.every(({ checkpoint }) => checkpoint) ? open[0].checkpoint : undefined,
  };
}

export function reversed(restriction: Restriction): Restriction {
  return { ...restriction, forward: restriction.backward, backward: restriction.forward };
}

export function undirected(restriction: Restriction): Restriction {
  return { ...restriction, forward: undefined, backward: undefined };
}

export function isDirected({ forward, backward }: Restriction): boolean {
  return !!(forward || backward);
}

/** 1 where it may only ever be passed forward, -1 backward, else 0. */
export function flowOf({ forward, backward }: Restriction): number {
  return Number(isNever(backward)) - Number(isNever(forward));
}

/** Equal for restrictions that a walker cannot tell apart, and empty for none. */
export function restrictionKey(...all: (Restriction | undefined)[]): string {
  const merged = stricter(...all);
  const hours = merged.hours?.filter((text) => text !== '24/7');
  const key = JSON.stringify({ ...merged, hours: hours?.length ? hours : undefined, unreadHours: undefined });
  return key === '{}' ? '' : key;
}

export function isUnrestricted(restriction: Restriction | undefined): boolean {
  return !restriction || !restrictionKey(restriction);
}
