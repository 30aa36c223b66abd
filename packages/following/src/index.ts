export { follow } from './follow.js';
export type { Follower, FollowOptions, Report, Status } from './types.js';
