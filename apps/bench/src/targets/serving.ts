import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { syntheticMall } from '@tikrq/datasets';
import type { Bench, Section } from '../bench.js';
import { jsonLines } from '../files.js';
import { countTimeOuts, quantile, sampleOf } from '../measure/stats.js';
import { GENERATED, Mall, SEEDS } from '../work/mall.js';
import { cli } from './cli.js';
import type { Phase, Traffic } from './clients-process.js';
import { launch, scratchFile } from './launch.js';
import { addRow, inSweeps } from './rows.js';
import type { ServerReport } from './server-process.js';

const TOWER_FLOORS = 50;
/** The share of a process's queries that warm it up. */
const WARM_UP_SHARE = 0.1;

const ROUNDS = 5;
/** The share of a process's queries that are timed over HTTP. */
const HTTP_SHARE = 0.1;
const HARD = { count: 20, keywordCount: 16, mix: [1, 0, 1], timeLimit: 36_000 } as const;
const HARD_AT_ONCE = [1, 8];

/** Runs one of the benchmark's own programs, and reads what it prints. */
function report<T>(bench: Bench, program: string, files: string[]): T {
  const output = join(bench.scratch, 'report.json');
  launch(['--expose-gc', fileURLToPath(new URL(program, import.meta.url)), ...files], output);
  return JSON.parse(readFileSync(output, 'utf8')) as T;
}

function serve(bench: Bench, mall: Mall): ServerReport {
  const queries = mall.queries({ count: bench.size.served, seed: SEEDS.timed });
  const files = [
    scratchFile(bench, 'venue.json', JSON.stringify(mall.venue)),
    scratchFile(bench, 'queries.jsonl', jsonLines(queries)),
    scratchFile(bench, 'graph.json', JSON.stringify(bench.meter.graph)),
  ];
  return report(bench, 'server.js', files);
}

/** Default queries to `tikrq serve`, while another client sends hard ones, against the same queries alone. */
function besideHardQueries(bench: Bench, mall: Mall): void {
  const count = Math.ceil(HTTP_SHARE * bench.size.served);
  const easy = mall.queries({ count, seed: SEEDS.timed });
  const rounds = Math.min(ROUNDS, count);
  const venue = scratchFile(bench, 'venue.json', JSON.stringify(mall.venue));
  const traffic: Traffic = {
    server: cli('serve', '--venue', venue, '--port', '0', '--workers', '2'),
    warmUp: mall.queries({ count: bench.size.warmUp, seed: SEEDS.warmUp }),
    rounds: Array.from({ length: rounds }, (_, round) => easy.filter((_, n) => n % rounds === round)),
    hard: mall.queries({ ...HARD, seed: SEEDS.timed }),
    hardAtOnce: [0, ...HARD_AT_ONCE],
  };
  const file = scratchFile(bench, 'traffic.json', JSON.stringify(traffic));
  const [quiet, ...busy] = report<Phase[]>(bench, 'clients.js', [file]);
  busy.forEach(({ easyMs, hardProven }, n) => {
    const work = `Serving: over HTTP with 2 workers, beside hard requests sent ${HARD_AT_ONCE[n]} at a time`;
    if (hardProven.filter(Boolean).length > hardProven.length / 2) {
      bench.results.skipped.push(`${mall.id}, ${work}: most of them were proven within the budget.`);
      return;
    }
    for (const [name, share, most] of [
      ['median', 0.5, 3],
      ['p95', 0.95, undefined],
    ] as const) {
      const [ms, againstMs] = [easyMs, quiet.easyMs].map((samples) => quantile(samples, share));
      const figures = { samples: count, timeOuts: 0, value: ms / againstMs, ms, againstMs, most };
      addRow(bench, { work: `${work}, ${name} against quiet`, mall: mall.id, unit: 'times', ...figures });
    }
  });
}

function onceWarm<T>(samples: readonly T[]): T[] {
  return samples.slice(Math.floor(WARM_UP_SHARE * samples.length));
}

const once = { samples: 1, timeOuts: 0 };

export const tower: Section = (bench, { id: mall }) =>
  mall === GENERATED
    ? [
        {
          label: `${TOWER_FLOORS} floors`,
          run() {
            const venue = syntheticMall({ floors: TOWER_FLOORS });
            const { readyMs: ms, samples, sweepMs, residentMb } = serve(bench, new Mall(mall, venue));
            const name = `${TOWER_FLOORS} floors`;
            const ready = `${name}, ${venue.doors.length.toLocaleString('en')} doors, ready`;
            addRow(bench, {
              work: ready,
              mall,
              ...once,
              value: ms,
              unit: 'ms',
              ms,
              sweeps: ms / sweepMs,
              most: 1000,
            });
            const series = { samples: onceWarm(samples).map(sampleOf), sweepMs };
            addRow(bench, {
              work: `${name}, default queries, p95`,
              mall,
              ...inSweeps(series, 'p95'),
              most: 150,
            });
            const work = `${name}, resident after ${bench.size.served.toLocaleString('en')} queries`;
            addRow(bench, { work, mall, ...once, value: residentMb, unit: 'MB', most: 256 });
          },
        },
      ]
    : [];

export const serving: Section = (bench, mall) => [
  {
    label: 'serving',
    run() {
      const { samples, requestMs, heldMb, residentMb } = serve(bench, mall);
      const requests = onceWarm(requestMs);
      addRow(bench, {
        work: 'Serving: default queries on one core, JSON in and out',
        mall: mall.id,
        samples: requests.length,
        timeOuts: countTimeOuts(onceWarm(samples).map(sampleOf)),
        value: (1000 * requests.length) / requests.reduce((sum, ms) => sum + ms),
        unit: 'per second',
      });
      const after = `after ${bench.size.served.toLocaleString('en')} queries`;
      const memory = [
        ['Serving: memory per venue, after one query', heldMb[0]],
        [`Serving: memory per venue, ${after}`, heldMb[1]],
        [`Serving: whole process resident, ${after}`, residentMb],
      ] as const;
      for (const [work, value] of memory) addRow(bench, { work, mall: mall.id, ...once, value, unit: 'MB' });
    },
  },
  { label: 'serving beside hard queries', run: () => besideHardQueries(bench, mall) },
];
