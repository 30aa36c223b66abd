import type { Point } from '@tikrq/indoor-graph';
import type { Seconds } from '@tikrq/ssa-core';
import type { Fix } from './matcher.js';

/** Seconds after which a fix no longer says where the walker is. */
const STALE = 5;
/** How many fixes are averaged for the start of a new route. */
const AVERAGED = 3;
/** Seconds of fixes that give the direction of travel: at least, and for each metre of noise. */
const [LEAST_SPAN, SPAN_PER_METRE] = [8, 2.5];
const MOST_KEPT = 60;
/** In m/s: anything slower may be someone standing. */
const LEAST_SPEED = 0.4;

type TimedFix = Fix & { time: Seconds };

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The last few fixes, which say where a walker is and which way they are going when the route no longer does. */
export class RecentFixes {
  private fixes: TimedFix[] = [];

  /** An exact fix makes the earlier ones void. */
  add({ level, point, accuracy }: Fix, time: Seconds, isExact: boolean): void {
    if (isExact) this.fixes = [];
    if (this.fixes.push({ level, point, accuracy, time }) > MOST_KEPT) this.fixes.shift();
  }

  /** The latest ones that are not stale at a time. */
  freshAt(time: Seconds = this.fixes.at(-1)?.time ?? 0): Fix[] {
    return this.fixes.slice(-AVERAGED).filter((fix) => fix.time >= time - STALE);
  }

  /** The mean of the latest ones, on the level of the last. There has to be one. */
  get mean(): Fix {
    const { level, accuracy } = this.fixes[this.fixes.length - 1];
    const same = this.freshAt().filter((fix) => fix.level === level);
    return {
      level,
      accuracy,
      point: [0, 1].map((axis) => mean(same.map(({ point }) => point[axis]))) as Point,
    };
  }

  /** Degrees anticlockwise from east, by least squares of position on time. Undefined unless the motion stands out from the noise. */
  get heading(): number | undefined {
    const { level, accuracy, time: now } = this.fixes[this.fixes.length - 1];
    const since = now - Math.max(LEAST_SPAN, SPAN_PER_METRE * accuracy);
    const fixes = this.fixes.filter((fix) => fix.level === level && fix.time >= since);
    const middle = mean(fixes.map(({ time }) => time));
    const spread = fixes.reduce((sum, { time }) => sum + (time - middle) ** 2, 0);
    const [east, north] = [0, 1].map(
      (axis) => fixes.reduce((sum, { time, point }) => sum + (time - middle) * point[axis], 0) / spread,
    );
    const standardError = accuracy / Math.sqrt(spread);
    const isMoving = Math.hypot(east, north) >= Math.max(LEAST_SPEED, 1.5 * standardError);
    return isMoving ? (Math.atan2(north, east) * 180) / Math.PI : undefined;
  }
}
