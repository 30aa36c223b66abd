import type { Level, TransportKind } from '@tikrq/indoor-graph';
import type { Checkpoint, Phrases, Visit } from '../instruction.js';

/** The sentences of directions, and the few words on a map. */
export interface Language {
  phrases: Phrases;
  labels: {
    from: (level: string) => string;
    queue: (minutes: number) => string;
    wait: (minutes: number) => string;
    skipped: (words: readonly string[]) => string;
  };
}

const PLAIN_NAME = /\b(lift|elevator|stair|escal|ramp|walkway|aufzug|ascenseur)|treppe|[电電扶楼樓]梯/i;

/** The walk ends at a transport's door, so a name such as "North stairs" adds nothing. */
export function ownName(name: string | undefined): boolean {
  return !!name && !PLAIN_NAME.test(name);
}

/** A level's own name; or, where it has none, or only a number or a letter, what `numbered` makes of that. */
export function levelName({ id, name }: Level, numbered: (number: string) => string): string {
  const called = name?.trim() || id;
  // A name such as "F2" or "EG" holds its own word for a level.
  return !name?.trim() || (called === id && called.length === 1) || /^(level )?[-+]?[\d.,]+$/i.test(called)
    ? numbered(called.replace(/^level\s*/i, ''))
    : called;
}

/** No finer than a walker can judge. */
export function metres(distance: number): number {
  const unit = distance < 10 ? 1 : distance < 100 ? 5 : 10;
  return Math.round(distance / unit) * unit;
}

/** In whole minutes, with these units. Empty for well under a minute. */
export function roughly(seconds: number, hour: string, minute: string): string {
  if (seconds < 45) return '';
  const minutes = Math.round(seconds / 60);
  return joined(
    minutes >= 60 && `${Math.floor(minutes / 60)} ${hour} `,
    minutes % 60 > 0 && `${minutes % 60} ${minute}`,
  ).trim();
}

export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('');
}

export function capital(sentence: string): string {
  return sentence[0].toUpperCase() + sentence.slice(1);
}

export function listWith(comma: string, and: string): (words: readonly string[]) => string {
  return (words) =>
    words.length < 2 ? words.join('') : `${words.slice(0, -1).join(comma)}${and}${words.at(-1)}`;
}

/** Without the substitutes, and without the shop's own name: "Stop at Early Bean for early bean" says nothing. */
export function errandsOf({ name, keywords, substitutes }: Visit): string[] {
  return keywords.filter(
    (keyword) => !substitutes.includes(keyword) && keyword.trim().toLowerCase() !== name.toLowerCase(),
  );
}

export function isCheckpoint(kind: Checkpoint | TransportKind): kind is Checkpoint {
  return kind === 'ticket' || kind === 'security';
}
