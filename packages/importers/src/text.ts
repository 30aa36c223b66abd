import { VENUE_LIMITS } from '@tikrq/indoor-graph';
import { decodeHTMLStrict } from 'entities/decode';

export function clipped(text: string): string {
  return text.slice(0, VENUE_LIMITS.textLength);
}

export function fold(value: unknown): string {
  return String(value ?? '')
    .normalize('NFKC')
    .trim()
    .toLowerCase();
}

/** Undoes HTML escapes that a web form or an export left in a text, even twice over, as in `M&amp;amp;S`. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(decodeHTMLStrict(text)) : text;
}
