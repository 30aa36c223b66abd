import type { Language, Role } from '../languages/table.js';
import type { PhraseTable } from '../text/phrase-table.js';
import { stemOf, tokenize } from '../text/tokens.js';
import { dictionary, type Sense } from './dictionary.js';
import { NO_ROLES, withAdded, type Item } from './item.js';
import { thingFor } from './meaning.js';
import type { VenueSense, VenueWords } from './venue-words.js';
import { findForms, takesEndings, type Word } from './word-forms.js';

/** The text is cut into the phrases of least total cost, so a longer phrase beats its parts, and any beats an unknown word. */
const COST = {
  phrase: 1,
  skipped: 0.2,
  otherLanguage: 0.5,
  partOfName: 1.05,
  characterOfName: 1.1,
  unknown: 3,
};
/** How many articles may stand inside a term. */
const MOST_SKIPPED = 2;
/** With this lead in votes, a short word of another language is more likely an unknown one: an English "hose". */
const CLEAR_LEAD = 1.5;
const LONGEST_FALSE_FRIEND = 5;

/** The senses of the words from some position up to `end`. */
interface Match {
  end: number;
  skipped: number;
  senses: Sense[];
  venueSenses: VenueSense[];
}

type OnFound<Value> = (values: Value[], end: number, skipped: number) => void;

const isArticle = ({ role }: Sense): boolean => role === 'article';
const isConcept = ({ concept }: Sense): boolean => !!concept;
const hasRole = ({ role }: Sense): boolean => !!role;

function markRole({ folded }: Word): Role {
  return /[&+]/.test(folded) ? 'and' : /[.!?。\n]/.test(folded) ? 'stop' : 'pause';
}

/** Cuts a text into items by dynamic programming over the phrases of the dictionary and of a venue. */
class Scanner {
  readonly language: Language;
  private readonly isLanguageClear: boolean;
  private readonly words: Word[];
  private readonly stems: string[];
  /** Each word's own node in the dictionary. */
  private readonly entries: (PhraseTable<Sense> | undefined)[];

  constructor(
    private readonly text: string,
    private readonly venue: VenueWords,
  ) {
    const tokens = tokenize(text);
    const { language, lead } = dictionary().detect(tokens);
    this.language = language;
    this.isLanguageClear = lead >= CLEAR_LEAD;
    this.words = findForms(tokens, language, (stem) => !!venue.phrases.child(stem));
    this.stems = this.words.map(({ stem }) => stem);
    this.entries = this.stems.map((stem) => dictionary().phrases.child(stem));
  }

  items(): Item[] {
    const { words } = this;
    const costs = new Float64Array(words.length + 1);
    const chosen = new Array<Match | undefined>(words.length);
    for (let first = words.length - 1; first >= 0; first--) {
      const isWord = words[first].kind === 'word' || words[first].kind === 'han';
      costs[first] = costs[first + 1] + (isWord ? COST.unknown : COST.phrase + COST.skipped);
      for (const match of this.matchesAt(first)) {
        const cost = this.costOf(match, first) + costs[match.end];
        // Of equal cuts, the one with the longer phrases at the end: the last word of a phrase is mostly its head.
        if (cost < costs[first] - 1e-9) [costs[first], chosen[first]] = [cost, match];
      }
    }
    const items: Item[] = [];
    for (let first = 0; first < words.length; first = chosen[first]?.end ?? first + 1)
      items.push(this.toItem(first, chosen[first]));
    return items;
  }

  /** Chinese is known by its script, whatever the other words are in. */
  private isOwn({ language, last }: Sense): boolean {
    return language === this.language || last.kind === 'han';
  }

  private hasSense(at: number, test: (sense: Sense) => unknown): boolean {
    for (const sense of this.entries[at]?.values ?? []) if (test(sense) && this.isOwn(sense)) return true;
    return false;
  }

  /** Shortest first. */
  private matchesAt(first: number): Match[] {
    const matches: Match[] = [];
    const matchTo = (end: number, skipped = 0): Match => {
      let match = matches.find((other) => other.end === end);
      if (!match) matches.push((match = { end, skipped, senses: [], venueSenses: [] }));
      return match;
    };
    this.walk(dictionary().phrases, first, first, 0, (senses, end, skipped) => {
      const fitting = this.fitting(senses, first, end, skipped);
      for (const sense of fitting) matchTo(end, skipped).senses.push(sense);
    });
    this.walk(this.venue.phrases, first, first, MOST_SKIPPED, (senses, end) => {
      const fitting = this.saysLittle(first, end)
        ? senses.filter((sense) => this.isSpeltAs(sense, first, end))
        : senses;
      if (fitting.length) matchTo(end).venueSenses.push(...fitting);
    });
    if (this.words[first].kind === 'han') {
      for (const { length, names, isWhole } of this.venue.pinyin?.spelt(this.stems, first) ?? [])
        for (const word of names)
          matchTo(first + length).venueSenses.push({ is: isWhole ? 'chain' : 'part', word });
    }
    return matches.length > 1 ? matches.sort((a, b) => a.end - b.end) : matches;
  }

