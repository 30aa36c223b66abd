import { groupNeeds } from './group.js';
import { is, withRole, type Item } from './item.js';
import { joinNumbered } from './numbered.js';
import { scan } from './scan.js';
import { joinTimes } from './times.js';
import type { VenueWords } from './venue-words.js';

/** "Ich habe kein Bargeld" and "je n'ai pas de chargeur" ask for the thing, and do not rule it out. */
function withoutLacks(items: Item[]): Item[] {
  items.forEach((item, i) => {
    if (is(item, 'own') && is(items[i + 1], 'not') && !is(items[i + 2], 'stairs'))
      items.splice(i, 2, withRole(item, 'filler'), withRole(items[i + 1], 'filler'));
  });
  return items;
}

/** A text as items that cover all its words: one for each need, time and numbered place, and one for each other phrase. */
export function readItems(text: string, venue: VenueWords): Item[] {
  const { items, language } = scan(text, venue);
  const timed = joinTimes(text, withoutLacks(items), (code) => venue.numbered.hasCode(code));
  return groupNeeds(joinNumbered(timed, venue.numbered), venue.offers, language);
}
