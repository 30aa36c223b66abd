import { batch, signal } from '@preact/signals';
import type { Report } from '@tikrq/following';
import type { Place, Query } from '@tikrq/planner';
import { engine } from '../engine/client.js';
import type { Guidance } from '../engine/guide.js';
import { texts } from '../language/language.js';
import { timeOf } from '../language/wording.js';
import { site } from '../site/page.js';
import { addressOf, setAddress } from '../state/address.js';
import { notices, notify } from '../state/notice.js';
import type { Progress, Store } from '../state/store.js';
import { changeBetween, merged, type Draft } from '../trip/draft.js';
import { readDraft, writeDraft } from '../trip/url.js';
import { isSameWriting, WalkStorage, type KeptWalk } from './saved.js';

type Outing = Pick<Progress, 'search' | 'departure'>;

const TAB = Math.random();

function searchOf(draft: Draft): string {
  return String(writeDraft(draft));
}

/** What the passing of time alone does not change. */
function gistOf({ route, step, errands, notices: told, deadline }: Guidance): string {
  return JSON.stringify([route, step, errands, told, deadline]);
}

/** The page's side of a walk: it passes taps and the time to the engine, and shows and stores what comes back. */
export class Walker {
  /** A walk is stored that this tab does not show, as after a slip on "End the trip". */
  readonly canGoBack = signal(false);
  private readonly store: Store;
  private readonly storage: WalkStorage;
  /** What the storage held when this tab last read or wrote it. */
  private known?: KeptWalk;
  private queue = Promise.resolve();

  constructor(store: Store) {
    this.store = store;
    this.storage = new WalkStorage(site ? undefined : store.opened.venue.name);
  }

  start(): Promise<void> {
    return this.inTurn(async () => {
      const { draft, planned, chosen, timing, live, progress } = this.store;
      const plan = planned.value.answer?.routes[chosen.value];
      if (!plan || progress.value) return;
      const departure = 1000 * Math.floor(Date.now() / 1000);
      // A visitor who sets off does so now, whenever the plan was for.
      const query = timing.asked(
        site ? merged(draft.value, { departAt: null }) : draft.value,
        departure,
      ) as Query;
      notices.value = [];
      this.show(await engine.startWalk(query, plan, live.value), {
        search: searchOf(draft.value),
        departure,
      });
      this.keep();
    });
  }

  /** Takes up a stored walk, unless the address asks for another trip. A bare start is a code that was scanned on the way. */
  resume(params: URLSearchParams): Promise<void> {
    return this.inTurn(async () => {
      const kept = this.storage.read();
      if (!kept) return;
      const asked = readDraft(params);
      const isReload = searchOf(asked) === searchOf(readDraft(new URLSearchParams(kept.search)));
      const isOnTheWay = !kept.arrived && !searchOf(merged(asked, { source: null }));
      if (kept.ended || !(isReload || isOnTheWay)) return void (this.canGoBack.value = !kept.arrived);
      // A reload's deadline may have passed, which is for the walk to say.
      if (isReload) notices.value = [];
      await this.takeUp(kept, isReload ? undefined : this.store.draft.value.source);
      this.keep();
    });
  }

  goBack(): Promise<void> {
    return this.inTurn(async () => {
      const kept = this.storage.read();
      this.canGoBack.value = false;
      if (!kept) return;
      notices.value = [];
      await this.takeUp(kept);
      this.keep();
    });
  }

  /** Passes on a tap, or only the time. If another tab has gone on, this one catches up instead: the tap was for an old step. */
  update(report?: Report): Promise<void> {
    return this.inTurn(async () => {
      const before = this.store.progress.value;
      if (!before || (await this.catchUp())) return;
      const guidance = await engine.updateWalk({ ...report, ...this.news(before) });
      if (await this.catchUp()) return;
      this.show(guidance, before);
      if (report || gistOf(guidance) !== gistOf(before)) this.keep();
    });
  }

  /** Back to the form, with what is left. */
  changePlan(): Promise<void> {
    return this.end((rest) => {
      const now = Date.now();
      // The page adds these again.
      const own = site ? { departAt: null, timeWeight: readDraft(addressOf(this.store)).timeWeight } : {};
      const { deadline, departure = 0 } = this.store.progress.value ?? {};
      const left = Math.round(departure / 1000 + (deadline ?? 0)) - Math.floor(now / 1000);
      if (deadline !== undefined && left <= 0)
        notify(
          texts().unread.passed(
            timeOf(this.store.timing.clock.read(Math.round(departure + 1000 * deadline))),
          ),
        );
      return this.store.timing.opened(
        merged(rest, { ...own, timeLimit: deadline && left > 0 ? left : null }),
        now,
      );
    });
  }

  /** Back to an empty form, with the start where the walk ended. */
  finish(): Promise<void> {
    return this.end(({ source, stepFree }) => merged({ keywords: [] }, { source, stepFree }));
  }

  /** One thing at a time, in the order of the taps. A walk that cannot go on stays stored, and gives way to the form. */
  private inTurn(task: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(task).catch((error: unknown) => {
      console.warn(error);
      notify((error as Error).name === 'TikrqError' ? texts().noWayOn : texts().cannotStart);
      this.leave(this.store.draft.value);
    }));
  }

  private news({ departure }: Outing): Report {
    return { time: Math.max(0, (Date.now() - departure) / 1000), live: this.store.live.value };
  }

  private async takeUp(kept: KeptWalk, scanned?: Place): Promise<void> {
    const guidance = await engine.resumeWalk(kept.walk, { ...this.news(kept), scanned });
    this.known = kept;
    this.show(guidance, kept);
  }

  /** Whether another tab has written since, whose walk is then shown here too. */
  private async catchUp(): Promise<boolean> {
    const kept = this.storage.read();
    if (!kept || isSameWriting(kept, this.known)) return false;
    if (kept.ended) {
      this.leave(this.store.draft.value);
      this.canGoBack.value = true;
    } else await this.takeUp(kept);
    return true;
  }

  private end(draftOf: (rest: Query) => Draft): Promise<void> {
    return this.inTurn(async () => {
      if (!this.store.progress.value || (await this.catchUp())) return;
      const draft = draftOf(await engine.remainingWalk());
      this.keep(true);
      this.leave(draft);
      this.canGoBack.value = !!this.known;
    });
  }

  private leave(draft: Draft): void {
    const { store } = this;
    batch(() => {
      store.progress.value = undefined;
      store.step.value = undefined;
      store.panel.value = 'trip';
      store.change(changeBetween(store.draft.value, draft));
    });
  }

  private show(guidance: Guidance, { search, departure }: Outing): void {
    const { store } = this;
    const old = store.progress.value;
    // The same array for the same route, so that the map keeps still.
    const instructions = old?.route === guidance.route ? old.instructions : guidance.instructions;
    batch(() => {
      this.canGoBack.value = false;
      store.progress.value = { ...guidance, instructions, search, departure };
      if (instructions[guidance.step] !== store.step.value) store.showStep(instructions[guidance.step]);
    });
    if (old?.search !== search) setAddress(addressOf(store));
  }

  private keep(ended?: boolean): void {
    const { saved: walk, search, departure, state } = this.store.progress.value as Progress;
    const touched = Math.max(Date.now(), (this.known?.touched ?? 0) + 1);
    this.storage.write({
      version: 2,
      walk,
      search,
      departure,
      touched,
      tab: TAB,
      arrived: state === 'arrived',
      ended,
    });
    this.known = this.storage.read();
  }
}
