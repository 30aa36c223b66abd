// Only the playground loads these.
export { demoAirport, demoQuery, sampleTrip } from '@tikrq/datasets';
