import type { JsonObject } from '../input/json.js';
import { describe, type Words } from './describe.js';
import { kindOf, narrowByName } from './place.js';

interface Feature {
  type: string;
  /** In lower case. */
  category: string;
  properties: JsonObject;
}

/** Any other occupant of an unlisted category is taken to be a shop. */
const WORKPLACES = /office|room|^lab|auditorium|library|conference/;
const NO_PURPOSE = /^(room|unspecified|)$/;

/**
 * The words of a unit, occupant, amenity, kiosk, section or entrance. `namesOnly` is for a unit that is no
 * destination, such as a walkway.
 */
export function imdfWords({ type, category }: Feature, names: string[], namesOnly = false): Words {
  if (type === 'opening') return describe({ names, kinds: [kindOf('entrance')] });
  if (namesOnly || NO_PURPOSE.test(category)) return describe({ names, kinds: [] });
  const isShop = type === 'occupant' && !WORKPLACES.test(category);
  const [first, second] = category.split('.');
  return describe({
    names,
    kinds: [narrowByName(kindOf(category, isShop), names[0])],
    tags: first === 'restroom' && second ? [`${second} toilets`] : [],
  });
}
