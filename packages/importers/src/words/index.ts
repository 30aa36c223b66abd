export { imdfWords } from './imdf.js';
export { isOsmPlace, isVacant, osmFacilities, osmWords, pointInRoom } from './osm.js';
export { finishWords, withLanguages } from './venue.js';
