import { VENUE_LIMITS } from '@tikrq/indoor-graph';

export function clipped(text: string): string {
  return text.slice(0, VENUE_LIMITS.textLength);
}

export function fold(value: unknown): string {
  return String(value ?? '')
    .normalize('NFKC')
    .trim()
    .toLowerCase();
}
