import { signal } from '@preact/signals';
import type { Point } from '@tikrq/indoor-graph';
import { select, type Selection } from 'd3-selection';
import 'd3-transition';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Frame } from './framing.js';

const GLIDE_MS = 350;
/** Pixels a metre. */
const CLOSEST = 80;
/** Doublings for a pixel of scrolling, and the most for one event with Ctrl, which is also how a touchpad pinches. */
const WHEEL_RATE = 0.002;
const MOST_PINCH = 0.4;

/** Inside another page, the wheel and one finger scroll that page. */
export const isFramed = window.self !== window.top;

function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const delta = -deltaY * WHEEL_RATE * (deltaMode ? 25 : 1);
  return ctrlKey ? Math.max(-MOST_PINCH, Math.min(MOST_PINCH, 10 * delta)) : delta;
}

export function scrollsThePage(event: Event): boolean {
  if (event instanceof WheelEvent) return isFramed && !event.ctrlKey && !event.metaKey;
  return isFramed && event.type === 'touchstart' && (event as TouchEvent).touches.length < 2;
}

/** Panning and zooming, by mouse, touch or call. */
export class Camera {
  readonly frame = signal<Frame | undefined>(undefined);
  readonly size = signal<Point>([0, 0]);
  /** Whether the view is the user's own doing, and so not to be changed unasked. */
  held = false;
  private surface?: Selection<HTMLElement, unknown, null, undefined>;
  private readonly zoom = zoom<HTMLElement, unknown>()
    .clickDistance(5)
    .wheelDelta(wheelDelta)
    .filter((event: MouseEvent) => !event.button && !scrollsThePage(event))
    .on('zoom', ({ transform: { k, x, y }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) this.held = true;
      this.frame.value = { scale: k, left: x, top: y };
    });

  /** Returns the function that lets go of the element. */
  attach(element: HTMLElement): () => void {
    this.surface = select(element).call(this.zoom);
    const observer = new ResizeObserver(
      () => (this.size.value = [element.clientWidth, element.clientHeight]),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }

  /** Zooming out stops at a part of `overview`'s scale, so that the building cannot be lost. */
  limit(overview: Frame): void {
    this.zoom.scaleExtent([overview.scale / 2, Math.max(CLOSEST, 4 * overview.scale)]);
  }

  moveTo({ scale, left, top }: Frame): void {
    const transform = zoomIdentity.translate(left, top).scale(scale);
    const still = !this.frame.peek() || matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (still) this.surface?.call(this.zoom.transform, transform);
    else this.surface?.transition().duration(GLIDE_MS).call(this.zoom.transform, transform);
  }

  zoomBy(factor: number): void {
    this.held = true;
    this.surface?.call(this.zoom.scaleBy, factor);
  }

  panBy([right, down]: Point): void {
    const scale = this.frame.peek()?.scale ?? 1;
    this.held = true;
    this.surface?.call(this.zoom.translateBy, -right / scale, -down / scale);
  }
}

/** The way that each arrow key points, on the screen. */
export const ARROWS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
