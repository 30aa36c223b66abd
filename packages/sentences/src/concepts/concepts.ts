import { COMBINATIONS } from './combinations.js';
import { DISHES, EATERIES, FOOD_SHOPS, INGREDIENTS } from './food.js';
import { GIFT_SHOPS, GIFTS, HOME, READING, READING_SHOPS, TECH, TECH_SHOPS } from './goods.js';
import { CARE, HEALTH_PLACES, MEDICINES } from './health.js';
import { FACILITIES, MODIFIERS, PEOPLE, WAYS_OUT } from './services.js';
import { FASHION_SHOPS, GARMENTS } from './wear.js';

export type Topic =
  | 'food'
  | 'ingredients'
  | 'health'
  | 'garments'
  | 'fashion'
  | 'tech'
  | 'reading'
  | 'gifts'
  | 'home'
  | 'facilities'
  | 'ways out'
  | 'modifiers'
  | 'people';

/**
 * A thing that people want, or a kind of place. The lexicon is model-written, and has a line for each:
 *
 *     id > best, places > next, best : english, terms | German | French | Chinese
 *
 * Each step after `>` lists ids, or words that a venue may use. `~word` is any place with that word in its name, and
 * `=id` goes on with the steps of that line. Chinese terms are parted by spaces. A sign before the id sets a flag.
 */
export interface Concept {
  /** Also its first English term. */
  id: string;
  topic: Topic;
  /** A kind of place. A venue's category is one if it is any of its terms; goods match by their first terms only. */
  isPlace: boolean;
  /** `*`: it yields to a narrower thing ("eat sushi"), and needs the word before it understood ("Peruvian food"). */
  isBroad: boolean;
  /** `?`: a state that a need beside it may answer: "I am hungry, and want a burger". */
  isState: boolean;
  /** `!`: it is never passed over: "vegan cake". */
  isDecisive: boolean;
  steps: string[][];
  /** By language. */
  terms: string[][];
}

const SECTIONS: [lines: string, topic: Topic, isPlace?: boolean][] = [
  [EATERIES, 'food', true],
  [DISHES, 'food'],
  [INGREDIENTS, 'ingredients'],
  [FOOD_SHOPS, 'food', true],
  [HEALTH_PLACES, 'facilities', true],
  [MEDICINES, 'health'],
  [CARE, 'health'],
  [FASHION_SHOPS, 'fashion', true],
  [GARMENTS, 'garments'],
  [TECH_SHOPS, 'tech', true],
  [TECH, 'tech'],
  [READING_SHOPS, 'reading', true],
  [READING, 'reading'],
  [GIFT_SHOPS, 'gifts', true],
  [GIFTS, 'gifts'],
  [HOME, 'home'],
  [FACILITIES, 'facilities', true],
  [WAYS_OUT, 'ways out', true],
  [MODIFIERS, 'modifiers'],
  [PEOPLE, 'people'],
];

export const linesOf = (text: string): string[] => text.split('\n').filter(Boolean);

export function listOf(text: string, separator = ','): string[] {
  return text.split(separator).flatMap((entry) => entry.trim() || []);
}

function parseConcept(line: string, topic: Topic, isPlace = false): Concept {
  const [head, words] = line.split(':');
  const [[name], ...steps] = head.split('>').map((step) => listOf(step));
  const id = name.replace(/^[*?!]/, '');
  const [english, german, french, chinese] = words.split('|');
  const terms = [[id, ...listOf(english)], listOf(german), listOf(french), listOf(chinese, ' ')];
  const [isBroad, isState, isDecisive] = ['*', '?', '!'].map((sign) => name.startsWith(sign));
  return { id, topic, isPlace, isBroad, isState, isDecisive, steps, terms };
}

let concepts: Map<string, Concept> | undefined;

/** The lexicon by id, parsed when first needed. */
export function allConcepts(): ReadonlyMap<string, Concept> {
  return (concepts ??= new Map(
    SECTIONS.flatMap(([lines, ...section]) =>
      linesOf(lines).map((line) => parseConcept(line, ...section)),
    ).map((concept) => [concept.id, concept]),
  ));
}

/** By the id on the left of a rule, in the order of the rules. */
let combinations: Map<string, { rank: number; right: string[]; result: string }[]> | undefined;

function parseCombinations(): NonNullable<typeof combinations> {
  const byLeft: NonNullable<typeof combinations> = new Map();
  linesOf(COMBINATIONS).forEach((line, rank) => {
    const [left, right, [result]] = line.split(/[+=]/).map((side) => listOf(side));
    for (const id of left) byLeft.set(id, [...(byLeft.get(id) ?? []), { rank, right, result }]);
  });
  return byLeft;
}

/** What two concepts mean together, if the lexicon has a rule for them. */
export function combine(a: Concept, b: Concept): Concept | undefined {
  const rules = (combinations ??= parseCombinations());
  const [forwards, backwards] = [
    [a, b],
    [b, a],
  ].map(([left, { id, topic }]) =>
    rules
      .get(left.id)
      ?.find(({ right }) => right[0] === '*' || right.includes(id) || right.includes(`@${topic}`)),
  );
  const rule = forwards && backwards && backwards.rank < forwards.rank ? backwards : (forwards ?? backwards);
  return rule && allConcepts().get(rule.result);
}
