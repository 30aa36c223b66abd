import type { FullKeyword, Keyword, Query, QueryChange } from '@tikrq/planner';
import { inFull, wordOf } from './query.js';

export function duration(seconds: number): string {
  if (seconds < 59.5) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The wall clock of a time zone, as `2026-12-21T17:30`. */
export function wallClock(moment: Date, timeZone?: string): string {
  const style = { dateStyle: 'short', timeStyle: 'short', timeZone } as const;
  // Swedish writes dates as ISO 8601 does.
  return new Intl.DateTimeFormat('sv-SE', style).format(moment).replace(' ', 'T');
}

function moment(time: number | string): string {
  return typeof time === 'string' ? time.slice(11, 16) : `${duration(Math.max(0, time))} from the start`;
}

/** An errand with its conditions, for its chip. */
export function errandLabel(keyword: Keyword): string {
  const { word, stay, optional, priority = 1, after, notBefore, notAfter } = inFull(keyword);
  const times =
    notBefore !== undefined && notBefore === notAfter
      ? [`at ${moment(notBefore)}`]
      : [
          notBefore !== undefined && `not before ${moment(notBefore)}`,
          notAfter !== undefined && `by ${moment(notAfter)}`,
        ];
  const spare = optional && `if there is time${priority === 1 ? '' : ` (priority ${priority})`}`;
  return [word, stay && duration(stay), ...times, after?.length && `after ${after.join(' and ')}`, spare]
    .filter(Boolean)
    .join(', ');
}

/** What applying a piece of advice does, in a few words for its button. */
export function adviceLabel(query: Query, change: QueryChange): string {
  const [before, after] = [query.keywords, change.keywords ?? query.keywords].map((list) => list.map(wordOf));
  const quoted = (words: string[], but: string[]): string =>
    words.flatMap((word) => (but.includes(word) ? [] : [`“${word}”`])).join(', ');
  const [added, dropped] = [quoted(after, before), quoted(before, after)];
  const { timeLimit, departAt } = change;
  const freed = (isBound: (errand: FullKeyword) => unknown): string[] =>
    (change.keywords ?? [])
      .map(inFull)
      .filter(
        (now) =>
          !isBound(now) && query.keywords.map(inFull).some((old) => old.word === now.word && isBound(old)),
      )
      .map(({ word }) => word);
  const untimed = quoted(
    freed(({ notBefore, notAfter }) => (notBefore ?? notAfter) !== undefined),
    [],
  );
  const unordered = !dropped && freed((errand) => errand.after?.length).length > 0;
  const otherDay = departAt && departAt.slice(0, 10) !== query.departAt?.slice(0, 10);
  const parts = [
    added ? `look for ${added}` : dropped && `skip ${dropped}`,
    untimed && `do ${untimed} at any time`,
    'timeLimit' in change && (timeLimit ? `allow ${duration(timeLimit)}` : 'lift the time limit'),
    'departAt' in change && (departAt ? `leave at ${departAt.slice(11, 16)}` : 'ignore opening hours'),
    'stepFree' in change && 'allow steps',
    ('ordered' in change || unordered) && 'go in any order',
    'minRelevance' in change &&
      (change.minRelevance === 1 ? 'take exact matches only' : 'accept similar shops'),
    'avoid' in change && 'use what you avoid',
    'closed' in change && 'ignore the closure',
    'budget' in change && 'search for longer',
  ].filter(Boolean);
  const label = `${parts.join(' and ') || 'try that'}${otherDay ? ` on ${departAt.slice(0, 10)}` : ''}`;
  return label[0].toUpperCase() + label.slice(1);
}
