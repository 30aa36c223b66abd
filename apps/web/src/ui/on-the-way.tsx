import { useSignal } from '@preact/signals';
import { Check, ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { texts } from '../language/language.js';
import { walkTexts } from '../language/walk/index.js';
import { countdown, duration, timeOf } from '../language/wording.js';
import { ErrandList } from './errand-list.js';
import { StepPin } from './steps.js';
import { News, Warning, type WalkProps } from './walk-alerts.js';

/** How often the follower is told the time. */
const TICK_MS = 5000;

function Clock({ store, progress }: WalkProps): JSX.Element | null {
  const now = useSignal(Date.now());
  useEffect(() => {
    const timer = setInterval(() => (now.value = Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const words = texts();
  const { departure, deadline, spare, isShort, timeLeft, notices } = progress;
  if (deadline === undefined)
    return notices.some(({ kind }) => kind === 'no-way') ? null : (
      <p class="walk-clock">
        <b role="timer">{duration(Math.max(1, Math.round(timeLeft / 60)) * 60)}</b>
        <span>{words.toGo}</span>
      </p>
    );
  const end = Math.round(departure + 1000 * deadline);
  return (
    <p class="walk-clock">
      <b role="timer">{countdown((end - now.value) / 1000)}</b>
      <span>{words.until(timeOf(store.timing.clock.read(end)))}</span>
      {spare !== undefined && !isShort && <span class="spare">{words.spare(duration(spare))}</span>}
    </p>
  );
}

/** The walk, one step at a time. */
export function OnTheWay(props: WalkProps): JSX.Element {
  const { walker, progress } = props;
  useEffect(() => {
    const tick = (): void => void (document.hidden || walker.update());
    const timer = setInterval(tick, TICK_MS);
    // Another tab may have gone on with the walk.
    addEventListener('storage', tick);
    return () => {
      clearInterval(timer);
      removeEventListener('storage', tick);
    };
  }, []);
  const words = texts();
  const { instructions, step: index, state, errands, skipped, canUndo, isShort } = progress;
  const [step, coming] = [instructions[index], instructions.at(index + 1)];
  const isOver = state === 'arrived';
  const ending = skipped.length > 0 ? walkTexts().endOfRoute : words.allDone;
  return (
    <section class="panel results" aria-label={words.onTheWay}>
      <div class="panel-body">
        {!isOver && <Clock {...props} />}
        <News {...props} />
        {isShort && <Warning {...props} />}
        <div class="walk-step" aria-live="polite" aria-atomic="true">
          <h2 class="heading" tabIndex={-1} data-lands-focus>
            {isOver ? ending : words.stepOf(index, instructions.length - 1)}
          </h2>
          {step.kind !== 'start' && (
            <p class="walk-now">
              <StepPin step={step} />
              <span>{step.text}</span>
            </p>
          )}
        </div>
        {coming && <p class="walk-then">{words.then(coming.text)}</p>}
        {errands.length > 0 && <ErrandList {...props} />}
        {!isOver && (
          <div class="walk-links">
            <button class="text-button" onClick={() => void walker.changePlan()}>
              {words.changePlan}
            </button>
            <button class="text-button" onClick={() => void walker.finish()}>
              {words.endTrip}
            </button>
          </div>
        )}
      </div>
      <div class="panel-foot">
        <button
          class="button"
          aria-disabled={!canUndo}
          onClick={() => canUndo && void walker.update({ undo: true })}
        >
          <ChevronLeft size={18} /> {words.back}
        </button>
        <button
          class="button primary"
          onClick={() => void (isOver ? walker.finish() : walker.update({ next: true }))}
        >
          {isOver ? words.newTrip : step.kind === 'stop' ? words.done : words.next}
          {!isOver && (step.kind === 'stop' ? <Check size={18} /> : <ChevronRight size={18} />)}
        </button>
      </div>
    </section>
  );
}
