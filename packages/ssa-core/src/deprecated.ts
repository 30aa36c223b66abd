import type { StopDoors } from './stop-doors.js';
import { arriveAt, beginStop, finish, type Front, type TripLegs } from './timing.js';

/** @deprecated Use `StopDoors`. */
export type Station = StopDoors;

/** What `Endpoints` had under the name `Course`. It is a base class so that every problem's `course` still has it. */
export class DeprecatedCourse {
  /** @deprecated Use `schedule`. */
  setOutFrom = 0;
  /** @deprecated Use `schedule`. */
  cameInBy = 0;
  /** @deprecated Use `schedule`. */
  readonly starts: number[] = [];
  /** @deprecated Use `schedule`. */
  readonly origins: number[] = [];

  /** @deprecated Use `stops.at`. */
  station(this: TripLegs & DeprecatedCourse, partition: number): StopDoors | undefined {
    return this.stops.at(partition);
  }

  /** @deprecated Use `schedule`. */
  reach(this: TripLegs & DeprecatedCourse, front: Front, door: number, deadline = Infinity): number {
    const { time, origin } = arriveAt(this.travel, front, door, deadline);
    this.setOutFrom = origin;
    return time;
  }

  /** @deprecated Use `schedule`. */
  begin(
    this: TripLegs & DeprecatedCourse,
    front: Front,
    partition: number,
    duration: number,
    deadline = Infinity,
  ): void {
    const { times, origins } = beginStop(this, front, partition, duration, deadline);
    Object.assign(this.starts, times);
    Object.assign(this.origins, origins);
  }

  /** @deprecated Use `schedule`. */
  finish(this: TripLegs & DeprecatedCourse, front: Front, deadline = Infinity): number {
    const { time, origin, leg } = finish(this, front, deadline);
    this.setOutFrom = origin;
    this.cameInBy = leg;
    return time;
  }
}
