import { TikrqError } from '@tikrq/indoor-graph';
import type { Planner } from '@tikrq/planner';
import { unreadable } from './unreadable.js';

const MOST_NEEDS = 12;
const LONGEST_NAME = 200;
/** Longer links make codes too fine to scan from a wall. */
const LONGEST_URL = 300;

export function readName(text: string): string {
  if (text.trim() && text.length <= LONGEST_NAME) return text.trim();
  throw unreadable('--name', text, `Give the site a name of 1 to ${LONGEST_NAME} characters.`);
}

/** The page's own address. A folder's ends in a slash, or the page would look for its files one folder up. */
export function readBaseUrl(text: string | undefined, hasCodes: boolean): string | undefined {
  if (text === undefined) {
    if (!hasCodes) return undefined;
    const fix = 'Add --base-url with the address that the site will have.';
    throw new TikrqError('invalid-argument', 'The codes have nowhere to lead.', fix, { field: '--codes' });
  }
  const url = /^\s*https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || url.href.length > LONGEST_URL) {
    const fix = `Give an address such as https://mall.example/plan/, of up to ${LONGEST_URL} characters, with no ?, # or password.`;
    throw unreadable('--base-url', text, fix);
  }
  return /(\/|\.html?)$/.test(url.href) ? url.href : `${url.href}/`;
}

/** A button that can only ever answer "nothing here" is refused. */
export function readNeeds(planner: Planner, given: readonly string[]): string[] {
  const words = [...new Set(given.map((word) => word.trim()))];
  const refuse = (code: 'limit-exceeded' | 'invalid-argument', problem: string, fix: string): never => {
    throw new TikrqError(code, problem, fix, { field: '--needs' });
  };
  if (words.length > MOST_NEEDS)
    refuse('limit-exceeded', `There are ${words.length} needs.`, `Give up to ${MOST_NEEDS}.`);
  for (const word of words) {
    if (!word) throw unreadable('--needs', word, 'Give words such as coffee or toilets.');
    const { advice = [] } = planner.plan({ source: planner.places()[0]?.id ?? '', keywords: [word] });
    const unknown = advice.find(({ code }) => code === 'unknown-keyword');
    if (unknown)
      refuse(
        'invalid-argument',
        unknown.message,
        'Give each need as a word of its own; "tikrq places" lists them.',
      );
  }
  return words;
}
