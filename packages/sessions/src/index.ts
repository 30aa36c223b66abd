export type { Change } from './change.js';
export { fingerprint } from './fingerprint.js';
export { progressSchema, type Progress } from './progress.js';
export { savedSchema, type SavedSession } from './saved.js';
export {
  createSession,
  resumeSession,
  type Session,
  type SessionOptions,
  type SessionReport,
  type SessionResult,
} from './session.js';

export { amend, classify, updateResult, type State, type Terms, type Update } from './deprecated.js';
