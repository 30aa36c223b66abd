import { signal } from '@preact/signals';

const USUAL_IDLE_SECONDS = 60;
/** The share of the idle time after which the screen asks whether anyone is there. */
const ASK_AFTER = 0.75;

/** A kiosk's address has `kiosk` and a start. It never changes, so it is also what the kiosk goes back to. */
export function isKioskAddress(params: URLSearchParams): boolean {
  return params.has('kiosk') && !/^(0|false|no)$/i.test(params.get('kiosk') ?? '');
}

export const aboutToReset = signal(false);

/** Calls `reset` each time that someone has used the screen and left it. */
export function resetWhenIdle(params: URLSearchParams, reset: () => void): void {
  const given = Number(params.get('idle'));
  const idleMs = 1000 * (given >= 1 && given <= 86_400 ? given : USUAL_IDLE_SECONDS);
  let timers: ReturnType<typeof setTimeout>[] = [];
  const touched = (): void => {
    aboutToReset.value = false;
    timers.forEach(clearTimeout);
    timers = [
      setTimeout(() => (aboutToReset.value = true), ASK_AFTER * idleMs),
      setTimeout(() => {
        aboutToReset.value = false;
        reset();
      }, idleMs),
    ];
  };
  for (const type of ['pointerdown', 'click', 'keydown', 'input', 'wheel'])
    addEventListener(type, touched, { capture: true, passive: true });
}
