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
  elevator: ['den Aufzug', 'die Aufzüge', 'zum Aufzug'],
  stairs: ['die Treppe', 'die Treppen', 'zur Treppe'],
  escalator: ['die Rolltreppe', 'die Rolltreppen', 'zur Rolltreppe'],
  ramp: ['die Rampe', 'die Rampen', 'zur Rampe'],
  'moving-walkway': ['das Laufband', 'die Laufbänder', 'zum Laufband'],
  'people-mover': ['die Bahn', 'die Bahnen', 'zur Bahn'],
};

const TURNS: Record<Turn, string> = {
  left: 'links abbiegen',
  right: 'rechts abbiegen',
  'slight-left': 'links halten',
  'slight-right': 'rechts halten',
  back: 'umkehren',
};

const CHECKPOINTS: Record<Checkpoint, string> = {
  ticket: 'die Ticketkontrolle',
  security: 'die Sicherheitskontrolle',
};
const CLIMBS = { up: ' nach oben', down: ' nach unten', level: '' };
const SIDES = { left: 'linken', right: 'rechten' };

const list = listWith(', ', ' und ');

function after(checkpoint: Checkpoint | undefined, sentence: string): string {
  return checkpoint ? `Durch ${CHECKPOINTS[checkpoint]} gehen, dann ${sentence}` : capital(sentence);
}

function about(seconds: number): string {
  const span = roughly(seconds, 'Std.', 'Min.');
  return span ? `etwa ${span}` : 'weniger als eine Minute';
}

function goal({ name, transport }: NonNullable<Walk['to']>): string {
  return ` bis ${transport ? TRANSPORTS[transport][2] : (name ?? 'zum Ziel')}`;
}

const phrases: Phrases = {
  level: (level) => levelName(level, (number) => `Ebene ${number}`),
  start: ({ name, levelName: level, skipped }) =>
    joined('Start: ', name && `${name}, `, level, skipped && `; dieser Plan lässt ${list(skipped)} aus`),
  walk({ firstTurn, distance, outOf, through: places, checkpoint, past, turn, into, to }) {
    const through = checkpoint ? [CHECKPOINTS[checkpoint], ...places] : places;
    const first = [firstTurn && TURNS[firstTurn], outOf && `${outOf} verlassen`].filter(Boolean);
    const sentence = joined(
      first.length > 0 && `${first.join(', ')} und `,
      `${metres(distance)} m`,
      through.length > 0 && ` durch ${list(through)}`,
      past && `${through.length ? ' und' : ''} an ${past} vorbei`,
      to && goal(to),
      ' gehen',
      to?.side && ` (auf der ${SIDES[to.side]} Seite)`,
      turn && `, dann ${TURNS[turn]}`,
      into && `, Richtung ${into}`,
    );
    return firstTurn ? capital(sentence) : sentence;
  },
  ride({ transport, name, count, direction, level, toLevel, toLevelName, towards, checkpoint }) {
    if (!transport) return after(checkpoint, `weiter bis ${toLevelName}`);
    const goals = [towards ?? [], level === toLevel ? [] : toLevelName].flat();
    const ride = joined(
      TRANSPORTS[transport][count > 1 ? 1 : 0],
      ownName(name) && ` (${name})`,
      transport !== 'elevator' && CLIMBS[direction],
      goals.length > 0 && ` bis ${goals.join(', ')}`,
    );
    return after(checkpoint, `${ride} nehmen`);
  },
  stop(stop) {
    const { name, substitutes, time, clock, otherDoor, checkpoint, again } = stop;
    const errands = errandsOf(stop);
    return joined(
      after(checkpoint, `${again ? 'erneuter ' : ''}Halt bei ${name}`),
      errands.length > 0 && ` für ${list(errands)}`,
      substitutes.length > 0 && ` (statt ${list(substitutes)})`,
      clock && ` um ${clock} Uhr`,
      `, ${about(time)}`,
      otherDoor && '; durch eine andere Tür hinausgehen',
    );
  },
  wait({ reason, name, before, until, time, checkpoint }) {
    if (reason === 'queue') {
      const what = before ? (isCheckpoint(before) ? CHECKPOINTS[before] : TRANSPORTS[before][0]) : name;
      return after(checkpoint, `${what ? `für ${what}` : 'an der Tür'} anstehen, ${about(time)}`);
    }
    const event = reason
      ? `auf den Termin${until ? ` um ${until} Uhr` : ''} bei ${name} warten`
      : `warten, bis ${name ?? 'der Durchgang'} öffnet`;
    return after(checkpoint, `${about(time)} ${event}`);
  },
  arrive: ({ name, clock, checkpoint }) =>
    after(checkpoint, joined('Ankunft', clock && ` um ${clock} Uhr`, name ? `: ${name}` : ' am Ziel')),
};

export const GERMAN: Language = {
  phrases,
  labels: {
    from: (level) => `von ${level}`,
    queue: (minutes) => `${minutes} Min. anstehen`,
    wait: (minutes) => `${minutes} Min. warten`,
    skipped: (words) => `Ausgelassen: ${words.join(', ')}`,
  },
};
