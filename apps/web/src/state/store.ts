import { batch, computed, signal } from '@preact/signals';
import { createVenueMap, type Instruction, type VenueMap } from '@tikrq/directions';
import { withLive, type Live } from '@tikrq/following';
import { IndoorGraph, Locator, type Point, type Route, type Venue } from '@tikrq/indoor-graph';
import type { Keyword, QueryChange } from '@tikrq/planner';
import { VenueClock } from '@tikrq/time-model';
import { addErrand, wordOf } from '@tikrq/variants';
import { proxy } from 'comlink';
import { engine } from '../engine/client.js';
import type { Opened, Planned } from '../engine/engine.js';
import type { Guidance } from '../engine/guide.js';
import type { Said } from '../engine/sentences.js';
import { relabelled } from '../language/kinds.js';
import { kind, language } from '../language/language.js';
import { site } from '../site/page.js';
import { merged, type Draft, type DraftChange } from '../trip/draft.js';
import { withSaid } from '../trip/said.js';
import { Timing } from '../trip/timing.js';

/** Something for the map to bring into view; with no points, the route. */
export interface Sight {
  points: readonly Point[];
}

/** A walk under way. */
export interface Progress extends Guidance {
  /** The trip's parameters, which stay in the address for as long as it is walked. */
  search: string;
  /** When it began, in milliseconds since 1970. */
  departure: number;
}

function mapOf(venue: Venue): VenueMap {
  return createVenueMap(relabelled(venue, kind), { language: language.value });
}

/** The level nearest the ground, of those that have a fair share of the places. */
function mainLevel({ levels, partitions }: Venue): string {
  const counts = levels.map(({ id }) => partitions.filter(({ level, name }) => name && level === id).length);
  const busy = levels.filter((_, i) => 3 * counts[i] >= Math.max(...counts));
  return busy.sort((a, b) => Math.abs(a.ordinal) - Math.abs(b.ordinal))[0].id;
}

function stopsOf(route?: Route): string | undefined {
  return JSON.stringify(route?.stops.map(({ partition }) => partition).sort());
}

/** All that the page knows about one open venue, in one language. */
export class Store {
  readonly opened: Opened;
  map: VenueMap;
  readonly graph: IndoorGraph;
  readonly locator: Locator;
  readonly timing: Timing;
  /** A kiosk's start is fixed, and its trips are walked with a phone. */
  isKiosk = false;

  readonly draft = signal<Draft>({ keywords: [] });
  /** Unknown while the live file has not been reached. */
  readonly live = signal<Live | undefined>(undefined);
  readonly planned = signal<Planned>({ asked: { keywords: [] }, instructions: [], markers: [] });
  /** Why the planner refused the draft, and the last one that it took. */
  readonly refusal = signal<{ message: string; undo: Draft } | undefined>(undefined);
  /** What the last sentence said that the trip leaves out. */
  readonly unread = signal<Said['unread']>([]);
  readonly planning = signal(false);
  readonly chosen = signal(0);
  readonly progress = signal<Progress | undefined>(undefined);
  /** The instruction that is picked out on the map. */
  readonly step = signal<Instruction | undefined>(undefined);
  readonly level;
  readonly sight = signal<Sight>({ points: [] });
  /** What a narrow screen shows beside the map. */
  readonly panel = signal<'trip' | 'plans'>('trip');

  /** What the map draws: the route that is walked or chosen, or only the trip's ends. */
  readonly instructions = computed((): Instruction[] => {
    const { instructions, markers } = this.planned.value;
    return this.progress.value?.instructions ?? instructions[this.chosen.value] ?? markers;
  });

  /** The box that has to be filled in before there can be plans. */
  readonly missing = computed((): 'errand' | 'from' | undefined => {
    const { source, target, keywords } = this.draft.value;
    return !target && !keywords.length ? 'errand' : source ? undefined : 'from';
  });

  private taken: Draft = { keywords: [] };
  private underWay?: Promise<void>;
  private isStale = false;
  private onPlans?: () => void;

  constructor(opened: Opened) {
    const { venue } = opened;
    this.opened = opened;
    this.map = mapOf(venue);
    this.graph = new IndoorGraph(venue);
    this.locator = new Locator(this.graph);
    this.timing = new Timing(new VenueClock(venue.timeZone), !!site);
    this.level = signal(mainLevel(venue));
  }

  change(change: DraftChange): void {
    this.draft.value = merged(this.draft.value, change);
    if (this.underWay) void engine.stopPlanning();
    void this.replan();
  }

  /** One request at a time, always for the newest draft, so that a drag builds no queue. */
  replan(): Promise<void> {
    this.isStale = true;
    return (this.underWay ??= this.catchUp());
  }

