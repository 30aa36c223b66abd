export { inFile, TikrqError, type ErrorCode, type ErrorPlace } from './errors.js';
export { createFloor, type Floor } from './floor.js';
export {
  containsPoint,
  nearestOnWalls,
  polygonArea,
  straight,
  type Point,
  type Polygon,
  type Ring,
} from './geometry.js';
export { IndoorGraph } from './graph.js';
export { interiorPoint } from './interior.js';
export { VENUE_LIMITS } from './limits.js';
export { Locator, type Spot } from './locator.js';
export { jsonLine, printable } from './printable.js';
export { toLocal, toLonLat } from './projection.js';
export type { Position, Route, Step, Stop, Trip } from './route.js';
export {
  TRANSPORT_KINDS,
  type Category,
  type Door,
  type Level,
  type Origin,
  type Partition,
  type Transport,
  type TransportKind,
  type Venue,
  venueJsonSchema,
} from './schema.js';
export { shape } from './shape/builders.js';
export { checkInput } from './shape/check.js';
export { toJsonSchema } from './shape/json-schema.js';
export type { Checked, Shape } from './shape/types.js';
export { between, checkShape, fields, list, toValibot } from './shape/valibot.js';
export { decodeText, parseJson, sniffEncoding } from './text.js';
export { unknownId } from './unknown-id.js';
export { parseVenue, readVenue } from './venue.js';
export { didYouMean, quote } from './wording.js';
