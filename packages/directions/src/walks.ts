import type { Walk } from './instruction.js';
import { landmark, type Crossing } from './landmarks.js';
import { heading, joinLines, lineLength, swing } from './lines.js';
import { nameOf, type Site } from './site.js';
import { turningPoints, turnOf } from './turns.js';

/** Metres from which a walk needs a landmark even if it crosses a named place. */
const LONG_WALK = 80;

/** Unbroken walking on one level. */
export interface Run {
  level: string;
  crossings: Crossing[];
  time: number;
  /** The way the walker faces at first, if that is known. */
  facing?: number;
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

/** A run cut at its turns. */
export function walks(site: Site, run: Run, goal?: Goal): Walk[] {
  const segments: Crossing[] = [];
  let passed: Crossing['checkpoint'];
  for (const { via, line, checkpoint } of run.crossings) {
    passed = checkpoint ?? passed;
    for (const [i, point] of line.slice(1).entries()) {
      segments.push({ via, line: [line[i], point], checkpoint: passed });
      passed = undefined;
    }
  }
  segments[segments.length - 1].checkpoint ??= passed;
  const line = [segments[0].line[0], ...segments.map((segment) => segment.line[1])];
  const corners = turningPoints(line);
  const headings = corners.slice(1).map((corner, k) => heading(line[corners[k]], line[corner]));
  const pace = run.time / lineLength(line);
  // No place is named twice, nor the ones that the run begins and ends in.
  const ends = [segments[0], segments[segments.length - 1]].map(({ via }) => nameOf(site.partition(via)));
  const taken = new Set([undefined, run.from, goal?.name, ...ends]);
  const { id, kind } = site.partition(segments[0].via);
  const outside = kind === 'room' && !run.from ? segments.findIndex(({ via }) => via !== id) : -1;

  return headings.map((ahead, k) => {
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
    if (k === 0 && run.facing !== undefined) walk.firstTurn = turnOf(swing(run.facing, ahead));
    if (k < headings.length - 1) {
      walk.turn = turnOf(swing(ahead, headings[k + 1]));
      const next = nameOf(site.partition(segments[corners[k + 1]].via));
      if (!crossed.has(next) && next !== goal?.name) taken.add((walk.into = next));
    } else if (goal) {
      const { facing, ...to } = goal;
      walk.to = { ...to, side: facing === undefined ? undefined : sideOf(ahead, facing) };
    }
    return walk;
  });
}
