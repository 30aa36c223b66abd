import type { TransportKind } from '@tikrq/indoor-graph';
import type { Checkpoint, Phrases, Turn, Walk } from './instruction.js';

const TRANSPORTS: Record<TransportKind, [one: string, several: string]> = {
  elevator: ['lift', 'lifts'],
  stairs: ['stairs', 'stairs'],
  escalator: ['escalator', 'escalators'],
  ramp: ['ramp', 'ramps'],
  'moving-walkway': ['moving walkway', 'moving walkways'],
  'people-mover': ['people mover', 'people movers'],
};

const PLAIN_NAME = /\b(lift|elevator|stair|escalator|ramp|walkway)/i;

/** Metres. */
const LONGEST_WAY_OUT = 20;

const TURNS: Record<Turn, string> = {
  left: 'turn left',
  right: 'turn right',
  'slight-left': 'bear left',
  'slight-right': 'bear right',
  back: 'turn round',
};

const CHECKPOINTS: Record<Checkpoint, string> = {
  ticket: 'the ticket gates',
  security: 'the security check',
};

/** A sentence, after the checkpoint on the way to it if there is one. */
function after(checkpoint: Checkpoint | undefined, sentence: string): string {
  return checkpoint
    ? `Go through ${CHECKPOINTS[checkpoint]} and ${sentence[0].toLowerCase()}${sentence.slice(1)}`
    : sentence;
}

function list(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** No finer than a walker can judge. */
function metres(distance: number): string {
  const unit = distance < 10 ? 1 : distance < 100 ? 5 : 10;
  return `${Math.round(distance / unit) * unit} m`;
}

function about(seconds: number): string {
  if (seconds < 45) return 'under a minute';
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `about ${minutes} min`;
  return `about ${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}

function goal({ name, transport, side }: NonNullable<Walk['to']>): string {
  const what = transport ? `the ${TRANSPORTS[transport][0]}` : (name ?? 'your destination');
  return ` to ${what}${side ? `, on your ${side}` : ''}`;
}

export const ENGLISH: Phrases = {
  level({ id, name }) {
    const called = name?.trim() || id;
    return called === id || /^[-+]?[\d.,]+$/.test(called)
      ? `Level ${called.replace(/^level\s*/i, '')}`
      : called;
  },
  start: ({ name, levelName }) => (name ? `Start at ${name}, ${levelName}` : `Start on ${levelName}`),
  walk({ firstTurn, distance, outOf, through: places, checkpoint, past, turn, into, to }) {
    const through = checkpoint ? [CHECKPOINTS[checkpoint], ...places] : places;
    // "Walk 95 m out of the café" would be a very long café.
    const leave = outOf && !firstTurn && distance > LONGEST_WAY_OUT;
    const sentence = [
      leave && `leave ${outOf} and `,
      firstTurn && `${TURNS[firstTurn]} and `,
      `walk ${metres(distance)}`,
      outOf && !leave && ` out of ${outOf}`,
      through.length > 0 && ` through ${list(through)}`,
      past && `${through.length ? ' and' : ''} past ${past}`,
      to && goal(to),
      turn && `, ${TURNS[turn]}`,
      into && ` into ${into}`,
    ]
      .filter(Boolean)
      .join('');
    return sentence[0].toUpperCase() + sentence.slice(1);
  },
  ride({ transport, name, count, direction, level, toLevel, toLevelName, towards, checkpoint }) {
    if (!transport) return after(checkpoint, `Carry on to ${toLevelName}`);
    const noun = TRANSPORTS[transport][count > 1 ? 1 : 0];
    // The walk ends at its door, so a name such as "North stairs" adds nothing.
    const take = `Take the ${noun}${name && !PLAIN_NAME.test(name) ? ` (${name})` : ''}`;
    const climb = direction === 'level' || transport === 'elevator' ? '' : ` ${direction}`;
    const goals = [towards ?? [], level === toLevel ? [] : toLevelName].flat();
    return after(checkpoint, goals.length ? `${take}${climb} to ${goals.join(', ')}` : take);
  },
  stop({ name, keywords, substitutes, time, clock, otherDoor, checkpoint }) {
    // "Stop at Early Bean for early bean" says nothing.
    const errands = keywords.filter(
      (keyword) => !substitutes.includes(keyword) && keyword.toLowerCase() !== name.toLowerCase(),
    );
    return [
      after(checkpoint, `Stop at ${name}`),
      errands.length > 0 && ` for ${list(errands)}`,
      substitutes.length > 0 && ` (in place of ${list(substitutes)})`,
      clock && ` at ${clock}`,
      `, ${about(time)}`,
      otherDoor && '; leave by another door',
    ]
      .filter(Boolean)
      .join('');
  },
  wait: ({ name, time, checkpoint }) =>
    after(checkpoint, `Wait ${about(time)} for ${name ?? 'the way'} to open`),
  arrive: ({ name, clock, checkpoint }) =>
    after(checkpoint, `Arrive at ${name ?? 'your destination'}${clock ? ` at ${clock}` : ''}`),
};
