import { batch, computed, effect, signal } from '@preact/signals';
import { createVenueMap, type Instruction, type VenueMap } from '@tikrq/directions';
import type { Finding } from '@tikrq/importers';
import { IndoorGraph, Locator, type Point, type Venue } from '@tikrq/indoor-graph';
import type { Query, QueryChange } from '@tikrq/planner';
import { engine } from '../engine/client.js';
import type { Opened, Planned } from '../engine/engine.js';
import { merged, wordOf } from './query.js';
import { writeQuery } from './url.js';

/** Browsers limit how often the address may change, and a drag changes the query many times a second. */
const ADDRESS_DELAY_MS = 200;

/** Something for the map to bring into view; with no points, the route. */
export interface Sight {
  points: readonly Point[];
}

/** All that the page knows about one open venue. */
export class Store {
  readonly opened: Opened;
  map: VenueMap;
  readonly graph: IndoorGraph;
  readonly locator: Locator;

  readonly query;
  readonly planned;
  /** Why the planner refused `query`. */
  readonly refusal = signal<string | undefined>(undefined);
  readonly planning = signal(false);
  readonly chosen = signal(0);
  /** The instruction that is picked out on the map. */
  readonly step = signal<Instruction | undefined>(undefined);
  readonly level;

  readonly sight = signal<Sight>({ points: [] });

  readonly checking = signal(false);
  readonly findings = signal<Finding[] | undefined>(undefined);

  /** What the map draws: the chosen route, or only the trip's ends. */
  readonly instructions = computed((): Instruction[] => {
    const { instructions, answer } = this.planned.value;
    if (instructions.length) return instructions[this.chosen.value];
    return [answer.source, answer.target].flatMap((end, i): Instruction[] => {
      if (!end) return [];
      const { name } = this.graph.spaces[this.graph.spaceIndex.get(end.partition) ?? 0];
      const marker = { level: end.level, point: [end.x, end.y] as Point, line: [], time: 0, name, text: '' };
      return [i ? { kind: 'arrive', ...marker } : { kind: 'start', levelName: '', ...marker }];
    });
  });

  constructor(opened: Opened, planned: Planned, chosen: number) {
    this.opened = opened;
    this.map = createVenueMap(opened.venue);
    this.graph = new IndoorGraph(opened.venue);
    this.locator = new Locator(this.graph);
    this.query = signal<Query>(planned.query);
    this.planned = signal(planned);
    this.level = signal(planned.answer.source.level);
    if (planned.instructions[chosen]) this.chosen.value = chosen;
  }

  change(change: QueryChange): void {
    this.query.value = merged(this.query.value, change);
    if (!this.planning.value) void this.replan();
  }

  /** Shows the venue with its doors corrected, and plans again. */
  revise(venue: Venue): void {
    this.map = createVenueMap(venue);
    this.findings.value = undefined;
    this.change({});
  }

  addErrand(word: string): void {
    const { keywords, ordered } = this.query.value;
    if (ordered || !keywords.map(wordOf).includes(word)) this.change({ keywords: [...keywords, word] });
  }

  choose(route: number): void {
    batch(() => {
      this.chosen.value = route;
      this.step.value = undefined;
      this.showLevel(this.onRoute ? this.level.value : this.planned.value.answer.source.level);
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

  /** Keeps the query in the address, until the returned function is called. */
  mirrorInAddress(): () => void {
    return effect(() => {
      const venue = new URLSearchParams(location.search).get('venue');
      const params = new URLSearchParams([
        ...(venue ? [['venue', venue]] : []),
        ...writeQuery(this.query.value),
      ]);
      if (this.chosen.value > 0) params.set('plan', String(this.chosen.value + 1));
      const timer = setTimeout(() => history.replaceState(null, '', `?${params}`), ADDRESS_DELAY_MS);
      return () => clearTimeout(timer);
    });
  }

  /** Whether the route uses the level that is shown. */
  private get onRoute(): boolean {
    return this.instructions.value.some(({ level }) => level === this.level.value);
  }

  /** One request at a time, always for the newest query, so that a drag builds no queue. */
  private async replan(): Promise<void> {
    this.planning.value = true;
    for (let asked: Query | undefined; asked !== this.query.value;) {
      asked = this.query.value;
      try {
        this.receive(await engine.plan(asked));
      } catch (error) {
        this.refusal.value = (error as Error).message;
      }
    }
    this.planning.value = false;
  }

  private receive(planned: Planned): void {
    const before = this.planned.value.answer;
    const { routes, source } = planned.answer;
    const stopsOf = (route?: (typeof routes)[number]): string =>
      JSON.stringify(route?.stops.map(({ partition }) => partition).sort());
    // A plan that was picked stays picked while it is on offer.
    const picked = this.chosen.value > 0 && stopsOf(before.routes[this.chosen.value]);
    batch(() => {
      this.planned.value = planned;
      this.chosen.value = Math.max(
        0,
        routes.findIndex((route) => stopsOf(route) === picked),
      );
      if (this.step.value) this.showLevel(this.level.value);
      this.step.value = undefined;
      this.refusal.value = undefined;
      if (!this.onRoute || source.level !== before.source.level) this.showLevel(source.level);
    });
  }
}
