export { demoAirport, demoQuery } from './airport/airport.js';
export { paperExample, paperExampleQuery } from './paper-example.js';
export type { SampleQuery } from './query.js';
export { syntheticMall, type MallOptions } from './mall/mall.js';
export { randomQueries, type QueryOptions } from './random-queries.js';
export { sampleTrip } from './sample-trip.js';
