import { LANGUAGES } from '../languages/index.js';
import type { Language } from '../languages/table.js';
import { stemOf, wordToken, type Token } from '../text/tokens.js';
import { dictionary, type Sense } from './dictionary.js';

/** A token, as it is looked up. */
export interface Word extends Token {
  /** Its stem without an ending, where only that is listed: "Buch" for "Bücher". */
  base?: string;
  /** It is the last part of a compound, whose first part is the word before. */
  isLastPart?: boolean;
}

/** Shorter stems and parts turn up in other words by chance. */
const SHORTEST_BASE = 4;
const SHORTEST_PART = 3;
const SHORTEST_VENUE_PART = 6;
const LONGEST_COMPOUND = 40;
/** What may join the parts of a compound: "Geburtstag-s-kuchen". */
const JOINS = ['', 's', 'n', 'en', 'e', 'es', 'er'];

export const takesEndings = ({ concept, role }: Sense): boolean =>
  !!concept || role === 'detail' || role === 'stepFree';

function hasSense(language: Language, stem: string, test: (sense: Sense) => unknown): boolean {
  return dictionary()
    .sensesOf(stem)
    .some((sense) => sense.language === language && test(sense));
}

/** The listed stem that a word is a form of in a language. A plural in -n or -er may be the form that is listed. */
function baseIn(language: Language, folded: string): string | undefined {
  const { endings = [] } = language;
  const forms = [folded];
  for (const ending of endings)
    if (folded.endsWith(ending) && folded.length - ending.length >= SHORTEST_PART)
      forms.push(folded.slice(0, -ending.length));
  if (endings.includes('n')) forms.push(folded.endsWith('e') ? `${folded}n` : `${folded}er`);
  return forms.map(stemOf).find((base) => hasSense(language, base, takesEndings));
}

/** A compound as its two parts, with the longest last part that is a noun of the language. */
function splitCompound(
  language: Language,
  token: Token,
  isVenueWord: (stem: string) => boolean,
): Word[] | undefined {
  const { written, folded, start, end } = token;
  if (written.length > LONGEST_COMPOUND || written.length !== end - start) return undefined;
  for (let at = SHORTEST_PART; at <= written.length - SHORTEST_PART; at++) {
    const ending =
      folded.length === written.length ? folded.slice(at) : wordToken(written.slice(at), 0, 0).folded;
    const base = baseIn(language, ending);
    const stem = base ?? stemOf(ending);
    const isNoun =
      hasSense(language, stem, ({ concept }) => concept) ||
      (stem.length >= SHORTEST_VENUE_PART && isVenueWord(stem));
    if (!isNoun && !hasSense(language, stem, ({ role }) => role === 'shop' || role === 'detail')) continue;
    const first = wordToken(written.slice(0, at), start, start + at);
    const firstBase = JOINS.filter((join) => first.folded.endsWith(join))
      .map((join) => baseIn(language, first.folded.slice(0, first.folded.length - join.length)))
      .find(Boolean);
    // With an unknown first part, "catering" would be a ring, and "Ausweis" an ice.
    const isOwnWord = dictionary()
      .sensesOf(stem)
      .every((sense) => sense.language === language);
    if (firstBase || (isNoun && isOwnWord && ending.length >= SHORTEST_BASE)) {
      const last = wordToken(written.slice(at), start + at, end);
      return [
        { ...first, base: firstBase },
        { ...last, base, isLastPart: true },
      ];
    }
  }
  return undefined;
}

/** Finds the listed form of each word that is not listed as it stands, and splits compounds. */
export function findForms(
  tokens: readonly Token[],
  language: Language,
  isVenueWord: (stem: string) => boolean,
): Word[] {
  const known = dictionary();
  const inflecting = [...new Set([language, ...LANGUAGES])].filter(({ endings }) => endings);
  const compounding = LANGUAGES.find(({ hasCompounds }) => hasCompounds);
  const formsOf = (token: Token): Word | Word[] => {
    const { kind, stem, folded } = token;
    if (kind !== 'word' || stem.length < SHORTEST_BASE || hasSense(language, stem, Boolean)) return token;
    const isKnown = known.sensesOf(stem).length > 0 || isVenueWord(stem);
    for (const other of inflecting) {
      const base = baseIn(other, folded);
      if (base && (other === language || (!isKnown && base.length >= SHORTEST_BASE)))
        return { ...token, base };
    }
    return (
      (compounding &&
        !isKnown &&
        !known.isInPhrase(stem) &&
        splitCompound(compounding, token, isVenueWord)) ||
      token
    );
  };
  const words: Word[] = [];
  for (const token of tokens) {
    const forms = formsOf(token);
    if (Array.isArray(forms)) words.push(...forms);
    else words.push(forms);
  }
  return words;
}
