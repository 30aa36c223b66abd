export { carryOver, type CarriedOver, type Missing } from './carry-over.js';
export type { Change } from './change.js';
export { fingerprint } from './fingerprint.js';
export { changeFor, progressShape, type Progress } from './progress.js';
export { savedShape, type SavedSession } from './saved.js';
export {
  createSession,
  resumeSession,
  type Session,
  type SessionOptions,
  type SessionReport,
  type SessionResult,
} from './session.js';

export {
  amend,
  classify,
  progressSchema,
  savedSchema,
  updateResult,
  type State,
  type Terms,
  type Update,
} from './deprecated.js';
