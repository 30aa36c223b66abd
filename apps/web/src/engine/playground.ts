// Only the playground loads these.
export { demoAirport, demoQuery } from '@tikrq/datasets';
export { sampleTrip } from './sample-trip.js';
