import { createPlanner } from '@tikrq/planner';
import type { Section } from '../job.js';
import { clocked } from '../measure/timing.js';
import { times } from './rows.js';

/** What a user may type for a word: its prefixes, the word, and the word with a letter lost or two swapped. */
function typings(word: string): string[] {
  const starts = [1, 2, 3, 5, 8, Infinity].map((length) => word.slice(0, length));
  const swapped = word.replace(/^(.)(.)(.)/u, '$1$3$2');
  return [...starts, word.slice(0, 2) + word.slice(3), swapped];
}

export const picker: Section = (_, { id, venue }) => [
  {
    label: 'the picker’s search',
    run(measurements) {
      const planner = createPlanner(venue);
      const words = planner.places().flatMap(({ name }) => name ?? []);
      const [warmUp, timed] = [0, 1].map((half) =>
        words
          .filter((_, n) => n % 2 === half)
          .slice(0, 150)
          .flatMap(typings),
      );
      if (!timed.length) return;
      for (const text of warmUp) planner.search(text);
      const samples = timed.map((text) => clocked(() => planner.search(text)).ms);
      measurements.targets.push({
        topic: 'interaction',
        work: 'A keystroke in the picker',
        mall: id,
        ...times(samples),
      });
    },
  },
];
