import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Answer } from '@tikrq/planner';
import { recordCheck, type Section } from '../bench.js';
import { jsonLines } from '../files.js';
import type { Series } from '../measure/meter.js';
import { SEEDS } from '../work/mall.js';
import { launch, scratchFile } from './launch.js';
import { addRow, against } from './rows.js';

const BATCH_ROUNDS = 3;

export function cli(...args: string[]): string[] {
  const manifest = createRequire(import.meta.url).resolve('@tikrq/cli/package.json');
  return [join(dirname(manifest), 'bin', 'tikrq.js'), ...args];
}

function split({ results, sweepMs }: { results: number[][]; sweepMs: number }): Series[] {
  return results[0].map((_, side) => ({ samples: results.map((pair) => pair[side]), sweepMs }));
}

export const wholeProcess: Section = (bench, mall) => [
  {
    label: 'whole process',
    run() {
      const venue = scratchFile(bench, 'venue.json', JSON.stringify(mall.venue));
      const output = join(bench.scratch, 'answer.json');
      const queries = mall.routable({ count: bench.size.launches, seed: SEEDS.timed });
      const [planning, bare] = split(
        bench.meter.map(queries, (query) => [
          launch(
            cli('batch', '--venue', venue, scratchFile(bench, 'query.jsonl', jsonLines([query]))),
            output,
          ),
          launch(['-e', '0'], output),
        ]),
      );
      const work = 'Whole process, one query, median against a bare Node';
      addRow(bench, { work, mall: mall.id, ...against(planning, bare, 'as long'), most: 3 });
    },
  },
];

function routesIn(file: string): string[] {
  const lines = readFileSync(file, 'utf8').trimEnd().split('\n');
  return lines.map((line) => (JSON.parse(line) as Answer).routes.map(({ time }) => time.toFixed(3)).join());
}

export const batch: Section = (bench, mall) => [
  {
    label: 'batch with two workers',
    run() {
      const count = bench.size.served;
      const venue = scratchFile(bench, 'venue.json', JSON.stringify(mall.venue));
      const input = scratchFile(
        bench,
        'queries.jsonl',
        jsonLines(mall.queries({ count, seed: SEEDS.timed })),
      );
      const outputs = [1, 2].map((workers) => join(bench.scratch, `answers-${workers}.jsonl`));
      const [one, two] = split(
        bench.meter.map(Array.from({ length: bench.size.wholeGrid ? BATCH_ROUNDS : 1 }), () =>
          outputs.map((output, n) =>
            launch(cli('batch', '--venue', venue, '--workers', `${n + 1}`, input), output),
          ),
        ),
      );
      const [expected, found] = outputs.map(routesIn);
      const complete = expected.length === count && found.length === count;
      const same = complete && found.every((routes, n) => routes === expected[n]);
      recordCheck(bench, `${mall.id}, batch`, same ? undefined : 'two workers and one give other answers');
      // Sweeps say nothing of how two cores are shared, so this is a plain ratio of times.
      const work = `Batch with 2 workers, ${count.toLocaleString('en')} lines, speed-up over one worker`;
      addRow(bench, { work, mall: mall.id, ...against(two, one, 'as fast'), sweeps: undefined });
    },
  },
];
