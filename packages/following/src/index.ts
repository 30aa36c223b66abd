export { follow, resumeWalk } from './follow.js';
export { LIVE_BYTES, liveAt, readLive, withLive, type LiveFile } from './live.js';
export { LITTLE_TO_SPARE } from './replan/way-out.js';
export type {
  Cause,
  ErrandStatus,
  Follower,
  FollowOptions,
  Live,
  Notice,
  Question,
  Report,
  ResumeOptions,
  SavedWalk,
  Shop,
  Status,
  WayOut,
} from './types.js';
