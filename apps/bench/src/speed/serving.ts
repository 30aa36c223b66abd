import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { syntheticMall } from '@tikrq/datasets';
import type { RunContext, Section } from '../job.js';
import { jsonLines } from '../files.js';
import { sampleOf } from '../measure/stats.js';
import type { Measurements } from '../results.js';
import { GENERATED, Mall, SEEDS } from '../work/mall.js';
import type { Phase, Traffic } from './clients-process.js';
import { cli, launch, scratchFile } from './launch.js';
import { single, times } from './rows.js';
import type { ServerReport } from './server-process.js';

const TOWER_FLOORS = 50;
/** The share of a process's queries that warm it up. */
const WARM_UP_SHARE = 0.1;

const ROUNDS = 5;
/** The share of a process's queries that are timed over HTTP. */
const HTTP_SHARE = 0.02;
const HARD = { count: 20, keywordCount: 16, mix: [1, 0, 1], timeLimit: 36_000 } as const;
const HARD_AT_ONCE = 8;

/** Runs one of the benchmark's own programs, and reads what it prints. */
function report<T>(context: RunContext, program: string, files: string[]): T {
  const output = join(context.scratch, 'report.json');
  launch(['--expose-gc', fileURLToPath(new URL(program, import.meta.url)), ...files], output);
  return JSON.parse(readFileSync(output, 'utf8')) as T;
}

function serve(context: RunContext, mall: Mall): ServerReport {
  const queries = mall.queries({ count: context.size.served, seed: SEEDS.timed });
  const files = [
    scratchFile(context, 'venue.json', JSON.stringify(mall.venue)),
    scratchFile(context, 'queries.jsonl', jsonLines(queries)),
  ];
  return report(context, 'server.js', files);
}

/** Default queries to `tikrq serve`, alone and while another client sends hard ones. */
function overHttp(context: RunContext, mall: Mall, measurements: Measurements): void {
  const count = Math.ceil(HTTP_SHARE * context.size.served);
  const easy = mall.queries({ count, seed: SEEDS.timed });
  const rounds = Math.min(ROUNDS, count);
  const venue = scratchFile(context, 'venue.json', JSON.stringify(mall.venue));
  const traffic: Traffic = {
    server: cli('serve', '--venue', venue, '--port', '0', '--workers', '2'),
    warmUp: mall.queries({ count: context.size.warmUp, seed: SEEDS.warmUp }),
    rounds: Array.from({ length: rounds }, (_, round) => easy.filter((_, n) => n % rounds === round)),
    hard: mall.queries({ ...HARD, seed: SEEDS.timed }),
    hardAtOnce: [0, HARD_AT_ONCE],
  };
  const file = scratchFile(context, 'traffic.json', JSON.stringify(traffic));
  const [quiet, { easyMs, hardProven }] = report<Phase[]>(context, 'clients.js', [file]);
  const at = { topic: 'serving', mall: mall.id } as const;
  measurements.targets.push({ ...at, work: 'An HTTP request', ...times(quiet.easyMs) });
  const work = `An HTTP request, beside ${HARD_AT_ONCE} hard ones`;
  if (hardProven.filter(Boolean).length > hardProven.length / 2)
    measurements.skipped.push(`${mall.id}, ${work}: most of them were proven within the budget.`);
  else measurements.targets.push({ ...at, work, ...times(easyMs) });
}

function onceWarm<T>(samples: readonly T[]): T[] {
  return samples.slice(Math.floor(WARM_UP_SHARE * samples.length));
}

export const tower: Section = (context, { id: mall }) => {
  const name = `${TOWER_FLOORS} floors`;
  const run = (measurements: Measurements): void => {
    const venue = syntheticMall({ floors: TOWER_FLOORS });
    const { readyMs, samples, residentMb } = serve(context, new Mall(mall, venue));
    const doors = `${venue.doors.length.toLocaleString('en')} doors`;
    measurements.targets.push(
      { topic: 'queries', work: `Easy, ${name}`, mall, ...times(onceWarm(samples).map(sampleOf)) },
      { topic: 'start', work: `First answer, ${name} and ${doors}`, mall, ...single(readyMs, 'ms') },
      {
        topic: 'memory',
        work: `The whole process, ${name}`,
        mall,
        ...single(residentMb, 'MB', context.size.served),
      },
    );
  };
  return mall === GENERATED ? [{ label: name, run }] : [];
};

export const serving: Section = (context, mall) => [
  {
    label: 'serving',
    run(measurements) {
      const { readyMs, requestMs, heldMb, residentMb } = serve(context, mall);
      const requests = onceWarm(requestMs);
      const rate = (1000 * requests.length) / requests.reduce((sum, ms) => sum + ms);
      const { served } = context.size;
      for (const [topic, work, figure] of [
        ['start', 'First answer', single(readyMs, 'ms')],
        ['memory', 'A planner, new', single(heldMb[0], 'MB')],
        ['memory', 'A planner, in use', single(heldMb[1], 'MB', served)],
        ['memory', 'The whole process', single(residentMb, 'MB', served)],
        ['serving', 'One core, JSON in and out', single(rate, 'per second', requests.length)],
      ] as const)
        measurements.targets.push({ topic, work, mall: mall.id, ...figure });
    },
  },
  { label: 'serving over HTTP', usesCli: true, run: (measurements) => overHttp(context, mall, measurements) },
];
