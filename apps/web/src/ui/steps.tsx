import {
  ArrowUp,
  ArrowUpLeft,
  ArrowUpRight,
  ChevronsDown,
  ChevronsRight,
  ChevronsUp,
  CornerUpLeft,
  CornerUpRight,
  Flag,
  Hourglass,
  TramFront,
  Undo2,
  type LucideIcon,
} from 'lucide-preact';
import type { Instruction, Turn } from '@tikrq/directions';
import type { JSX } from 'preact';
import { texts } from '../language/language.js';
import type { Store } from '../state/store.js';

const TURNS: Record<Turn, LucideIcon> = {
  left: CornerUpLeft,
  right: CornerUpRight,
  'slight-left': ArrowUpLeft,
  'slight-right': ArrowUpRight,
  back: Undo2,
};
const RIDES = { up: ChevronsUp, down: ChevronsDown, level: ChevronsRight };

function face(step: Instruction): JSX.Element | number | null {
  if (step.kind === 'start') return null;
  if (step.kind === 'stop') return step.number;
  if (step.kind === 'arrive') return <Flag size={13} />;
  if (step.kind === 'wait') return <Hourglass size={14} />;
  if (step.kind === 'ride') {
    const Icon = step.transport === 'people-mover' ? TramFront : RIDES[step.direction];
    return <Icon size={14} />;
  }
  const turn = step.turn ?? step.firstTurn;
  const Icon = turn ? TURNS[turn] : ArrowUp;
  return <Icon size={17} />;
}

export function StepPin({ step }: { step: Instruction }): JSX.Element {
  return (
    <span class={`pin ${step.kind}`} aria-hidden="true">
      {face(step)}
    </span>
  );
}

/** The chosen plan's directions. Each step shows itself on the map. */
export function Steps({ store }: { store: Store }): JSX.Element {
  return (
    <>
      <h2 class="heading" id="directions">
        {texts().directions}
      </h2>
      <ol class="steps" aria-labelledby="directions">
        {store.instructions.value.map((step, i) => (
          <li key={i} data-kind={step.kind}>
            <button aria-current={store.step.value === step && 'step'} onClick={() => store.showStep(step)}>
              <StepPin step={step} />
              <span class="step-text">{step.text}</span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}
