import { createSentenceReader, LONGEST_SENTENCE } from '@tikrq/sentences';
import type { Section } from '../job.js';
import { clocked } from '../measure/timing.js';
import { times } from './rows.js';

const RUNS = 100;
const OPTIONS = { departAt: '2026-12-22T14:00' };

/** Each language's sentences, with errands, times, order and words that nothing knows. */
const TEXTS = {
  English:
    'I need new shoes and a snorkel, then 30 minutes for lunch but not burgers. Maybe a haircut, and back at the exit by 5pm. ',
  Chinese: '先去星巴克买杯咖啡，然后给孩子买衣服和冲浪板，有时间的话剪个头发，下午五点前到停车场。',
};

export const sentences: Section = (_, { id, venue }) => [
  {
    label: 'reading sentences',
    run(measurements) {
      const reader = createSentenceReader(venue);
      for (const [language, one] of Object.entries(TEXTS)) {
        const longest = one.repeat(LONGEST_SENTENCE).slice(0, LONGEST_SENTENCE);
        const samples = Array.from(
          { length: 2 * RUNS },
          () => clocked(() => reader.read(longest, OPTIONS)).ms,
        );
        const work = `A sentence of 2,000 characters in ${language}`;
        measurements.targets.push({ topic: 'interaction', work, mall: id, ...times(samples.slice(RUNS)) });
      }
    },
  },
];
