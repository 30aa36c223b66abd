import { intersectHours, uniteHours } from '../hours/combine.js';
import { unique } from './collections.js';

/** All that a map says against passing a feature. Each format reads it in one place, and every merge is `stricter`. */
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

/** What is left to those who have to pass all of them. */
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
export function inOneText([first, ...rest]: readonly string[]): { text?: string; lost: string[] } {
  const lost: string[] = [];
  let text: string | undefined = first;
  for (const hours of rest) {
    const both: string | undefined = intersectHours(text, hours);
    if (both === undefined) lost.push(hours);
    text = both ?? text;
  }
  return { text, lost };
}

function eitherHours(choices: string[][]): string[] | undefined {
  const open = choices.filter((hours) => !isNever(hours));
  if (open.some((hours) => !hours.length)) return undefined;
  if (!open.length) return [NEVER];
  // Where the choices cannot be written as one, the first stands: a way too few is the safer error.
  return open.reduce((sum, hours) => {
    const [a, b] = [sum, hours].map(inOneText);
    const either =
      a.lost.length || b.lost.length ? undefined : uniteHours(a.text as string, b.text as string);
    return either === undefined ? sum : [either];
  });
}

/** What is left to those who may choose any one of them. With no choice given, nothing is restricted. */
export function looser(choices: readonly Restriction[]): Restriction {
  const open = choices.filter(({ closed }) => !closed);
  if (open.length < 2) return open[0] ?? choices[0] ?? {};
  const [forward, backward] = (['forward', 'backward'] as const).map((way) =>
    eitherHours(open.map((one) => [...(one.hours ?? []), ...(one[way] ?? [])])),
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

export function isFree(restriction: Restriction | undefined): boolean {
  return !restriction || !restrictionKey(restriction);
}
