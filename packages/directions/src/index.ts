export { directions, type DirectionsOptions } from './directions.js';
export { routeToGeoJson, type RouteGeoJson } from './geojson.js';
export type { Instruction, LanguageOptions, Phrases, RouteOptions, Turn } from './instruction.js';
export { LANGUAGES, languageOf } from './languages/choose.js';
export { mapStyle, type MapStyle, type MapStyleOptions } from './map-style.js';
export { createVenueMap, type MapOverlay, type VenueMap } from './map/venue-map.js';
export type { Bounds, MapView } from './map/view.js';
export { routeToSvg, venueToSvg } from './svg.js';
export { venueToGeoJson, type VenueGeoJson } from './venue-geojson.js';
