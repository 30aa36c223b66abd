import { LANGUAGES } from '../languages/index.js';
import type { Language, Quantity, Role } from '../languages/table.js';
import { allConcepts, listOf, type Concept } from '../concepts/concepts.js';
import { PhraseTable, spellingsOf } from '../text/phrase-table.js';
import { tokenize, type Token } from '../text/tokens.js';

/** One meaning of a phrase in one language. */
export interface Sense {
  language: Language;
  /** The phrase's last token, which tells "glass" from "glasses" and "the" from "thé". */
  last: Token;
  role?: Role;
  quantity?: [Quantity, number];
  concept?: Concept;
}

/** A word without its accents is weaker evidence of a language than one with them. */
const INEXACT_VOTE = 0.8;
const NO_SENSES: readonly Sense[] = [];

/** The words of every language's table, and the lexicon's terms. It is the same for all venues. */
class Dictionary {
  readonly phrases = new PhraseTable<Sense>();
  /** The languages in which a stem is part of a longer phrase. */
  private readonly inPhrases = new Map<string, Set<Language>>();

  private readonly votes = new Map<string, number[]>();

  constructor() {
    LANGUAGES.forEach((language, column) => {
      for (const [role, phrases] of Object.entries(language.words) as [Role, string][])
        for (const phrase of listOf(phrases)) this.add(phrase, language, role);
      for (const [quantity, entries] of Object.entries(language.quantities) as [Quantity, string][]) {
        for (const entry of listOf(entries)) {
          const space = entry.lastIndexOf(' ');
          this.add(entry.slice(0, space), language, undefined, [quantity, Number(entry.slice(space))]);
        }
      }
      for (const concept of allConcepts().values())
        for (const term of concept.terms[column] ?? [])
          this.add(term, language, undefined, undefined, concept);
    });
  }

  /** The senses of a word by itself. */
  sensesOf(stem: string): readonly Sense[] {
    return this.phrases.child(stem)?.values ?? NO_SENSES;
  }

  isInPhrase(stem: string): boolean {
    return this.inPhrases.has(stem);
  }

  /** The language of a text's Latin words, by a vote of each among the languages that have it, and its lead in votes. */
  detect(tokens: readonly Token[]): { language: Language; lead: number } {
    const votes = LANGUAGES.map(() => 0);
    for (const token of tokens)
      if (token.kind === 'word') this.votesOf(token)?.forEach((vote, i) => (votes[i] += vote));
    const [most, next] = [...votes].sort((a, b) => b - a);
    return { language: LANGUAGES[votes.indexOf(most)], lead: most - next };
  }

  private votesOf({ stem, written }: Token): number[] | undefined {
    let votes = this.votes.get(written);
    if (votes) return votes;
    const senses = this.sensesOf(stem);
    const having = senses.length ? new Set(senses.map(({ language }) => language)) : this.inPhrases.get(stem);
    if (!having) return undefined;
    votes = LANGUAGES.map((language) => {
      const isExact = senses.some((sense) => sense.language === language && sense.last.written === written);
      return having.has(language) ? (isExact ? 1 : INEXACT_VOTE) / having.size : 0;
    });
    // Only listed spellings are kept, so that the cache is bounded.
    if (senses.some(({ last }) => last.written === written)) this.votes.set(written, votes);
    return votes;
  }

  private add(
    phrase: string,
    language: Language,
    role?: Role,
    quantity?: Sense['quantity'],
    concept?: Concept,
  ): void {
    const tokens = tokenize(phrase);
    const sense = { language, last: tokens[tokens.length - 1], role, quantity, concept };
    for (const stems of spellingsOf(tokens, !!concept)) this.phrases.add(stems, sense);
    if (tokens.length === 1) return;
    for (const { kind, stem } of tokens)
      if (kind === 'word')
        this.inPhrases.set(stem, (this.inPhrases.get(stem) ?? new Set<Language>()).add(language));
  }
}

let built: Dictionary | undefined;

export const dictionary = (): Dictionary => (built ??= new Dictionary());
