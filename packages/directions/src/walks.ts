import { straight } from '@tikrq/indoor-graph';
import { cutsOf, firstTurnOf, lineOf, withForks } from './cuts.js';
import type { Turn, Walk } from './instruction.js';
import { landmark, type Crossing } from './landmarks.js';
import { heading, joinLines, lineLength, swing } from './lines.js';
import { nameOf, type Site } from './site.js';
import { bends, mainTurns, turnOf } from './turns.js';

/** Metres from which a walk needs a landmark even if it crosses a named place. */
const LONG_WALK = 80;
/** Degrees from which someone who is walking has to turn round. Their heading is known only roughly. */
const WRONG_WAY = 120;

/** Unbroken walking on one level. */
export interface Run {
  level: string;
  crossings: Crossing[];
  time: number;
  /** The way the walker faces at first, if that is known. */
  facing?: number;
  /** They are walking that way already, and so have to be told to turn even where there is no other way. */
  isMoving?: boolean;
  /** The name of the place just left. */
  from?: string;
}

/** What a run leads to, and the way that its door faces. */
export type Goal = Omit<NonNullable<Walk['to']>, 'side'> & { facing?: number };

/** A door on the walker's left faces right. */
function sideOf(ahead: number, facing: number): 'left' | 'right' | undefined {
  const degrees = swing(ahead, facing);
  if (Math.abs(Math.abs(degrees) - 90) > 40) return undefined;
  return degrees > 0 ? 'right' : 'left';
}

/** Of the places crossed, the three that take longest, in the order that they come. */
function mainOnes(site: Site, stretch: readonly Crossing[], names: readonly string[]): string[] {
  const lengths = new Map<string | undefined, number>();
  for (const { via, line } of stretch) {
    const name = nameOf(site.partition(via));
    lengths.set(name, (lengths.get(name) ?? 0) + lineLength(line));
  }
  const longest = [...names].sort((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0)).slice(0, 3);
  return names.filter((name) => longest.includes(name));
}

/** A run's straight pieces. A checkpoint goes with the first piece after it. */
function segmentsOf({ crossings }: Run): Crossing[] {
  const segments: Crossing[] = [];
  let passed: Crossing['checkpoint'];
  for (const { via, line, checkpoint } of crossings) {
    passed = checkpoint ?? passed;
    for (const [i, point] of line.slice(1).entries()) {
      segments.push({ via, line: [line[i], point], checkpoint: passed });
      passed = undefined;
    }
  }
  segments[segments.length - 1].checkpoint ??= passed;
  return segments;
}

function firstTurn(site: Site, { facing, isMoving }: Run, stretch: readonly Crossing[]): Turn | undefined {
  if (facing === undefined) return undefined;
  const line = lineOf(stretch);
  // The first step or two out of a door do not count.
  const next = bends(line).find((i) => straight(line[0], line[i]) >= 2) ?? line.length - 1;
  const ahead = heading(line[0], line[next]);
  if (!isMoving) return firstTurnOf(site, stretch, facing, ahead);
  return Math.abs(swing(facing, ahead)) > WRONG_WAY ? 'back' : turnOf(swing(facing, ahead));
}

/** A run cut at its turns. */
export function walks(site: Site, run: Run, goal?: Goal): Walk[] {
  const { segments, forks } = withForks(site, segmentsOf(run));
  const line = lineOf(segments);
  const pace = run.time / lineLength(line);
  // No place is named twice, nor the ones that the run begins and ends in.
  const ends = [segments[0], segments[segments.length - 1]].map(({ via }) => nameOf(site.partition(via)));
  const taken = new Set([undefined, run.from, goal?.name, ...ends]);
  const { id, kind } = site.partition(segments[0].via);
  const outside = kind === 'room' && !run.from ? segments.findIndex(({ via }) => via !== id) : -1;
  const cuts = cutsOf(site, segments, forks, outside);
  const corners = [0, ...cuts.map(({ at }) => at), segments.length];

  return corners.slice(1).map((_, k) => {
    const stretch = segments.slice(corners[k], corners[k + 1]);
    const points = joinLines(line.slice(corners[k], corners[k + 1] + 1));
    const distance = lineLength(points);
    const crossed = new Set(stretch.map(({ via }) => nameOf(site.partition(via))));
    const through = [...crossed].filter((name): name is string => !taken.has(name));
    through.forEach((name) => taken.add(name));
    const told = mainOnes(site, stretch, through);
    // The landmark is told after the places crossed, so it may not come before them.
    const entered =
      told.length && stretch.findIndex(({ via }) => nameOf(site.partition(via)) === told.at(-1));
    const past =
      told.length && distance < LONG_WALK ? undefined : landmark(site, stretch.slice(entered), taken);
    taken.add(past);
    const walk: Walk = {
      kind: 'walk',
      level: run.level,
      point: line[corners[k]],
      line: points,
      time: distance * pace,
      distance,
      through: told,
      past,
    };
    const checkpoint = stretch.find((segment) => segment.checkpoint)?.checkpoint;
    if (checkpoint) walk.checkpoint = checkpoint;
    if (corners[k] < outside && outside <= corners[k + 1]) walk.outOf = ends[0];
    if (k === 0 && run.facing !== undefined) walk.firstTurn = firstTurn(site, run, stretch);
    if (k < cuts.length) {
      walk.turn = cuts[k].turn;
      const next = nameOf(site.partition(segments[corners[k + 1]].via));
      if (!crossed.has(next) && next !== goal?.name) taken.add((walk.into = next));
    } else if (goal) {
      const { facing, ...to } = goal;
      const ahead = heading(points[mainTurns(points).at(-2) ?? 0], points[points.length - 1]);
      walk.to = { ...to, side: facing === undefined ? undefined : sideOf(ahead, facing) };
    }
    return walk;
  });
}