  private walk<Value>(
    table: PhraseTable<Value>,
    first: number,
    at: number,
    skipped: number,
    found: OnFound<Value>,
  ): void {
    if (at >= this.words.length) return;
    const { kind, stem, base, folded } = this.words[at];
    this.step(table.child(stem), first, at + 1, skipped, found);
    if (base && base !== stem) this.step(table.child(base), first, at + 1, skipped, found);
    if (at > first && skipped < MOST_SKIPPED && this.hasSense(at, isArticle))
      this.walk(table, first, at + 1, skipped + 1, found);
    // "Tooth brush" is "toothbrush".
    const mayJoin = at === first && kind === 'word' && folded.length > 2;
    const next = mayJoin ? this.words.at(at + 1) : undefined;
    if (next?.kind === 'word' && next.folded.length > 3)
      this.step(table.child(stemOf(folded + next.folded)), first, at + 2, skipped, found);
  }

  private step<Value>(
    table: PhraseTable<Value> | undefined,
    first: number,
    end: number,
    skipped: number,
    found: OnFound<Value>,
  ): void {
    if (table?.values) found(table.values, end, skipped);
    if (table?.hasChildren) this.walk(table, first, end, skipped, found);
  }

  /** Of a phrase's senses, those in the text's language, and of them those spelt most like the text. */
  private fitting(senses: readonly Sense[], first: number, end: number, skipped: number): readonly Sense[] {
    const word = this.words[end - 1];
    // Chinese has one language and one spelling.
    if (word.kind === 'han') return skipped ? senses.filter(isConcept) : senses;
    const isShort = end - first === 1 && word.folded.length <= LONGEST_FALSE_FRIEND;
    const isPart = word.isLastPart || this.words.at(end)?.isLastPart;
    const ranks = senses.map((sense) => {
      const { concept, language, last } = sense;
      const likeness =
        last.written === word.written
          ? 3
          : last.folded === word.folded ||
              (word.folded.length > last.folded.length && /[äöü]/.test(last.written))
            ? 2
            : 1;
      if ((skipped && !concept) || (likeness === 1 && !takesEndings(sense))) return 0;
      if (isPart ? language.hasCompounds : this.isOwn(sense)) return 3 + likeness;
      return concept && !isPart && !(isShort && (this.isLanguageClear || concept.topic === 'modifiers'))
        ? likeness
        : 0;
    });
    const best = ranks.reduce((a, b) => Math.max(a, b));
    return best && senses.length === 1 ? senses : senses.filter((_, i) => best && ranks[i] === best);
  }

  /** Whether the words are all numbers, or such words as "only" and "I do". */
  private saysLittle(first: number, end: number): boolean {
    if (end - first === 1 ? this.hasSense(first, isConcept) : this.words[first].kind === 'han') return false;
    for (let at = first; at < end; at++)
      if (this.words[at].kind !== 'number' && !this.hasSense(at, hasRole)) return false;
    return true;
  }

  /** Whether a name is written with its own capitals, beyond the one that starts a sentence. */
  private isSpeltAs({ is, word }: VenueSense, first: number, end: number): boolean {
    const typed = this.text.slice(this.words[first].start, this.words[end - 1].end);
    const startsSentence = first === 0 || this.words[first - 1].kind === 'mark';
    return is === 'name' && typed === word && /\p{Lu}/u.test(typed.slice(startsSentence ? 1 : 0));
  }

  private costOf({ end, skipped, senses, venueSenses }: Match, first: number): number {
    if (!senses.length && venueSenses.every(({ is }) => is === 'part'))
      return this.words[first].kind === 'han' ? COST.characterOfName * (end - first) : COST.partOfName;
    const isForeign = !venueSenses.length && !this.isOwn(senses[0]);
    return COST.phrase + COST.skipped * skipped + (isForeign ? COST.otherLanguage : 0);
  }

  private toItem(first: number, match?: Match): Item {
    const { start, kind, written, isLastPart } = this.words[first];
    const next = match?.end ?? first + 1;
    const { end } = this.words[next - 1];
    let folded = '';
    for (let at = first; at < next; at++) folded += this.words[at].folded;
    // Every field is set, as items of one shape are faster to read.
    const item: Item = {
      start,
      end,
      folded,
      roles: NO_ROLES,
      isLastPart,
      thing: undefined,
      number: undefined,
      quantity: undefined,
    };
    if (!match) {
      if (kind === 'mark') item.roles = withAdded(NO_ROLES, markRole(this.words[first]));
      if (kind === 'number' && /^\d+([.,]\d+)?$/.test(written))
        item.number = Number(written.replace(',', '.'));
      return item;
    }
    const { senses, venueSenses } = match;
    let roles = NO_ROLES;
    const isNamed = venueSenses.some(({ is }) => is === 'name' || is === 'chain');
    for (const { role, quantity } of isNamed ? [] : senses) {
      if (role) roles = withAdded(roles, role);
      if (quantity?.[0] === 'number') item.number = quantity[1];
      else if (quantity) item.quantity = quantity;
    }
    item.roles = roles;
    // The "laden" of "Käseladen" is a shop, and not "to charge".
    const concept =
      isLastPart && roles.has('shop') ? undefined : senses.find((sense) => sense.concept)?.concept;
    if (concept || (!roles.size && item.number === undefined && !item.quantity))
      item.thing = thingFor(this.text.slice(start, end), venueSenses, concept, this.venue.offers);
    return item;
  }
}

/** The items of a text, which cover all its tokens, and the language of its Latin words. */
export function scan(text: string, venue: VenueWords): { items: Item[]; language: Language } {
  const scanner = new Scanner(text, venue);
  return { items: scanner.items(), language: scanner.language };
}
