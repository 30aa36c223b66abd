// Model-written. A place's gender is unknown, so names stand without an article.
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

const TRANSPORTS: Record<TransportKind, [one: string, several: string, to: string]> = {
  elevator: ['l’ascenseur', 'les ascenseurs', 'à l’ascenseur'],
  stairs: ['l’escalier', 'les escaliers', 'à l’escalier'],
  escalator: ['l’escalator', 'les escalators', 'à l’escalator'],
  ramp: ['la rampe', 'les rampes', 'à la rampe'],
  'moving-walkway': ['le tapis roulant', 'les tapis roulants', 'au tapis roulant'],
  'people-mover': ['la navette', 'les navettes', 'à la navette'],
};

const TURNS: Record<Turn, string> = {
  left: 'tournez à gauche',
  right: 'tournez à droite',
  'slight-left': 'obliquez à gauche',
  'slight-right': 'obliquez à droite',
  back: 'faites demi-tour',
};

const CHECKPOINTS: Record<Checkpoint, string> = {
  ticket: 'les portillons',
  security: 'le contrôle de sûreté',
};
const CLIMBS = { up: 'montez par', down: 'descendez par', level: 'prenez' };
const SIDES = { left: 'gauche', right: 'droite' };
/** French sets a no-break space before these. */
const [COLON, SEMICOLON] = ['\u00a0: ', '\u00a0; '];

const list = listWith(', ', ' et ');

function after(checkpoint: Checkpoint | undefined, sentence: string): string {
  return capital(checkpoint ? `passez ${CHECKPOINTS[checkpoint]}, puis ${sentence}` : sentence);
}

function about(seconds: number): string {
  const span = roughly(seconds, 'h', 'min');
  return span ? `environ ${span}` : 'moins d’une minute';
}

function hour(clock: string): string {
  return clock.replace(/^0?(\d+):/, '$1 h ');
}

function goal({ name, transport, side }: NonNullable<Walk['to']>): string {
  const what = transport ? TRANSPORTS[transport][2] : `à ${name ?? 'votre destination'}`;
  return ` jusqu’${what}${side ? `, sur votre ${SIDES[side]}` : ''}`;
}

const phrases: Phrases = {
  level: (level) => levelName(level, (number) => `Niveau ${number}`),
  start: ({ name, levelName: level, skipped }) =>
    joined(
      `Départ${COLON}`,
      name && `${name}, `,
      level,
      skipped && `${SEMICOLON}ce trajet laisse de côté ${list(skipped)}`,
    ),
  walk({ firstTurn, distance, outOf, through: places, checkpoint, past, turn, into, to }) {
    const through = checkpoint ? [CHECKPOINTS[checkpoint], ...places] : places;
    const first = [firstTurn && TURNS[firstTurn], outOf && `quittez ${outOf}`].filter(Boolean);
    const by = [through.length > 0 && `par ${list(through)}`, past && `devant ${past}`].filter(Boolean);
    return capital(
      joined(
        first.length > 0 && `${first.join(', ')} et `,
        `marchez ${metres(distance)} m`,
        by.length > 0 && ` en passant ${by.join(' et ')}`,
        to && goal(to),
        turn && `, puis ${TURNS[turn]}`,
        into && ` vers ${into}`,
      ),
    );
  },
  ride({ transport, name, count, direction, level, toLevel, toLevelName, towards, checkpoint }) {
    if (!transport) return after(checkpoint, `continuez, direction ${toLevelName}`);
    const goals = [towards ?? [], level === toLevel ? [] : toLevelName].flat();
    const ride = joined(
      `${CLIMBS[direction]} ${TRANSPORTS[transport][count > 1 ? 1 : 0]}`,
      ownName(name) && ` (${name})`,
      goals.length > 0 && `, direction ${goals.join(', ')}`,
    );
    return after(checkpoint, ride);
  },
  stop(stop) {
    const { name, substitutes, time, clock, otherDoor, checkpoint, again } = stop;
    const errands = errandsOf(stop);
    return joined(
      after(checkpoint, `${again ? 'nouvel ' : ''}arrêt${clock ? ` à ${hour(clock)}` : ''}${COLON}${name}`),
      errands.length > 0 && `, pour ${list(errands)}`,
      substitutes.length > 0 && ` (à défaut de ${list(substitutes)})`,
      `, ${about(time)}`,
      otherDoor && `${SEMICOLON}sortez par une autre porte`,
    );
  },
  wait({ reason, name, before, until, time, checkpoint }) {
    if (reason === 'queue') {
      const what = before ? (isCheckpoint(before) ? CHECKPOINTS[before] : TRANSPORTS[before][0]) : name;
      return after(checkpoint, `faites la queue ${what ? `pour ${what}` : 'à la porte'}, ${about(time)}`);
    }
    const event = reason
      ? `votre rendez-vous${until ? ` de ${hour(until)}` : ''}`
      : `l’ouverture${name ? '' : ' du passage'}`;
    return after(checkpoint, `attendez ${event}${name ? ` (${name})` : ''}, ${about(time)}`);
  },
  arrive: ({ name, clock, checkpoint }) =>
    after(
      checkpoint,
      joined('arrivée', !name && ' à destination', clock && ` à ${hour(clock)}`, name && COLON + name),
    ),
};

export const FRENCH: Language = {
  phrases,
  labels: {
    from: (level) => `depuis ${level}`,
    queue: (minutes) => `${minutes} min de queue`,
    wait: (minutes) => `${minutes} min d’attente`,
    skipped: (words) => `Laissé de côté${COLON}${words.join(', ')}`,
  },
};