  /** As `replan`, but waits only until there is something to show. */
  firstPlans(): Promise<void> {
    return Promise.race([new Promise<void>((resolve) => (this.onPlans = resolve)), this.replan()]);
  }

  /** A change that the planner suggests, for the draft. Nobody is invited through a door that the venue has shut. */
  adopt(change: QueryChange): DraftChange | undefined {
    const shut = this.live.value?.closed ?? [];
    const reopens = 'closed' in change && !shut.every((id) => change.closed?.includes(id));
    if (reopens || (site && change.departAt === null)) return undefined;
    const own = change.closed && { closed: change.closed.filter((id) => !shut.includes(id)) };
    return this.timing.advised(this.planned.value.asked, { ...change, ...own }, Date.now());
  }

  /** Shows the venue with its doors corrected, and plans again. */
  revise(venue: Venue): void {
    this.map = mapOf(venue);
    this.change({});
  }

  addErrand(errand: Keyword): void {
    const { keywords, ordered } = this.draft.value;
    if (ordered || !keywords.map(wordOf).includes(wordOf(errand)))
      this.change({ keywords: addErrand(keywords, errand) });
  }

  /** Takes what was typed or picked in the search box: one need, or a whole trip. */
  async say(text: string): Promise<void> {
    const now = Date.now();
    const { query, unread } = await engine.read(text, this.timing.departure(this.draft.value, now));
    const [only] = query.keywords;
    if (Object.keys(query).length === 1 && only) return this.addErrand(only);
    if (this.isKiosk) delete query.source;
    this.unread.value = unread;
    this.draft.value = withSaid(this.draft.value, query, this.timing, now);
    void this.replan();
  }

  choose(route: number): void {
    batch(() => {
      this.chosen.value = route;
      this.step.value = undefined;
      this.showLevel(
        this.onRoute ? this.level.value : (this.instructions.value[0]?.level ?? this.level.value),
      );
    });
  }

  showLevel(level: string, points: readonly Point[] = []): void {
    batch(() => {
      this.level.value = level;
      this.sight.value = { points };
    });
  }

  showStep(step: Instruction): void {
    const ridden = step.kind === 'ride' && step.toLevel === step.level ? [step.toPoint] : [];
    this.step.value = step;
    this.showLevel(step.level, [step.point, ...step.line, ...ridden]);
  }

  /** Whether the route uses the level that is shown. */
  private get onRoute(): boolean {
    return this.instructions.value.some(({ level }) => level === this.level.value);
  }

  private async catchUp(): Promise<void> {
    this.planning.value = true;
    while (this.isStale) {
      this.isStale = false;
      const draft = this.draft.value;
      try {
        const [asked, live] = [this.timing.asked(draft, Date.now()), this.live.value];
        let isOver = false;
        // Provisional plans come by another channel than the final ones, and so may come after them.
        const show = (provisional: Planned): void => void (isOver || this.receive(provisional, draft));
        // Where only the clock has moved, the plans that are shown are better than a search's first.
        const onTheWay = draft === this.taken ? undefined : proxy(show);
        const planned = await engine.plan(live ? withLive(asked, live) : asked, onTheWay);
        isOver = true;
        if (planned) this.receive(planned, draft);
      } catch (error) {
        this.refusal.value = { message: (error as Error).message, undo: this.taken };
      }
    }
    this.underWay = undefined;
    this.planning.value = false;
  }

  private receive(planned: Planned, draft: Draft): void {
    const before = this.planned.value;
    const [first] = planned.markers;
    // Where only the clock has moved, the map stays as the visitor has it.
    const isEdit = draft !== this.taken;
    this.taken = draft;
    this.onPlans?.();
    // A plan that was picked stays picked while it is on offer.
    const isSettled = !isEdit && !before.answer?.provisional;
    const picked = (this.chosen.value > 0 || isSettled) && stopsOf(before.answer?.routes[this.chosen.value]);
    const stepIndex = before.instructions[this.chosen.value]?.indexOf(this.step.value as Instruction);
    batch(() => {
      this.planned.value = planned;
      this.refusal.value = undefined;
      const kept = planned.answer?.routes.findIndex((route) => stopsOf(route) === picked) ?? -1;
      this.chosen.value = Math.max(0, kept);
      if (this.progress.value) return;
      if (this.step.value && isEdit) this.showLevel(this.level.value);
      this.step.value = isEdit ? undefined : planned.instructions[kept]?.[stepIndex];
      if (first && isEdit && (!this.onRoute || first.level !== before.markers[0]?.level))
        this.showLevel(first.level);
    });
  }
}
