import { batch } from '@preact/signals';
import type { Query } from '@tikrq/planner';
import { engine } from '../engine/client.js';
import { texts } from '../language/language.js';
import { site } from '../site/page.js';
import { addressOf, setAddress } from '../state/address.js';
import { changeBetween, merged, type Draft } from '../state/draft.js';
import { notices, notify } from '../state/notice.js';
import type { Store } from '../state/store.js';
import { readDraft, writeDraft } from '../state/url.js';
import { SavedWalk } from './saved.js';
import type { Action, Progress, Walk } from './types.js';

/** The page's side of a walk: it passes taps and the time to the engine, and keeps what comes back. */
export class Walker {
  private readonly store: Store;
  private readonly saved: SavedWalk;
  /** Counts the walks, so that a late answer cannot bring an ended one back. */
  private turn = 0;

  constructor(store: Store) {
    this.store = store;
    this.saved = new SavedWalk(
      location.pathname.replace(/index\.html$/, '') + (site ? '' : store.opened.venue.name),
    );
  }

  async start(): Promise<void> {
    const { draft, planned, chosen, timing, live } = this.store;
    const plan = planned.value.answer?.routes[chosen.value];
    const now = Date.now();
    // A visitor who sets off does so now, whenever the plan was for.
    const query = timing.asked(site ? merged(draft.value, { departAt: null }) : draft.value, now) as Query;
    notices.value = [];
    if (plan) await this.show(engine.startWalk(query, plan, now, live.value));
  }

  /** Takes up a saved walk, unless the address asks for another trip. A bare start is a code that was scanned on the way. */
  async resume(params: URLSearchParams): Promise<void> {
    const { search, walk, arrived } = this.saved.read(Date.now()) ?? {};
    if (!walk) return;
    const [asked, walked] = [params, new URLSearchParams(search)].map(readDraft);
    const isReload = String(writeDraft(asked)) === String(writeDraft(walked));
    if (!isReload && (arrived || String(writeDraft(merged(asked, { source: null }))))) return;
    const at = isReload ? undefined : this.store.draft.value.source;
    // A reload's deadline may have passed, which is for the walk to say.
    if (isReload) notices.value = [];
    this.store.draft.value = this.restOf(walk, at);
    await this.show(engine.resumeWalk(walk, Date.now(), this.store.live.value, at), walk);
  }

  async update(action?: Action): Promise<void> {
    const walk = this.store.progress.value?.walk;
    if (walk) await this.show(engine.updateWalk(Date.now(), this.store.live.value, action), walk);
  }

  /** Back to the form, with what is left. */
  changePlan(walk = this.store.progress.value?.walk): void {
    if (walk) this.leave(this.restOf(walk));
  }

  /** Back to an empty form, with the start where the walk ended. */
  finish(): void {
    const { walk } = this.store.progress.value ?? {};
    this.leave(merged({ keywords: [] }, { source: walk?.rest.source, stepFree: walk?.rest.stepFree }));
  }

  private restOf({ rest, deadline = 0 }: Walk, at = rest.source): Draft {
    const now = Date.now();
    const left = deadline > now ? Math.round((deadline - now) / 1000) : null;
    // The page adds these again.
    const own = site ? { departAt: null, timeWeight: this.store.draft.value.timeWeight } : {};
    return this.store.timing.opened(merged(rest, { ...own, source: at, timeLimit: left }), now);
  }

  private leave(draft: Draft): void {
    const { store } = this;
    this.turn++;
    this.saved.clear();
    batch(() => {
      store.progress.value = undefined;
      store.step.value = undefined;
      store.panel.value = 'trip';
      store.change(changeBetween(store.draft.value, draft));
    });
  }

  private async show(answer: Promise<Progress>, before?: Walk): Promise<void> {
    const { store, turn } = this;
    const progress = await answer.catch(() => undefined);
    if (turn !== this.turn) return;
    if (!progress) {
      notify(texts().noWayOn);
      return this.changePlan(before);
    }
    const { walk } = progress;
    const old = store.progress.value;
    // The same array for the same route, so that the map keeps still.
    const isSameRoute =
      old?.walk.startedAt === walk.startedAt && JSON.stringify(old.walk.plan) === JSON.stringify(walk.plan);
    const instructions = isSameRoute ? old.instructions : progress.instructions;
    const current = instructions[Math.min(walk.step, instructions.length - 1)];
    batch(() => {
      store.progress.value = { ...progress, instructions };
      if (current !== store.step.value) store.showStep(current);
    });
    const params = addressOf(store);
    if (!old) setAddress(params);
    this.saved.write({ walk, search: String(params), arrived: progress.state === 'arrived' });
  }
}
