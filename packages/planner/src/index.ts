export {
  TikrqError,
  type ErrorCode,
  type Position,
  type Route,
  type Step,
  type Stop,
  type Venue,
} from '@tikrq/indoor-graph';
export type { Suggestion } from '@tikrq/keywords';
export type { Progress, SavedSession, SessionReport } from '@tikrq/sessions';
export { QUERY_LIMITS, type Place } from '@tikrq/ssa-core';
export type { FullKeyword, Keyword, Query, QueryChange, QueryWarning, Target } from '@tikrq/variants';
export type { AnswersOptions } from './improving.js';
export type { PlannerOptions } from './options.js';
export type { Found, PlaceInfo } from './places.js';
export { createPlanner, type Planner } from './planner.js';
export type { Advice, Answer, ExactMatch, Session } from './types.js';
