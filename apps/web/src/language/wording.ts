import type { FullKeyword, Keyword } from '@tikrq/planner';
import { fullKeyword, isLast, wordOf } from '@tikrq/variants';
import { type Draft, type DraftChange } from '../trip/draft.js';
import { kind, texts } from './language.js';

export function duration(seconds: number): string {
  const { second, minute, hour, gap } = texts().units;
  if (seconds < 59.5) return `${Math.round(seconds)}${second}`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes}${minute}`;
  return `${Math.floor(minutes / 60)}${hour}${minutes % 60 ? `${gap}${minutes % 60}${minute}` : ''}`;
}

/** As a timer shows it: `4:05`, or `1:04:05`. */
export function countdown(seconds: number): string {
  const whole = Math.max(0, Math.ceil(seconds));
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60].slice(
    whole < 3600 ? 1 : 0,
  );
  return parts.map((part, i) => String(part).padStart(i ? 2 : 1, '0')).join(':');
}

export function capital(text: string): string {
  return text === 'atm' ? 'ATM' : text.charAt(0).toUpperCase() + text.slice(1);
}

/** `17:30` of `2026-12-21T17:30`. */
export function timeOf(wallClock: string): string {
  return wallClock.slice(11, 16);
}

/** A time of day, with its date where that is not the date of `today`. */
export function timeSeenFrom(today: string | undefined, wallClock: string): string {
  const date = wallClock.slice(0, 10);
  return today?.startsWith(date) ? timeOf(wallClock) : `${timeOf(wallClock)} (${date})`;
}

/** Keywords as a list in quotation marks. */
export function quotedWords(words: readonly string[]): string {
  const { quoted, comma } = texts();
  return words.map((word) => quoted(kind(word))).join(comma);
}

/** An errand with its conditions, for its chip. */
export function errandLabel(keywords: readonly Keyword[], index: number): string {
  const { chip, comma } = texts();
  const { word, stay, optional, priority = 1, after, notBefore, notAfter } = fullKeyword(keywords[index]);
  const moment = (time: number | string): string =>
    typeof time === 'string' ? timeOf(time) : chip.fromStart(duration(Math.max(0, time)));
  const times =
    notBefore !== undefined && notBefore === notAfter
      ? [chip.at(moment(notBefore))]
      : [
          notBefore !== undefined && chip.notBefore(moment(notBefore)),
          notAfter !== undefined && chip.by(moment(notAfter)),
        ];
  const order = isLast(keywords, index)
    ? chip.last
    : after?.length && chip.after(after.map(kind).join(comma));
  const spare = optional && chip.optional + (priority === 1 ? '' : chip.priority(priority));
  return [kind(word), stay && duration(stay), ...times, order, spare].filter(Boolean).join(comma);
}

/** All that a change does, in a few words for its button. Words that are `respelled` are not said to be skipped. */
export function changeLabel(draft: Draft, change: DraftChange, respelled: readonly string[] = []): string {
  const { action, and } = texts();
  const today = draft.departAt;
  const [before, after] = [draft.keywords, change.keywords ?? draft.keywords].map((list) => list.map(wordOf));
  const added = after.filter((word) => !before.includes(word));
  const gone = before.filter((word) => !after.includes(word) && !respelled.includes(word));
  const freed = (isBound: (errand: FullKeyword) => unknown): string[] =>
    (change.keywords ?? [])
      .map(fullKeyword)
      .filter(
        (now) =>
          !isBound(now) &&
          draft.keywords.map(fullKeyword).some((old) => old.word === now.word && isBound(old)),
      )
      .map(({ word }) => word);
  const untimed = freed(({ notBefore, notAfter }) => (notBefore ?? notAfter) !== undefined);
  const unordered = before.length === after.length && freed((errand) => errand.after?.length).length > 0;
  const { timeLimit, by, departAt } = change;
  const parts = [
    added.length && action.lookFor(quotedWords(added)),
    gone.length && action.skip(quotedWords(gone)),
    untimed.length && action.anyTime(quotedWords(untimed)),
    'departAt' in change && (departAt ? action.leaveAt(timeSeenFrom(today, departAt)) : action.ignoreHours),
    'timeLimit' in change && (timeLimit ? action.allow(duration(timeLimit)) : action.noLimit),
    'by' in change && (by ? action.finishBy(timeSeenFrom(departAt ?? today, by)) : action.noLimit),
    'stepFree' in change && action.steps,
    ('ordered' in change || unordered) && action.anyOrder,
    'minRelevance' in change && (change.minRelevance === 1 ? action.exactOnly : action.similar),
    'avoid' in change && action.useAvoided,
    'closed' in change && action.ignoreClosure,
  ].filter(Boolean);
  return capital(parts.join(and) || action.tryThat);
}
