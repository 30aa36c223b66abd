import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Answer } from '@tikrq/planner';
import { recordCheck, type Section } from '../job.js';
import { jsonLines } from '../files.js';
import { SEEDS } from '../work/mall.js';
import { cli, launch, scratchFile } from './launch.js';
import { single, times } from './rows.js';

export const wholeProcess: Section = (context, mall) => [
  {
    label: 'whole process',
    usesCli: true,
    run(measurements) {
      const venue = scratchFile(context, 'venue.json', JSON.stringify(mall.venue));
      const output = join(context.scratch, 'answer.json');
      const pairs = mall.routable({ count: context.size.launches, seed: SEEDS.timed }).map(({ query }) => {
        const input = scratchFile(context, 'query.jsonl', jsonLines([query]));
        return [launch(cli('batch', '--venue', venue, input), output), launch(['-e', '0'], output)];
      });
      ['A whole process, one query', 'Of that, Node itself'].forEach((work, side) =>
        measurements.targets.push({
          topic: 'start',
          work,
          mall: mall.id,
          ...times(pairs.map((pair) => pair[side])),
        }),
      );
    },
  },
];

function routesIn(file: string): string[] {
  const lines = readFileSync(file, 'utf8').trimEnd().split('\n');
  return lines.map((line) => (JSON.parse(line) as Answer).routes.map(({ time }) => time.toFixed(3)).join());
}

export const batch: Section = (context, mall) => [
  {
    label: 'batch with one worker and two',
    usesCli: true,
    run(measurements) {
      const count = context.size.served;
      const venue = scratchFile(context, 'venue.json', JSON.stringify(mall.venue));
      const input = scratchFile(
        context,
        'queries.jsonl',
        jsonLines(mall.queries({ count, seed: SEEDS.timed })),
      );
      const output = join(context.scratch, 'answers.jsonl');
      const [one, two] = ['1 worker', '2 workers'].map((workers, n) => {
        const ms = launch(cli('batch', '--venue', venue, '--workers', `${n + 1}`, input), output);
        const rate = single((1000 * count) / ms, 'per second', count);
        measurements.targets.push({ topic: 'serving', work: `Batch, ${workers}`, mall: mall.id, ...rate });
        return routesIn(output);
      });
      const same =
        one.length === count && two.length === count && two.every((routes, n) => routes === one[n]);
      recordCheck(
        measurements,
        `${mall.id}, batch`,
        same ? undefined : 'two workers and one give other answers',
      );
    },
  },
];
