import { groupBy } from '../collections.js';

/** Warnings that have one message. */
export interface WarningGroup {
  message: string;
  /** What each was about: a feature, or a place in a file. */
  features: string[];
  /** How many more warnings differ from this message only in their values, and have no group of their own. */
  more: number;
}

/** A message without its quoted values and numbers. */
function templateOf(message: string): string {
  return message.replace(/"(?:[^"\\]|\\.)*"|-?\d+(?:[.,] ?-?\d+)*/g, '#');
}

/**
 * Groups like warnings for a person to read, in the order in which each kind first appears. Of messages that differ
 * only in their values, `mostAlike` are spelt out.
 */
export function groupWarnings(
  warnings: readonly { feature: string; message: string }[],
  { mostAlike = 5 }: { mostAlike?: number } = {},
): WarningGroup[] {
  const groups = [...groupBy(warnings, ({ message }) => message)].map(([message, same]) => ({
    message,
    features: same.map(({ feature }) => feature),
    more: 0,
  }));
  return [...groupBy(groups, ({ message }) => templateOf(message)).values()].flatMap((alike) => {
    const shown = alike.slice(0, Math.max(1, mostAlike));
    for (const { features } of alike.slice(shown.length)) shown[shown.length - 1].more += features.length;
    return shown;
  });
}
