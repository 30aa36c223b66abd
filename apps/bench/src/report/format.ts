import type { Estimate } from '../measure/estimate.js';
import type { Reading } from '../measure/stats.js';
import { GENERATED, HANGZHOU, SYNTHETIC } from '../work/mall.js';

const THREE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const LIST = new Intl.ListFormat('en-GB');
const MALL_NAMES = new Map([
  [HANGZHOU, 'Hangzhou'],
  [SYNTHETIC, 'Synthetic'],
  [GENERATED, 'Generated'],
]);

export function show(figure: Reading, unit = ''): string {
  return figure === 'time-out' ? figure : `${THREE_DIGITS.format(figure)}${unit}`;
}

export function showCount(count: number): string {
  return count.toLocaleString('en');
}

export function showMedian(estimate: Estimate | undefined, unit = ''): string {
  if (!estimate) return '';
  const [least, most] = estimate.median;
  return `${least === most ? '' : '≥ '}${show(least, unit)}`;
}

export function showWithInterval(estimate: Estimate | undefined, unit = '×'): string {
  if (!estimate) return '';
  const [low, high] = estimate.interval;
  const open = low ? `${show(low)} or more` : 'no interval';
  return `${showMedian(estimate, unit)} (${high < Infinity ? `${show(low)}–${show(high)}` : open})`;
}

export function timeOutNote(timeOuts: number, queries: number): string {
  return timeOuts ? ` (${timeOuts} of ${queries} timed out)` : '';
}

export function mallName(id: string): string {
  return MALL_NAMES.get(id) ?? id;
}

/** Orders malls without duplicates: the real one, the other two standard ones, then the user's. */
export function inMallOrder(ids: readonly string[]): string[] {
  return distinct([...MALL_NAMES.keys(), ...ids]).filter((id) => ids.includes(id));
}

export function listed(items: readonly string[]): string {
  return LIST.format(items);
}

/** Removes the control characters that would steer a terminal or break a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>&|~]/g, '\\$&');
}

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}
