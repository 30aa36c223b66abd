import { describe, type Words } from './describe.js';
import { imdfKind, kindOf, narrowByName } from './kinds.js';
import { toiletKind } from './toilets.js';
import type { Kind } from './vocabulary.js';

interface Feature {
  type: string;
  /** In lower case. */
  category: string;
  properties: ReadonlyMap<string, unknown>;
}

/** Any other occupant of an unlisted category is taken to be a shop. */
const WORKPLACES = /office|room|^lab|auditorium|library|conference/;
const NO_PURPOSE = /^(room|unspecified|)$/;

function restroom({ category, properties }: Feature): Kind {
  const parts = category.split('.');
  const kind = toiletKind({
    sex: (['female', 'male'] as const).find((sex) => parts.includes(sex)),
    wheelchair: [...parts, properties.get('accessibility')].flat().includes('wheelchair'),
  });
  const others = parts.filter((part) => /^(family|unisex|transgender)$/.test(part));
  return { ...kind, tags: [...kind.tags, ...others.map((part) => `${part} toilets`)] };
}

/**
 * The words of a unit, occupant, amenity, kiosk, section or entrance. `namesOnly` is for a unit that is no
 * destination, such as a walkway.
 */
export function imdfWords(feature: Feature, names: string[], namesOnly = false): Words {
  const { type, category } = feature;
  if (type === 'opening') return describe({ names, kinds: [kindOf('entrance')] });
  if (namesOnly || NO_PURPOSE.test(category)) return describe({ names, kinds: [] });
  const isShop = type === 'occupant' && !WORKPLACES.test(category);
  const kind = /^restroom\b/.test(category) ? restroom(feature) : imdfKind(category, isShop);
  return describe({ names, kinds: [narrowByName(kind, names[0])] });
}
