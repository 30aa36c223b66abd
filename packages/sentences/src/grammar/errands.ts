import { QUERY_LIMITS } from '@tikrq/ssa-core';
import type { Topic } from '../concepts/concepts.js';
import { isDispensable, type Item } from '../needs/item.js';
import { isPlace, narrow, unite, type Thing } from '../needs/thing.js';
import type { Sentence } from './sentence.js';

/** An errand, as the rules of the grammar fill it in. */
export interface Errand {
  /** The position of its item. */
  at: number;
  label: string;
  thing: Thing;
  notAt: number[];
  after: Set<Errand>;
  optional?: boolean;
  /** In seconds. */
  stay?: number;
  notBefore?: string;
  notAfter?: string;
}

/** One may "have" a coffee, a headache or a haircut and still want it. Not so these. */
const BELONGINGS: (Topic | undefined)[] = ['garments', 'fashion', 'tech', 'reading', 'gifts', 'home'];

function isBelonging({ concept }: Thing): boolean {
  return (BELONGINGS.includes(concept?.topic) && !concept?.isState) || concept?.id === 'tickets';
}

/** A need's text, without a word at either edge that is reported as unread. */
function labelOf({ start, end, passedOver = [] }: Item, text: string): string {
  const unread = passedOver.filter((item) => !isDispensable(item));
  const from = unread.find((item) => item.start === start)?.end ?? start;
  const to = unread.find((item) => item.end === end)?.start ?? end;
  return text.slice(from, to).replace(/^[\s-]+|[\s-]+$/g, '') || text.slice(start, end);
}

/** Makes an errand of each need that is left. "Coffee or tea" is one. */
export function readErrands(sentence: Sentence, text: string): Errand[] {
  const { items } = sentence;
  const errands: Errand[] = [];
  for (const at of sentence.freeNeeds()) {
    const { end, thing } = items[at];
    if (!thing) continue;
    const cues = sentence.cuesOf(at);
    const [cue] = cues;
    const last = errands.at(-1);
    const isChoice =
      last?.thing.records.length &&
      thing.records.length &&
      cues.some((word) => sentence.is(word, 'or') && word <= last.at + 2);
    // "Dinner at 6:30 at Trattoria Volare".
    const isItsPlace =
      last &&
      isPlace(thing) &&
      sentence.is(cue, 'at') &&
      items[at - 1 - cues.length]?.time &&
      sentence.nearest(at, -1, (other) => items[other].thing) === last.at;
    const served = isItsPlace ? narrow(thing, last.thing) : undefined;
    // A brand with no branch here has a word, by which the planner finds its rivals.
    if (!thing.words.length) sentence.refuse(at, at, { reason: 'not-here' });
    else if (last && served) {
      last.thing = { ...served, isErrand: true };
      sentence.take(at);
    } else if (sentence.is(cue, 'near')) sentence.refuse(cue, at);
    else if (
      (sentence.is(cue, 'own', 'with') && isBelonging(thing)) ||
      (!isChoice && errands.length >= QUERY_LIMITS.keywords)
    )
      sentence.refuse(at);
    else {
      sentence.take(at);
      if (isChoice)
        Object.assign(last, {
          at,
          label: text.slice(items[last.at].start, end),
          thing: unite([last.thing, thing]),
        });
      else errands.push({ at, label: labelOf(items[at], text), thing, notAt: [], after: new Set() });
    }
  }
  return errands;
}

/** The errand that is the nearest need to a word in its clause, looking back (-1) or ahead (1). */
export function errandBeside(
  sentence: Sentence,
  errands: readonly Errand[],
  word: number,
  step: 1 | -1,
): Errand | undefined {
  const need = sentence.nearest(word, step, (at) => sentence.items[at].thing ?? sentence.is(at, 'journey'));
  return need === undefined ? undefined : errands.find(({ at }) => at === need);
}
