import { groupWarnings, type ImportAccount, type ImportReport, type UnreadProperty } from '@tikrq/importers';
import { quote } from '@tikrq/indoor-graph';
import { counted } from './counted.js';

const MOST_NAMED = 5;
/** Of the unread keys on one kind of feature, so many are shown with their values, and so many in all. */
const MOST_WITH_VALUES = 8;
const MOST_KEYS = 40;

function upTo(most: number, items: string[]): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** A line for each group of like warnings. */
export function warningLines(warnings: ImportReport['warnings'], mostAlike?: number): string[] {
  return groupWarnings(warnings, { mostAlike }).flatMap(({ features, message, more }) => [
    `warning: ${upTo(MOST_NAMED, features)}: ${message}`,
    ...(more ? [`warning: ${more} more like that, with other values. --report FILE lists them.`] : []),
  ]);
}

/** A line each for ways, doors, transports and places, with what may matter and nothing read. */
export function unreadLines(unread: UnreadProperty[]): string[] {
  return ['ways', 'doors', 'transports', 'places'].flatMap((bearer) => {
    const keys = unread
      .filter(({ on, mayAffectRoutes }) => on === bearer && mayAffectRoutes)
      .map(({ key, values, features }, i) => {
        const shown = values.slice(0, 2).map(({ value, count }) => `${quote(value)} ${count}`);
        return `${key.slice(0, 60)} ${i < MOST_WITH_VALUES ? `(${shown.join(', ')}${values.length > 2 ? ', …' : ''})` : features.length}`;
      });
    return keys.length ? `warning: ${bearer}: Routes take no account of ${upTo(MOST_KEYS, keys)}.` : [];
  });
}

/** What was guessed, read and inferred. */
export function countLines({ guessed = {}, read, inferred }: ImportReport): string[] {
  const guesses = Object.entries(guessed).map(([what, answers]) => `${what}: ${answers.join(', ')}`);
  const listed = (counts: Record<string, number>): string =>
    Object.entries(counts)
      .map(([what, count]) => `${what} ${count}`)
      .join(', ') || 'nothing';
  return [
    ...(guesses.length ? [`Guessed: ${guesses.join('; ')}.`] : []),
    `Read: ${listed(read)}.`,
    `Inferred: ${listed(inferred)}.`,
  ];
}

/** How much of each kind of item was used, and the commonest reasons for the rest. */
export function accountLines({ used, unused }: ImportAccount): string[] {
  const sum = (groups: ImportAccount['unused']): number =>
    groups.reduce((all, { ids }) => all + ids.length, 0);
  const kinds = [...new Set([...Object.keys(used), ...unused.map(({ kind }) => kind)])].map((kind) => ({
    kind,
    count: used[kind]?.length ?? 0,
    left: unused.filter((group) => group.kind === kind),
  }));
  const reasons = kinds
    .filter(({ left }) => left.length)
    .map(({ kind, left }) => {
      const [shown, rest] = [left.slice(0, MOST_NAMED), sum(left.slice(MOST_NAMED))];
      return `Unused ${kind}s: ${shown.map(({ reason, ids }) => `${reason} ${ids.length}`).join('; ')}${rest ? `; others ${rest}` : ''}.`;
    });
  const shares = kinds.map(({ kind, count, left }) => `${count} of ${counted(count + sum(left), kind)}`);
  return [`Used: ${shares.join(', ')}.`, ...reasons];
}
