// Stating and solving a problem.
export { Budget, defaultBudget, type BudgetOptions } from './budget.js';
export { compileVenue, type CompiledVenue } from './input/compiled-venue.js';
export { createProblem, type ProblemOptions } from './input/create-problem.js';
export type { Place, ProblemFields, ProblemKeyword } from './input/fields.js';
export { QUERY_LIMITS } from './input/limits.js';
export { anyOrder, endAt, type Approach, type Ending, type Order } from './policies.js';
export {
  fits,
  type Algorithm,
  type Condition,
  type Outcome,
  type Plan,
  type Problem,
  type Rank,
} from './problem.js';
export { createSsa, ssa, ssaWithoutPruning } from './published/ssa.js';
export { SSA_SWITCHES, type SsaSwitches } from './published/switches.js';
export { buildRoute, positionOf } from './route.js';
export { search } from './search/search.js';
export { solve, solveInSteps } from './solve.js';
export type { CandidateIndex, DoorIndex, KeywordMask, PartitionIndex, Seconds } from './units.js';

// Writing an algorithm.
export { callAt, keywordsOf, type Call } from './call.js';
export { schedule } from './itinerary.js';
export { Memory } from './memory.js';
export { planThrough } from './plan-through.js';
export { isComplete } from './policies.js';
export { Expander, type PartialRoute } from './published/expander.js';
export { SsaRun } from './published/run.js';
export { searchKeySets, type Ranking } from './published/ssa.js';
export { fastestPlans } from './proof/fastest-plans.js';
export { NO_DOOR, type StopDoors } from './stop-doors.js';
export type { Front } from './timing.js';
export { membersOf, TopK } from './top-k.js';
export { trace, type Trace } from './trace.js';

// Building a problem from its parts.
export { Demand, MOST_KEYWORDS, weigh, type Need, type StopTerms, type Weights } from './demand.js';
export { Endpoints } from './endpoints.js';
export { demandFor, listErrands, type Errand } from './input/errands.js';
export { PROBLEM_INPUT } from './input/fields.js';
export { findPlace } from './input/places.js';

export type { Station } from './deprecated.js';
export { INPUT } from './input/deprecated.js';
export { /** @deprecated Use `createProblem`, or `Endpoints`. */ Endpoints as Course } from './endpoints.js';
