import type { TransportKind } from '@tikrq/indoor-graph';
import type { Checkpoint, Phrases, Turn, Walk } from '../instruction.js';
import {
  capital,
  errandsOf,
  isCheckpoint,
  joined,
  levelName,
  listWith,
  metres,
  ownName,
  roughly,
  type Language,
} from './language.js';

const TRANSPORTS: Record<TransportKind, [one: string, several: string]> = {
  elevator: ['lift', 'lifts'],
  stairs: ['stairs', 'stairs'],
  escalator: ['escalator', 'escalators'],
  ramp: ['ramp', 'ramps'],
  'moving-walkway': ['moving walkway', 'moving walkways'],
  'people-mover': ['people mover', 'people movers'],
};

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

const list = listWith(', ', ' and ');

function about(seconds: number): string {
  const span = roughly(seconds, 'h', 'min');
  return span ? `about ${span}` : 'under a minute';
}

function goal({ name, transport, side }: NonNullable<Walk['to']>): string {
  const what = transport ? `the ${TRANSPORTS[transport][0]}` : (name ?? 'your destination');
  return ` to ${what}${side ? `, on your ${side}` : ''}`;
}

const phrases: Phrases = {
  level: (level) => levelName(level, (number) => `Level ${number}`),
  start: ({ name, levelName: level, skipped }) =>
    (name ? `Start at ${name}, ${level}` : `Start on ${level}`) +
    (skipped ? `; this plan leaves out ${list(skipped)}` : ''),
  walk({ firstTurn, distance, outOf, through: places, checkpoint, past, turn, into, to }) {
    const through = checkpoint ? [CHECKPOINTS[checkpoint], ...places] : places;
    // "Walk 95 m out of the café" would be a very long café.
    const leave = outOf && !firstTurn && distance > LONGEST_WAY_OUT;
    return capital(
      joined(
        leave && `leave ${outOf} and `,
        firstTurn && `${TURNS[firstTurn]} and `,
        `walk ${metres(distance)} m`,
        outOf && !leave && ` out of ${outOf}`,
        through.length > 0 && ` through ${list(through)}`,
        past && `${through.length ? ' and' : ''} past ${past}`,
        to && goal(to),
        turn && `, ${TURNS[turn]}`,
        into && ` into ${into}`,
      ),
    );
  },
  ride({ transport, name, count, direction, level, toLevel, toLevelName, towards, checkpoint }) {
    if (!transport) return after(checkpoint, `Carry on to ${toLevelName}`);
    const noun = TRANSPORTS[transport][count > 1 ? 1 : 0];
    const take = `Take the ${noun}${ownName(name) ? ` (${name})` : ''}`;
    const climb = direction === 'level' || transport === 'elevator' ? '' : ` ${direction}`;
    const goals = [towards ?? [], level === toLevel ? [] : toLevelName].flat();
    return after(checkpoint, goals.length ? `${take}${climb} to ${goals.join(', ')}` : take);
  },
  stop(stop) {
    const { name, substitutes, time, clock, otherDoor, checkpoint, again } = stop;
    const errands = errandsOf(stop);
    return joined(
      after(checkpoint, `Stop at ${name}${again ? ' again' : ''}`),
      errands.length > 0 && ` for ${list(errands)}`,
      substitutes.length > 0 && ` (in place of ${list(substitutes)})`,
      clock && ` at ${clock}`,
      `, ${about(time)}`,
      otherDoor && '; leave by another door',
    );
  },
  wait({ reason, name, before, until, time, checkpoint }) {
    if (reason === 'queue') {
      const what = before
        ? isCheckpoint(before)
          ? CHECKPOINTS[before]
          : `the ${TRANSPORTS[before][0]}`
        : name;
      return after(checkpoint, `Queue ${what ? `for ${what}` : 'at the door'}, ${about(time)}`);
    }
    const event = reason
      ? `your ${until ? `${until} ` : ''}appointment at ${name}`
      : `${name ?? 'the way'} to open`;
    return after(checkpoint, `Wait ${about(time)} for ${event}`);
  },
  arrive: ({ name, clock, checkpoint }) =>
    after(checkpoint, `Arrive at ${name ?? 'your destination'}${clock ? ` at ${clock}` : ''}`),
};

export const ENGLISH: Language = {
  phrases,
  labels: {
    from: (level) => `from ${level}`,
    queue: (minutes) => `${minutes} min queue`,
    wait: (minutes) => `${minutes} min wait`,
    skipped: (words) => `Left out: ${words.join(', ')}`,
  },
};
