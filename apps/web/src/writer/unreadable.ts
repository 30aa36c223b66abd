import { quote, TikrqError } from '@tikrq/indoor-graph';

/** The error for a setting that cannot be read. Settings come only from `tikrq site`, so errors name its flags. */
export function unreadable(flag: string, text: string, fix: string): TikrqError {
  return new TikrqError('invalid-argument', `Cannot read ${quote(text)}.`, fix, { field: flag });
}
