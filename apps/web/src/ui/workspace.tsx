import { signal } from '@preact/signals';
import { ChevronLeft, Navigation } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { texts } from '../language/language.js';
import { duration } from '../language/wording.js';
import { MapPane } from '../map/map-pane.js';
import { notify } from '../state/notice.js';
import type { Store } from '../state/store.js';
import { tools } from '../state/tools.js';
import type { Walker } from '../walk/walker.js';
import { Plans } from './plans.js';
import { Handover, ShareButton } from './share.js';
import { TripForm } from './trip-form.js';
import { useKeptFocus } from './use-kept-focus.js';

interface Props {
  store: Store;
  walker: Walker;
}

/** The walk's screen is no part of the first load. */
const walkScreen = signal<typeof import('./on-the-way.js') | undefined>(undefined);

function loadWalkScreen(): void {
  import('./on-the-way.js').then(
    (screen) => (walkScreen.value = screen),
    () => notify(texts().cannotStart),
  );
}

/** The plans in a few words; none where there are none. */
function summaryOf(store: Store): string | undefined {
  const routes = (!store.refusal.value && store.planned.value.answer?.routes) || [];
  const chosen = routes.at(store.chosen.value);
  return chosen && `${texts().planCount(routes.length)} · ${duration(chosen.time)}`;
}

function TripPanel({ store }: { store: Store }): JSX.Element {
  const { yourTrip, show, seeWhy } = texts();
  const summary = summaryOf(store);
  const missing = store.refusal.value ? undefined : store.missing.value;
  return (
    <section class="panel trip" aria-label={yourTrip}>
      <div class="panel-body">
        <TripForm store={store} />
      </div>
      <div class="panel-foot takes-turns">
        <button
          class={missing ? 'button waiting-for' : 'button primary'}
          onClick={() =>
            missing ? document.getElementById(missing)?.focus() : (store.panel.value = 'plans')
          }
        >
          {missing ? texts().missing[missing] : summary ? show(summary) : seeWhy}
        </button>
      </div>
    </section>
  );
}

function PlansPanel({ store, walker }: Props): JSX.Element {
  const { plans, yourTrip, start } = texts();
  const hasPlan = !!summaryOf(store);
  return (
    <section class="panel results" aria-label={plans}>
      <div class="panel-body">
        <Plans store={store} />
      </div>
      {hasPlan && store.isKiosk && <Handover store={store} />}
      <div class={hasPlan && !store.isKiosk ? 'panel-foot' : 'panel-foot takes-turns'}>
        <button class="button takes-turns" aria-label={yourTrip} onClick={() => (store.panel.value = 'trip')}>
          <ChevronLeft size={18} /> {(!hasPlan || store.isKiosk) && yourTrip}
        </button>
        {hasPlan && !store.isKiosk && (
          <>
            <ShareButton store={store} />
            <button class="button primary" onClick={() => void walker.start()}>
              <Navigation size={17} /> {start}
            </button>
          </>
        )}
      </div>
    </section>
  );
}

/** The form, the map and the plans, or the map and the walk. On a narrow screen the form and the plans take turns. */
export function Workspace({ store, walker }: Props): JSX.Element {
  const root = useRef<HTMLElement>(null);
  useKeptFocus(root);
  const progress = store.progress.value;
  useEffect(() => void (progress && loadWalkScreen()), [!!progress]);
  const OnTheWay = walkScreen.value?.OnTheWay;
  const CheckPanel = tools.value?.checking.value && tools.value.CheckPanel;
  const panel = CheckPanel ? 'check' : progress ? 'walk' : store.panel.value;
  return (
    <main ref={root} class="workspace" data-panel={panel} aria-busy={store.planning.value}>
      {panel !== 'walk' && <TripPanel store={store} />}
      {CheckPanel ? (
        <CheckPanel store={store} />
      ) : progress ? (
        OnTheWay && <OnTheWay store={store} walker={walker} progress={progress} />
      ) : (
        <PlansPanel store={store} walker={walker} />
      )}
      <MapPane store={store} />
      <p class="unseen" role="status">
        {!progress && !store.missing.value && (summaryOf(store) ?? texts().noPlan)}
      </p>
    </main>
  );
}
