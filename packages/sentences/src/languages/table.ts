/** What a word does in a sentence. A word may have several roles; the grammar takes the one that fits. */
export type Role =
  /** Says nothing: "I would like". */
  | 'filler'
  /** Says nothing, and may stand inside a term: "charge *my* phone". */
  | 'article'
  /** Describes a thing without changing where it is sold: "large", "for my *mother*". */
  | 'detail'
  /** Follows what a shop sells: "shoe *shop*", "Käse*laden*". */
  | 'shop'
  // These join two things, or a thing and a time.
  | 'of'
  | 'for'
  | 'with'
  | 'at'
  | 'to'
  | 'from'
  | 'near'
  // These part two errands. A comma is a `pause`, and a full stop a `stop`.
  | 'and'
  | 'or'
  | 'pause'
  | 'stop'
  // Order. `after` and `before` precede what they speak of; `beforeThat` follows it.
  | 'then'
  | 'first'
  | 'last'
  | 'after'
  | 'before'
  | 'beforeThat'
  // `if` makes a list of errands optional, and `maybe` one errand.
  | 'if'
  | 'maybe'
  | 'not'
  /** Where the trip starts: "I am". */
  | 'here'
  /** The journey that follows the errands: "my flight". */
  | 'journey'
  /** Where the trip ends: "finish". */
  | 'end'
  /** The same if one place is meant, and else an errand: "take me". */
  | 'lead'
  /** What is at hand, and so not wanted: "I have". */
  | 'own'
  | 'want'
  // What is behind one. `done` always says so: "cleared". `beyond` does after "I am": "through".
  | 'done'
  | 'beyond'
  // These make a duration no time of the trip: `delay` on either side of it ("late"), and `since` before it.
  | 'delay'
  | 'since'
  /** A gate or a platform is another than it was: "changed". */
  | 'moved'
  /** Says where one is, unless it follows such news: "the gate is *now* C2". */
  | 'now'
  | 'stepFree'
  | 'stairs'
  | 'escalator'
  | 'elevator'
  /** Goes with a number that names a place: "room", "number". */
  | 'numbered'
  // Before a duration, `within` makes it the time limit and `spend` a stay. After one, `left` makes it the limit.
  | 'within'
  | 'spend'
  | 'left'
  // Before a time of day: "by", "at", "between".
  | 'by'
  | 'around'
  | 'between'
  // Units. `past` and `until` stand between minutes and an hour: "ten *past* three".
  | 'hour'
  | 'minute'
  | 'oclock'
  | 'past'
  | 'until'
  | 'morning'
  | 'afternoon'
  | 'otherDay';

/** Phrases that stand for a number. */
export type Quantity =
  | 'number'
  /** A duration in minutes: "half an hour". */
  | 'minutes'
  /** A time of day, as its hour: "noon". */
  | 'timeOfDay'
  /** Minutes to add to the hour that follows: "quarter to", "halb". */
  | 'beforeHour'
  /** Minutes to add to the hour before: "et demie". */
  | 'afterHour';

/** All that the grammar knows of a language. Lists are parted by commas; case and accents do not matter. */
export interface Language {
  code: string;
  /** Whether a thing comes before the words that describe it, as in "chaussures rouges". */
  isHeadFirst?: boolean;
  /** Whether nouns are joined into one word, and words take endings. */
  hasCompounds?: boolean;
  /** Endings that a listed word may take, besides the plural -s. */
  endings?: string[];
  words: Partial<Record<Role, string>>;
  /** Each entry is a phrase, a space and its number. */
  quantities: Partial<Record<Quantity, string>>;
}
