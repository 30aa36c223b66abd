import { useSignal } from '@preact/signals';
import { Check, ChevronLeft, ChevronRight, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { texts } from '../language/language.js';
import { capital, countdown, duration, quotedWords, timeOf } from '../language/wording.js';
import type { Store } from '../state/store.js';
import { SHORT, type Progress } from '../walk/types.js';
import type { Walker } from '../walk/walker.js';
import { StepPin } from './steps.js';

/** How often the guide is told the time. */
const TICK_MS = 5000;
const MORE_SECONDS = 600;

interface Props {
  store: Store;
  walker: Walker;
  progress: Progress;
}

function spareOf({ walk, finishAt }: Progress): number {
  return ((walk.deadline ?? Infinity) - finishAt) / 1000;
}

function Clock({ store, progress }: Omit<Props, 'walker'>): JSX.Element {
  const now = useSignal(Date.now());
  useEffect(() => {
    const timer = setInterval(() => (now.value = Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const { until, toGo, spare } = texts();
  const { deadline } = progress.walk;
  const left = ((deadline ?? progress.finishAt) - now.value) / 1000;
  return (
    <p class="walk-clock">
      <b role="timer">{deadline ? countdown(left) : duration(Math.max(1, Math.round(left / 60)) * 60)}</b>
      <span>{deadline ? until(timeOf(store.timing.clock.read(deadline))) : toGo}</span>
      {!!deadline && spareOf(progress) >= SHORT && (
        <span class="spare">{spare(duration(spareOf(progress)))}</span>
      )}
    </p>
  );
}

function Warning({ walker, progress }: Omit<Props, 'store'>): JSX.Element | null {
  const words = texts();
  const spare = spareOf(progress);
  if (spare >= SHORT) return null;
  const { wayOut } = progress;
  // Rounded, so that a screen reader does not say it again at each tick.
  const sentence =
    spare < 0
      ? words.late(duration(Math.ceil(-spare / 60) * 60))
      : words.timeIsShort(duration(Math.ceil(spare / 30) * 30));
  const action = wayOut?.skips.length ? words.action.skip(quotedWords(wayOut.skips)) : words.quickerPlan;
  return (
    <div class={spare < 0 ? 'warning-box late' : 'warning-box'}>
      <p role="alert">
        <TriangleAlert size={20} />
        <span>
          {sentence} {!wayOut && words.nothingToSkip}
        </span>
      </p>
      {wayOut && (
        <button class="button primary" onClick={() => void walker.update('way-out')}>
          {words.saving(capital(action), duration(wayOut.saves))}
        </button>
      )}
      <button class="button" onClick={() => void walker.update({ moreSeconds: MORE_SECONDS })}>
        {words.moreTime(duration(MORE_SECONDS))}
      </button>
    </div>
  );
}

/** The walk, one step at a time. */
export function OnTheWay({ store, walker, progress }: Props): JSX.Element {
  useEffect(() => {
    const timer = setInterval(() => void walker.update(), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const words = texts();
  const { instructions, walk, state, rerouted } = progress;
  const last = instructions.length - 1;
  const index = Math.min(walk.step, last);
  const [step, coming] = [instructions[index], instructions.at(index + 1)];
  const isOver = state === 'arrived';
  return (
    <section class="panel results" aria-label={words.onTheWay}>
      <div class="panel-body">
        {!isOver && <Clock store={store} progress={progress} />}
        {!isOver && <Warning walker={walker} progress={progress} />}
        <div class="walk-step" aria-live="polite" aria-atomic="true">
          {rerouted && <p class="aside">{words.rerouted}</p>}
          <h2 class="heading" tabIndex={-1} data-lands-focus>
            {isOver ? words.allDone : words.stepOf(index, last)}
          </h2>
          <p class="walk-now">
            <StepPin step={step} />
            <span>{step.text}</span>
          </p>
        </div>
        {coming && <p class="walk-then">{words.then(coming.text)}</p>}
        {walk.skipped.length > 0 && <p class="walk-then">{words.leavesOut(quotedWords(walk.skipped))}</p>}
        {!isOver && (
          <div class="walk-links">
            <button onClick={() => walker.changePlan()}>{words.changePlan}</button>
            <button onClick={() => walker.finish()}>{words.endTrip}</button>
          </div>
        )}
      </div>
      <div class="panel-foot">
        <button
          class="button"
          aria-disabled={index < 2}
          onClick={() => index > 1 && void walker.update('back')}
        >
          <ChevronLeft size={18} /> {words.back}
        </button>
        <button
          class="button primary"
          onClick={() => (isOver ? walker.finish() : void walker.update('next'))}
        >
          {isOver ? words.newTrip : step.kind === 'stop' ? words.done : words.next}
          {!isOver && (step.kind === 'stop' ? <Check size={18} /> : <ChevronRight size={18} />)}
        </button>
      </div>
    </section>
  );
}
