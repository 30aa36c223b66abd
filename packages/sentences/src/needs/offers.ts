import { normalizeWord, type KeywordCategory, type KeywordIndex, type KeywordRecord } from '@tikrq/keywords';
import { allConcepts, type Concept } from '../concepts/concepts.js';
import { chainKey, chainsKnownFor, type Chain } from '../names/chains.js';
import type { PinyinNames } from '../names/pinyin.js';
import { stemsOf } from '../text/phrase-table.js';
import { stemOf, tokenize } from '../text/tokens.js';
import { NOTHING, unite, type Offer, type Thing } from './thing.js';

/** A venue's words: its index, and what that was made from. */
export interface Indexed {
  index: KeywordIndex;
  records: readonly KeywordRecord[];
  categories: readonly KeywordCategory[];
}

/** The names of a venue's places, and the other ways in which they are known. */
interface Naming {
  names: readonly string[];
  chains: readonly Chain[];
  pinyin?: PinyinNames;
}

/** A place with a chain's name is taken for that chain only if it is of such a kind, as names are not unique. */
const CHAIN_KINDS = /^$|shop$|cloth|fashion|sport|shoe|restaurant|food|cafe|snack|bakery/i;

const keyOf = (word: string): string => stemOf(stemsOf(tokenize(word)).join(''));

/** Words by the keys of the terms that stand for them. */
function byKey(pairs: Iterable<readonly [term: string, word: string]>): Map<string, string[]> {
  const table = new Map<string, string[]>();
  for (const [term, word] of pairs) {
    const key = keyOf(term);
    table.set(key, [...(table.get(key) ?? []), word]);
  }
  return table;
}

/** Says where in a venue each concept of the lexicon is served. */
export class Offers {
  /** The venue's categories and tags, and the names of places that have no category. */
  private readonly kinds: Map<string, string[]>;
  private aliased?: Map<string, string[]>;
  private chainKeys?: string[];
  private readonly byWord = new Map<string, Offer>();
  private readonly byEntry = new Map<string, Offer>();
  private readonly byConcept = new Map<Concept, Thing>();

  constructor(
    private readonly venue: Indexed,
    private readonly naming: Naming,
  ) {
    const words = venue.records.flatMap(({ name, category, tags = [] }) =>
      [category ?? name ?? [], tags].flat(),
    );
    const parents = venue.categories.flatMap(({ parent }) => parent ?? []);
    this.kinds = byKey([...new Set([...words, ...parents])].map((word) => [word, word]));
  }

  /** The places that fully match any of these words of the venue. */
  ofWords(words: readonly string[]): Offer {
    return unite(words.map((word) => this.ofWord(word)));
  }

  /** The places of a concept's first step that has any. Those of later steps are its fallbacks. */
  ofConcept(concept: Concept): Thing {
    let thing = this.byConcept.get(concept);
    if (!thing) {
      const [best = NOTHING, ...fallbacks] = this.stepsOf(concept).filter(({ records }) => records.length);
      this.byConcept.set(concept, (thing = { ...best, fallbacks, concept }));
    }
    return thing;
  }

  private ofWord(word: string): Offer {
    let offer = this.byWord.get(word);
    if (!offer) {
      const { records, readAs } = this.venue.index.match(word, 1);
      this.byWord.set(word, (offer = readAs ? NOTHING : { words: [word], records: [...records] }));
    }
    return offer;
  }

  private stepsOf(concept: Concept): Offer[] {
    const steps = concept.steps.flatMap((step) => {
      const next = step[0].startsWith('=') && allConcepts().get(step[0].slice(1));
      return next ? this.stepsOf(next) : [unite(step.map((entry) => this.ofEntry(entry)))];
    });
    if (concept.topic === 'modifiers' || concept.topic === 'people') return steps;
    const own = this.ofEntry(concept.id);
    // The chains that are known for a thing are seldom all the places that have it, so alone they join the next step.
    const isVenuesOwn = this.calledSo(concept.id).records.length > 0;
    return isVenuesOwn ? [own, ...steps] : [unite([...steps.slice(0, 1), own]), ...steps.slice(1)];
  }

  private ofEntry(entry: string): Offer {
    let offer = this.byEntry.get(entry);
    if (!offer) {
      offer = entry.startsWith('~')
        ? this.ofWords(this.namesWith(entry.slice(1)))
        : unite([this.calledSo(entry), this.ofWords(this.chainsFor(entry))]);
      this.byEntry.set(entry, offer);
    }
    return offer;
  }

  /** The places that the venue itself calls by an id: in English, or in another language, or through an alias. */
  private calledSo(id: string): Offer {
    const called = (table: Map<string, string[]>, terms: string[]): Offer | undefined => {
      const offer = this.ofWords(terms.flatMap((term) => table.get(keyOf(term)) ?? []));
      return offer.records.length ? offer : undefined;
    };
    const concept = allConcepts().get(id);
    const own = called(this.kinds, [id]);
    if (own || !concept) return own ?? NOTHING;
    if (!concept.isPlace)
      return (
        called(
          this.kinds,
          concept.terms.flatMap(([first]) => first ?? []),
        ) ?? NOTHING
      );
    this.aliased ??= byKey(
      this.venue.categories.flatMap(({ name, aliases = [] }) =>
        aliases.map((alias) => [alias, name] as const),
      ),
    );
    return called(this.kinds, concept.terms.flat()) ?? called(this.aliased, [id]) ?? NOTHING;
  }

  private chainsFor(id: string): string[] {
    const chains = chainsKnownFor(id);
    if (!chains) return [];
    const { records } = this.venue;
    const keys = (this.chainKeys ??= records.map(({ name = '', category = '' }) =>
      CHAIN_KINDS.test(category) ? chainKey(name) : '',
    ));
    const translated = this.naming.chains.flatMap(({ names, branches }) =>
      chains.has(chainKey(names[0])) ? branches : [],
    );
    return records.flatMap(({ name }, record) =>
      name && keys[record] && (chains.has(keys[record]) || translated.includes(name)) ? name : [],
    );
  }

  private namesWith(word: string): string[] {
    const { names, pinyin } = this.naming;
    if (/\p{sc=Han}/u.test(word))
      return [...names.filter((name) => name.includes(word)), ...(pinyin?.holding(word) ?? [])];
    const whole = new RegExp(`(?<!\\p{L})${word}s?(?!\\p{L})`, 'u');
    return names.filter((name) => whole.test(normalizeWord(name)));
  }
}
