import type { Role } from '../languages/table.js';
import { isDispensable, isUnknown } from '../needs/item.js';
import { isCheckpoint } from '../needs/thing.js';
import type { Sentence } from './sentence.js';

/** The words that may open a remark: "my flight is …", "j'ai …". */
const OPENERS: Role[] = ['filler', 'article', 'here', 'own', 'journey', 'done', 'delay'];

/** Leaves a remark unread, from the words that open it to the later of two positions. */
function refuseRemark(sentence: Sentence, a: number, b: number): void {
  let first = Math.min(a, b);
  const opens = (at: number): boolean =>
    !sentence.items[at].thing && !sentence.startsClause(at) && sentence.is(at, ...OPENERS);
  while (first > sentence.clauseOf(a)[0] && opens(first - 1)) first--;
  sentence.refuse(first, Math.max(a, b));
}

/** The nearest item in a word's clause that is more than a small word, looking back (-1) or ahead (1). */
function neighbour(sentence: Sentence, word: number, step: 1 | -1): number | undefined {
  return sentence.nearest(
    word,
    step,
    (at) => !isDispensable(sentence.items[at]) && !sentence.is(at, 'done', 'delay'),
  );
}

/** "I am past security" and "已经过了安检" ask for nothing. "I must go through security" does. */
function refuseDone(sentence: Sentence): void {
  const { items } = sentence;
  for (const word of sentence.withRole('done', 'beyond')) {
    const [previous, next] = [neighbour(sentence, word, -1), neighbour(sentence, word, 1)];
    const things = [next, previous].flatMap((other) =>
      other !== undefined && items[other].thing ? other : [],
    );
    const at = things.find((other) => isCheckpoint(items[other].thing)) ?? things.at(0);
    // A state such as hunger still asks for something.
    if (at === undefined || items[at].thing?.concept?.isState) continue;
    const leadIn = sentence.cuesOf(at === next ? word : at);
    const isPlan = sentence.cuesOf(at).some((cue) => sentence.is(cue, 'want', 'after', 'before'));
    const isState =
      (sentence.is(word - 1, 'here', 'own', 'done') && at === next) ||
      (isCheckpoint(items[at].thing) &&
        leadIn.some((cue) => sentence.is(cue, 'here')) &&
        !leadIn.some((cue) => sentence.is(cue, 'to'))) ||
      // "Security done", and "Past security, a coffee".
      (isCheckpoint(items[at].thing) &&
        word === at + 1 &&
        sentence.cuesOf(at).every((cue) => sentence.startsClause(cue))) ||
      (word === 0 && isCheckpoint(items[at].thing) && sentence.nextWith(at, 'then') > at + 2);
    if (!isPlan && (sentence.is(word, 'done') || isState)) refuseRemark(sentence, word, at);
  }
}

/** "10 minutes late", "delayed by an hour" and "seit 20 Minuten" are neither a limit nor a stay. */
function refuseDelays(sentence: Sentence): void {
  const { items } = sentence;
  const isDuration = (at: number | undefined): at is number =>
    at !== undefined && 'minutes' in (items[at].time ?? {});
  const isLimit = (at: number): boolean =>
    sentence.cuesOf(at).some((cue) => sentence.is(cue, 'within', 'own')) || sentence.is(at + 1, 'left');
  for (const word of sentence.withRole('since')) {
    if (isDuration(sentence.nearest(word, 1, (at) => !sentence.is(at, 'article'))))
      refuseRemark(sentence, word, neighbour(sentence, word, 1) ?? word);
  }
  for (const word of sentence.withRole('delay')) {
    const [previous, next] = [neighbour(sentence, word, -1), neighbour(sentence, word, 1)];
    if (isDuration(previous)) refuseRemark(sentence, previous, word);
    // In "it is delayed so I have two hours", the hours are the limit.
    else if (isDuration(next) && !isLimit(next)) refuseRemark(sentence, word, next);
    // "My flight is delayed, 30 minutes" may mean either.
    else if (next === undefined && sentence.is(word + 1, 'pause') && items[word + 2]) {
      if (isDuration(word + 2) && sentence.clauseOf(word + 2).length === 2 && !isLimit(word + 2))
        sentence.refuse(word + 2);
    }
  }
  // An unknown word may say the same: "30 minutes overdue".
  for (const at of sentence.positions) {
    if (!items[at].time || !isDuration(at) || !sentence.isFree(at) || isLimit(at)) continue;
    const beside = [neighbour(sentence, at, -1), neighbour(sentence, at, 1)].flatMap((other) => other ?? []);
    if (beside.length && beside.every((other) => isUnknown(items[other])))
      refuseRemark(sentence, Math.min(at, ...beside), Math.max(at, ...beside));
  }
}

/** In "the gate changed from B12 to C2", only C2 is a place of the trip. */
function refuseOldPlaces(sentence: Sentence): void {
  const { items } = sentence;
  const isCued = (at: number, ...roles: Role[]): boolean => sentence.is(sentence.cuesOf(at)[0], ...roles);
  // Where one stands has not changed.
  const placesIn = (at: number): number[] =>
    sentence
      .clauseOf(at)
      .filter((place) => items[place].isNumbered && !sentence.cuesOf(place).some((cue) => isHere(cue)));
  const isHere = (cue: number): boolean => sentence.is(cue, 'here') && !sentence.is(cue, 'now');
  let done = -1;
  for (const word of sentence.withRole('moved')) {
    if (word <= done) continue;
    const clause = sentence.clauseOf(word);
    done = clause[clause.length - 1];
    const own = placesIn(word);
    const isNew = (at: number): boolean =>
      !isCued(at, 'from') && (at === word + 1 || isCued(at, 'to', 'at', 'now'));
    const latest = own.findLast(isNew);
    let old = own.filter((at) => at !== latest);
    // "Gate change: from B12 to C2", and "gate B12, changed to C2".
    if (!own.length) old = placesIn(done + 1).filter((at) => isCued(at, 'from'));
    else if (!old.length) old = placesIn(clause[0] - 1).slice(-1);
    for (const at of old) sentence.refuse(isCued(at, 'from') ? sentence.cuesOf(at)[0] : at, at);
  }
}

/** In "my gate is now C2", "now" does not say where one is. */
function spendNows(sentence: Sentence): void {
  const { items } = sentence;
  for (const word of sentence.withRole('now')) {
    const at = neighbour(sentence, word, 1);
    if (at === undefined || !items[at].isNumbered) continue;
    if (sentence.cuesOf(at).some((cue) => cue !== word && sentence.is(cue, 'here', 'at'))) continue;
    const kind = items[neighbour(sentence, word, -1) ?? -1]?.thing?.concept?.id;
    if (kind === 'gate' || kind === 'platform' || sentence.previousWith(word, 'moved') >= 0)
      sentence.spend(word);
  }
}

/** Leaves unread what only tells how things stand, so that no later rule takes its places and times for the trip's. */
export function refuseRemarks(sentence: Sentence): void {
  refuseDone(sentence);
  refuseDelays(sentence);
  refuseOldPlaces(sentence);
  spendNows(sentence);
}
