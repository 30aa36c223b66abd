import { findChains } from '../names/chains.js';
import { PinyinNames } from '../names/pinyin.js';
import { PhraseTable, spellingsOf, stemsOf } from '../text/phrase-table.js';
import { tokenize, type Token } from '../text/tokens.js';
import { dictionary, type Sense } from './dictionary.js';
import { NumberedPlaces } from './numbered.js';
import { Offers, type Indexed } from './offers.js';

/**
 * One meaning of a phrase in a venue. It is the venue's `word` itself (a `name`, or a `kind` of place or goods), another
 * name of its `chain`, an `alias` of it, or `part` of it. An `absent` chain has no word.
 */
export interface VenueSense {
  is: 'name' | 'kind' | 'chain' | 'alias' | 'part' | 'absent';
  word: string;
}

/** In tokens. */
const LONGEST_NAME = 12;
const SHORTEST_OWN_WORD = 4;
const ANDS = ['&', '+', 'and', 'und', 'et', 'n', '和'];

const hasSense = ({ stem }: Token, test: (sense: Sense) => unknown): boolean =>
  dictionary().sensesOf(stem).some(test);

/** The words of one venue, as the scanner looks them up. */
export class VenueWords {
  readonly phrases = new PhraseTable<VenueSense>();
  readonly offers: Offers;
  readonly numbered: NumberedPlaces;
  readonly pinyin?: PinyinNames;

  constructor(venue: Indexed) {
    const { records, categories } = venue;
    const names = [...new Set(records.flatMap(({ name, aliases = [] }) => [name || [], aliases].flat()))];
    this.pinyin = PinyinNames.of(names);
    const chains = findChains(names, this.pinyin);
    this.offers = new Offers(venue, { names, chains, pinyin: this.pinyin });
    this.numbered = new NumberedPlaces(records);
    const kinds = [
      ...records.flatMap(({ category, tags = [] }) => [category ?? [], tags].flat()),
      ...categories.flatMap(({ name, parent }) => [name, parent ?? []].flat()),
    ];
    for (const word of new Set(kinds)) this.add(word, { is: 'kind', word });
    for (const { name, aliases = [], brands = [] } of categories) {
      for (const alias of aliases) this.add(alias, { is: 'alias', word: name });
      for (const brand of brands) this.add(brand, { is: 'name', word: brand });
    }
    const plainNames = names.filter((name) => !this.numbered.hasName(name));
    for (const name of plainNames) {
      this.add(name, { is: 'name', word: name });
      this.addParts(name);
    }
    for (const chain of chains) {
      for (const name of chain.names) {
        for (const word of chain.branches) this.add(name, { is: 'chain', word });
        if (!chain.branches.length) this.add(name, { is: 'absent', word: '' });
      }
    }
  }

  /** "And" may be written in any way or left out, and other marks may be left out too. */
  private add(phrase: string, sense: VenueSense): void {
    const tokens = tokenize(phrase);
    if (tokens.length > LONGEST_NAME) return;
    const isAnd = (token: Token, i: number): boolean =>
      i > 0 && i < tokens.length - 1 && ANDS.includes(token.stem);
    const words = tokens.filter((token, i) => token.kind !== 'mark' && !isAnd(token, i));
    for (const stems of spellingsOf(words, true)) this.phrases.add(stems, sense);
    if (words.length === tokens.length || !words.length) return;
    for (const and of tokens.some(isAnd) ? ANDS : [''])
      this.phrases.add(
        tokens.map((token, i) => (isAnd(token, i) ? and : token.stem)),
        sense,
      );
  }

  /** A name is also known by its first words: "Sora" and "Hangar Grill", but not "Aldermere" of "Made in Aldermere". */
  private addParts(name: string): void {
    const tokens = tokenize(name);
    if (tokens.length < 2 || tokens.length > LONGEST_NAME || name.includes(' (')) return;
    const sense: VenueSense = { is: 'part', word: name };
    const isPlain = (token: Token): boolean => token.kind === 'word' && !hasSense(token, ({ role }) => role);
    const first = tokens[0].kind === 'word' && hasSense(tokens[0], ({ role }) => role === 'article') ? 1 : 0;
    for (let end = first + 1; end <= tokens.length; end++) {
      const part = tokens.slice(first, end);
      const last = tokens[end - 1];
      const isTelling =
        last.kind === 'han'
          ? part.length > 1
          : last.kind === 'word' && (part.length > 1 || last.folded.length > 2);
      if (isTelling && part.length < tokens.length && !ANDS.includes(last.stem))
        this.phrases.add(stemsOf(part), sense);
    }
    // A word after a kind of place tells it from the others: "Röwer" of "Blumen Röwer".
    const [kind, own] = tokens;
    if (
      tokens.length === 2 &&
      hasSense(kind, ({ concept }) => concept) &&
      isPlain(own) &&
      own.folded.length >= SHORTEST_OWN_WORD
    )
      this.phrases.add([own.stem], sense);
  }
}
