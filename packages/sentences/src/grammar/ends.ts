import type { Role } from '../languages/table.js';
import { isCheckpoint, isPlace, unite, type Thing } from '../needs/thing.js';
import type { Sentence } from './sentence.js';

/** The positions of the places where a trip starts and ends. */
export interface Ends {
  source?: number;
  target?: number;
}

/** What the rule needs to know of the venue's places. */
export interface Places {
  /** Whether nothing is sold or done there, as in an office or a hall. */
  isMerePlace(record: number): boolean;
  nameOf(record: number): string;
}

const MOST_SUGGESTIONS = 5;

class EndReader {
  private readonly needs: number[];
  private lastDestination = -1;

  constructor(
    private readonly sentence: Sentence,
    private readonly places: Places,
  ) {
    this.needs = sentence.freeNeeds();
  }

  read(): Ends {
    const { sentence } = this;
    const places = this.needs.filter((at) => isPlace(this.thing(at)) && !this.thing(at).isErrand);
    this.lastDestination =
      places.findLast((at) => this.follows(at, 'to') || sentence.items[at].isNumbered) ?? -1;
    const source = places.find((at) => this.isSource(at));
    if (source !== undefined) {
      const last = this.joinChoices(source, places.slice(places.indexOf(source)));
      this.accept(source, false);
      const refusal = sentence.refusals.get(source);
      if (refusal) sentence.refuse(source, last, refusal);
    }
    const others = places.filter((at) => sentence.isFree(at) && !this.isAside(at));
    const possible = others.filter((at) => this.mayEnd(at, source));
    // Security is on the way to any other end, and named alone it is an errand.
    const isLast = sentence.items.length > 1 && possible.every((at) => isCheckpoint(this.thing(at)));
    const candidates = possible.filter(
      (at) => isLast || !isCheckpoint(this.thing(at)) || this.governor(at) === 'end',
    );
    const exact = candidates.filter((at) => !this.isAnyGate(at));
    const target = exact.findLast((at) => this.governor(at)) ?? exact.at(-1) ?? candidates.at(-1);
    if (target !== undefined) {
      this.joinChoices(target, others);
      this.accept(target, !this.isAnyGate(target));
    }
    // "The gate" beside "B12", or "B12" twice, is the same place.
    for (const at of candidates)
      if (at !== target && target !== undefined && (this.isAnyGate(at) || this.isSame(at, target)))
        sentence.take(at);
    const [start, end] = [source, target].map((at) =>
      at === undefined || sentence.refusals.has(at) ? undefined : at,
    );
    return { source: start, target: end };
  }

  private thing(at: number): Thing {
    return this.sentence.items[at].thing as Thing;
  }

  /** Makes one place of an end and those that "or" joins to it: "gate B12 or B10", "B8, B10 or B12". Gives the last. */
  private joinChoices(end: number, places: readonly number[]): number {
    const { sentence } = this;
    const isAlike = (at: number): boolean =>
      this.isWayOut(end) ? this.isWayOut(at) && !this.isAnyGate(at) : !!this.thing(at).isName;
    const isOr = (i: number): boolean => {
      const cues = sentence.cuesOf(places[i + 1]);
      return cues.some((cue) => sentence.is(cue, 'or') && cue <= places[i] + 2);
    };
    const isComma = (i: number): boolean =>
      places[i + 1] === places[i] + 2 && sentence.is(places[i] + 1, 'pause');
    let first = places.indexOf(end);
    let last = first;
    while (last + 1 < places.length && isAlike(places[last + 1]) && isOr(last)) last++;
    while (
      first > 0 &&
      isAlike(places[first - 1]) &&
      (isOr(first - 1) || (first < last && isComma(first - 1)))
    )
      first--;
    if (first === last) return end;
    const choices = places.slice(first, last + 1);
    const [own, all] = [this.thing(end), unite(choices.map((at) => this.thing(at)))];
    for (const at of choices) {
      if (this.thing(at).records.length) sentence.take(at);
      else sentence.refuse(at, at, { reason: 'not-here' });
    }
    if (own.records.length) sentence.items[end].thing = { ...all, isName: true };
    // An end that is not here leaves its alternatives in doubt.
    else for (const at of choices) if (this.thing(at).records.length) sentence.refuse(at);
    return places[last];
  }

  private isSame(a: number, b: number): boolean {
    return this.thing(a).records.length > 0 && this.thing(a).records.join() === this.thing(b).records.join();
  }

  private isWayOut(at: number): boolean {
    return !!this.sentence.items[at].isNumbered || this.thing(at).concept?.topic === 'ways out';
  }

  /** Any exit will do, but not any gate. */
  private isAnyGate(at: number): boolean {
    const { concept, records } = this.thing(at);
    return (concept?.id === 'gate' || concept?.id === 'platform') && records.length !== 1;
  }

