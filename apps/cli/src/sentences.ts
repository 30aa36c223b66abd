// A bundle of its own, as large as the planner's, which is loaded only for a sentence or for a word that the venue lacks.
export * from '@tikrq/sentences';
