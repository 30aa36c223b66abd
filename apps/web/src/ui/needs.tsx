import { wordOf } from '@tikrq/variants';
import {
  Banknote,
  BookOpen,
  Coffee,
  Croissant,
  Footprints,
  Gem,
  Gift,
  Glasses,
  Info,
  Pill,
  Scissors,
  Shirt,
  ShoppingBasket,
  Smartphone,
  Sparkles,
  Store as Shop,
  Ticket,
  Toilet,
  Utensils,
  type LucideIcon,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { capital } from '../language/wording.js';
import { site } from '../site/page.js';
import { withWord } from '../trip/draft.js';
import type { Store } from '../state/store.js';

const ICONS: [RegExp, LucideIcon][] = [
  [/toilet|restroom/, Toilet],
  [/coffee|cafe/, Coffee],
  [/food|restaurant|snack/, Utensils],
  [/bakery/, Croissant],
  [/\batm\b|bank|exchange/, Banknote],
  [/pharmacy|chemist/, Pill],
  [/supermarket|convenience|grocer/, ShoppingBasket],
  [/ticket|cinema/, Ticket],
  [/cloth|fashion/, Shirt],
  [/shoe/, Footprints],
  [/jewel/, Gem],
  [/book|news/, BookOpen],
  [/phone|electronic/, Smartphone],
  [/beauty|cosmetic|perfume/, Sparkles],
  [/hair/, Scissors],
  [/optic/, Glasses],
  [/gift|souvenir/, Gift],
  [/information/, Info],
];

/** The commonest needs. Each button adds its errand, or takes it off again. */
export function Needs({ store }: { store: Store }): JSX.Element {
  const { keywords } = store.draft.value;
  return (
    <div class="needs" role="group" aria-label={texts().commonNeeds}>
      {(site?.needs ?? store.opened.needs).map((word) => {
        const index = keywords.map(wordOf).indexOf(word);
        const Icon = ICONS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1] ?? Shop;
        return (
          <button
            key={word}
            aria-pressed={index >= 0}
            onClick={() =>
              index < 0 ? store.addErrand(word) : store.change({ keywords: withWord(keywords, index) })
            }
          >
            <Icon size={21} />
            <span>{capital(kind(word))}</span>
          </button>
        );
      })}
    </div>
  );
}