  private follows(at: number, ...roles: Role[]): boolean {
    return this.sentence.is(this.sentence.cuesOf(at)[0], ...roles);
  }

  /** The role of the nearest word that says what a place is to the trip. Chinese and German may put it after. */
  private governor(at: number): Role | undefined {
    const { sentence } = this;
    const governs =
      (...roles: Role[]) =>
      (other: number) =>
        sentence.items[other].thing ?? sentence.is(other, ...roles);
    const roles: Role[] = ['journey', 'end', 'lead', 'here'];
    const [before, after] = [
      sentence.nearest(at, -1, governs(...roles)),
      sentence.nearest(at, 1, governs('journey', 'end')),
    ].map((other) => (other === undefined || sentence.items[other].thing ? undefined : other));
    // In "at C2, boarding at B12" without its comma, the boarding is not C2's.
    const own =
      after !== undefined &&
      sentence.nearest(after, 1, (other) => sentence.items[other].isNumbered) === undefined
        ? after
        : undefined;
    const word =
      before === undefined || (sentence.is(before, 'here') && this.isWayOut(at)) ? (own ?? before) : before;
    return word === undefined ? undefined : roles.find((role) => sentence.is(word, role));
  }

  private isSource(at: number): boolean {
    const governor = this.governor(at);
    if (governor === 'here' && this.follows(at, 'at', 'from', 'near')) return true;
    // "Je suis porte B2", and "Just landed, gate A3".
    const word = this.sentence.is(at - 1, 'pause') ? at - 2 : at - 1;
    if (this.isWayOut(at) && this.sentence.is(word, 'here') && (governor ?? 'here') === 'here') return true;
    if (!this.follows(at, 'at', 'from')) return false;
    const isFollowed = at < this.lastDestination;
    const [cue] = this.sentence.cuesOf(at);
    const opensClause =
      cue <= this.sentence.clauseOf(at)[0] + (cue && this.sentence.startsClause(cue - 1) ? 1 : 0);
    if (this.follows(at, 'from'))
      return isFollowed || (!governor && (this.isWayOut(at) || (opensClause && !!this.thing(at).isName)));
    // "At gate C2, a coffee, then gate B1."
    return !governor && cue === 0 && this.follows(at, 'at') && this.isWayOut(at) && isFollowed;
  }

  /** Refuses a place that only says where something else is, or where a journey leads: "near gate B12", "my train to Berlin". */
  private isAside(at: number): boolean {
    const [cue, before] = this.sentence.cuesOf(at);
    const isDestination =
      this.thing(at).isLoose && this.sentence.is(cue, 'to') && this.sentence.is(before, 'journey');
    if (!isDestination && !this.sentence.is(cue, 'near')) return false;
    this.sentence.refuse(isDestination ? at : cue, at);
    return true;
  }

  private mayEnd(at: number, source: number | undefined): boolean {
    const { sentence } = this;
    const { isName, records } = this.thing(at);
    const governor = this.governor(at);
    if (!governor && !isName && !this.isWayOut(at)) return false;
    if (governor === 'end' && sentence.cuesOf(at).some((cue) => sentence.is(cue, 'end', 'at', 'to')))
      return true;
    if (governor === 'journey' && (this.isWayOut(at) || (isName && this.follows(at, 'at', 'from'))))
      return true;
    const later = this.needs.find((other) => other > at);
    const isOnTheWay = later !== undefined && sentence.nextWith(at, 'then') < later;
    if (isOnTheWay || (this.follows(at, 'after') && !this.follows(at, 'to'))) return false;
    if (this.isWayOut(at)) return true;
    if (!isName || records.length !== 1) return false;
    const isLastLeg = source !== undefined && this.follows(source, 'from') && !this.follows(source, 'here');
    return (
      (governor === 'lead' && later === undefined) ||
      ((isLastLeg || this.places.isMerePlace(records[0])) && this.follows(at, 'to', 'before'))
    );
  }

  private accept(at: number, mayBeSeveral: boolean): void {
    const { sentence } = this;
    const { records } = this.thing(at);
    sentence.take(at, ...sentence.cuesOf(at).filter((cue) => sentence.is(cue, 'near')));
    if (!records.length) sentence.refuse(at, at, { reason: 'not-here' });
    else if (records.length > 1 && !mayBeSeveral) {
      const suggestions = records.slice(0, MOST_SUGGESTIONS).map((record) => this.places.nameOf(record));
      sentence.refuse(at, at, { reason: 'ambiguous', suggestions });
    }
  }
}

/** "I am at check-in", "from A to B", "I board at gate B12", "back at C2". A gate, a platform or an exit ends a trip by itself. */
export function readEnds(sentence: Sentence, places: Places): Ends {
  return new EndReader(sentence, places).read();
}
