export { imdfWords } from './imdf.js';
export {
  isOsmPlace,
  isVacant,
  osmFacilities,
  osmWords,
  platformNumbers,
  platformWords,
  pointInRoom,
} from './osm.js';
export { finishWords, withLanguages } from './venue.js';
