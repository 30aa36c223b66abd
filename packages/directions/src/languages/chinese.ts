// Model-written, in simplified characters.
import type { TransportKind } from '@tikrq/indoor-graph';
import type { Checkpoint, Phrases, Turn, Walk } from '../instruction.js';
import {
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

const TRANSPORTS: Record<TransportKind, [verb: string, noun: string]> = {
  elevator: ['乘', '电梯'],
  stairs: ['走', '楼梯'],
  escalator: ['乘', '自动扶梯'],
  ramp: ['走', '坡道'],
  'moving-walkway': ['走', '自动步道'],
  'people-mover': ['乘', '捷运列车'],
};

const TURNS: Record<Turn, string> = {
  left: '左转',
  right: '右转',
  'slight-left': '稍向左转',
  'slight-right': '稍向右转',
  back: '掉头',
};

const CHECKPOINTS: Record<Checkpoint, string> = { ticket: '检票闸机', security: '安检' };
const CLIMBS = { up: '上到', down: '下到', level: '前往' };
const SIDES = { left: '左', right: '右' };

const list = listWith('、', '和');

function clauses(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('，');
}

function after(checkpoint: Checkpoint | undefined, sentence: string): string {
  return clauses(checkpoint && `通过${CHECKPOINTS[checkpoint]}后`, sentence);
}

function about(seconds: number): string {
  const span = roughly(seconds, '小时', '分钟').replaceAll(' ', '');
  return span ? `约${span}` : '不到1分钟';
}

function goal({ name, transport, side }: NonNullable<Walk['to']>): string {
  return `到达${side ? `${SIDES[side]}侧的` : ''}${transport ? TRANSPORTS[transport][1] : (name ?? '目的地')}`;
}

const phrases: Phrases = {
  // "F1" and "B2" are what Chinese signs say already.
  level: (level) => levelName(level, (number) => (/^[-+]?[\d.,]+$/.test(number) ? `${number}层` : number)),
  start: ({ name, levelName: level, skipped }) =>
    joined(`从${name ? `${name}（${level}）` : level}出发`, skipped && `；本路线略过${list(skipped)}`),
  walk: ({ firstTurn, distance, outOf, through, checkpoint, past, turn, into, to }) =>
    clauses(
      firstTurn && TURNS[firstTurn],
      outOf && `走出${outOf}`,
      `步行${metres(distance)}米`,
      checkpoint && `通过${CHECKPOINTS[checkpoint]}`,
      through.length > 0 && `穿过${list(through)}`,
      past && `经过${past}`,
      to && goal(to),
      turn && `然后${TURNS[turn]}${into ? `进入${into}` : ''}`,
    ),
  ride({ transport, name, direction, level, toLevel, toLevelName, towards, checkpoint }) {
    if (!transport) return after(checkpoint, `继续前往${toLevelName}`);
    const ride = joined(
      ...TRANSPORTS[transport],
      ownName(name) && `（${name}）`,
      level !== toLevel && CLIMBS[direction] + toLevelName,
    );
    return after(checkpoint, clauses(ride, towards && `前往${towards}`));
  },
  stop(stop) {
    const { name, substitutes, time, clock, otherDoor, checkpoint, again } = stop;
    const errands = errandsOf(stop);
    return joined(
      after(checkpoint, joined(clock, again && '再次', `在${name}停留${about(time)}`)),
      errands.length > 0 && `：${list(errands)}`,
      substitutes.length > 0 && `（代替${list(substitutes)}）`,
      otherDoor && '；从另一个门离开',
    );
  },
  wait({ reason, name, before, until, time, checkpoint }) {
    if (reason === 'queue') {
      const what = before
        ? isCheckpoint(before)
          ? `通过${CHECKPOINTS[before]}`
          : TRANSPORTS[before].join('')
        : name && `进入${name}`;
      return after(checkpoint, clauses(what ? `排队${what}` : '在门口排队', about(time)));
    }
    const event = reason ? `在${name}等候${until ? `${until}的` : ''}预约` : `等候${name ?? '通道'}开放`;
    return after(checkpoint, clauses(event, about(time)));
  },
  arrive: ({ name, clock, checkpoint }) => after(checkpoint, joined(clock, `到达${name ?? '目的地'}`)),
};

export const CHINESE: Language = {
  phrases,
  labels: {
    from: (level) => `来自${level}`,
    queue: (minutes) => `排队${minutes}分钟`,
    wait: (minutes) => `等候${minutes}分钟`,
    skipped: (words) => `略过：${words.join('、')}`,
  },
};
