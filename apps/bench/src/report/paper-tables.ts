import {
  DEFAULT_SEARCH,
  KOE,
  NO_PRUNING,
  PRUNING_ONLY,
  PRUNINGS,
  SSA,
  TABLE_ONLY,
  updateBy,
  without,
} from '../paper/algorithms.js';
import { EXPERIMENTS, sessionExperiment } from '../paper/grid.js';
import { indexSamples, medianOf, ratioOf, type Measure, type Series } from '../paper/samples.js';
import type { Results, Sample } from '../results.js';
import { SESSION_CASES } from '../work/changes.js';
import { inMallOrder, mallName, show, showMedian, showWithInterval } from './format.js';
import type { Table } from './table.js';

const WORK: Measure[] = ['ms', 'sets', 'dijkstraRuns'];
const WORK_HEADS = ['Time', 'Sets considered', 'Shortest-path runs'];

/** Each mall's rows, after a column with its name. */
function byMall({ samples }: Results, rowsOf: (series: Series) => string[][]): string[][] {
  const index = indexSamples(samples);
  return inMallOrder([...index.keys()]).flatMap((mall) =>
    rowsOf(index.get(mall) as Series).map((row) => [mallName(mall), ...row]),
  );
}

/** No row unless both ran. */
function ratioRow(name: string, above: Sample[], below: Sample[]): string[][] {
  if (!above.length || !below.length) return [];
  const ratios = WORK.map((measure) => ratioOf(above, below, measure));
  return [[name, `${ratios[0]?.count ?? 0}`, ...ratios.map((ratio) => showWithInterval(ratio))]];
}

export function defaultSettingTable(results: Results): Table {
  const rows = byMall(results, (series) =>
    [EXPERIMENTS.plain, EXPERIMENTS.ordered, EXPERIMENTS.openEnd].flatMap((experiment) => {
      const shared = series(experiment, KOE).length;
      return [DEFAULT_SEARCH, SSA, TABLE_ONLY, PRUNING_ONLY, NO_PRUNING, KOE].flatMap((algorithm) => {
        const samples = series(experiment, algorithm).slice(0, shared);
        if (!samples.length) return [];
        const finished = `${samples.filter(({ proven }) => proven).length} of ${samples.length}`;
        const medians = WORK.map((measure) =>
          showMedian(medianOf(samples, measure), measure === 'ms' ? ' ms' : ''),
        );
        return [[experiment, algorithm, finished, ...medians]];
      });
    }),
  );
  return {
    title: 'The default setting',
    head: ['Mall', 'Query', 'Algorithm', 'Finished', ...WORK_HEADS],
    rows,
  };
}

/** The gain from pruning with and without the route table, and from the route table with and without pruning. */
const GAINS = [
  ['Pruning, with the table', TABLE_ONLY, SSA],
  ['Pruning, without the table', NO_PRUNING, PRUNING_ONLY],
  ['The table, with pruning', PRUNING_ONLY, SSA],
  ['The table, without pruning', NO_PRUNING, TABLE_ONLY],
];

export function gainsTable(results: Results): Table {
  const rows = byMall(results, (series) =>
    GAINS.flatMap(([name, off, on]) =>
      ratioRow(name, series(EXPERIMENTS.plain, off), series(EXPERIMENTS.plain, on)),
    ),
  );
  return { title: 'Pruning or the route table', head: ['Mall', 'Gain from', 'Pairs', ...WORK_HEADS], rows };
}

/** Says in plain text whether SSA gains more from pruning or from the route table. */
export function gainsSummary({ samples }: Results): string[] {
  const index = indexSamples(samples);
  return inMallOrder([...index.keys()]).flatMap((mall) => {
    const [noTable, noPruning] = [PRUNING_ONLY, TABLE_ONLY].map(
      (name) => index.get(mall)?.(EXPERIMENTS.plain, name) ?? [],
    );
    const ratio = ratioOf(noTable, noPruning);
    if (!ratio) return [];
    const [low, high] = ratio.interval;
    const more =
      low > 1
        ? 'the route table saves more time than pruning'
        : high < 1 && 'pruning saves more time than the route table';
    return `${mallName(mall)}: ${more || 'neither clearly saves more time'}, as “${PRUNING_ONLY}” takes ${showWithInterval(ratio)} the time of “${TABLE_ONLY}”.`;
  });
}

export function switchesTable(results: Results, experiment: string): Table {
  const rows = byMall(results, (series) =>
    PRUNINGS.flatMap((name) => ratioRow(name, series(experiment, without(name)), series(experiment))),
  );
  return { title: experiment, head: ['Mall', 'Switched off', 'Pairs', ...WORK_HEADS], rows };
}

export function updatesTable(results: Results): Table {
  const rows = byMall(results, (series) =>
    SESSION_CASES.flatMap((kind) => {
      const of = (algorithm: string): Sample[] => series(sessionExperiment(kind), algorithm);
      if (!of(SSA).length) return [];
      const medians = WORK.map((measure) =>
        [SSA, updateBy(SSA)].map((name) => showMedian(medianOf(of(name), measure))).join(' → '),
      );
      const gain = showWithInterval(ratioOf(of(DEFAULT_SEARCH), of(updateBy(DEFAULT_SEARCH))));
      return [[kind.name, `${of(SSA).length}`, ...medians, gain]];
    }),
  );
  const head = ['Mall', 'Case', 'Queries', 'Time, ms', ...WORK_HEADS.slice(1), 'Gain of the default search'];
  return { title: 'Session updates (fresh SSA → RU)', head, rows };
}

export function identicalTable({ identicalRates }: Results): Table {
  const ks = [...new Set(identicalRates.map(({ k }) => k))];
  const rows = inMallOrder(identicalRates.map(({ mall }) => mall)).map((mall) => [
    mallName(mall),
    ...identicalRates
      .filter((row) => row.mall === mall)
      .map(({ rate }) => show(rate === 'time-out' ? rate : 100 * rate, '%')),
  ]);
  return { title: 'Identical rate of SSA\\UPS', head: ['Mall', ...ks.map((k) => `k = ${k}`)], rows };
}

export function caseStudyTable({ caseStudy }: Results): Table {
  return {
    title: 'Case study',
    head: ['Route', 'Stops', 'Relevance', 'Cost', 'Time'],
    rows: caseStudy.map(({ route, stops, relevance, cost, time }) => [
      route,
      stops,
      show(relevance),
      show(cost),
      show(time / 60, ' min'),
    ]),
  };
}

/** How the best route compares with the fastest, in plain text. */
export function caseStudySummary({ caseStudy }: Results): string[] {
  const [best, fastest] = [caseStudy.at(0), caseStudy.at(-1)];
  if (!best || !fastest) return [];
  if (best.stops === fastest.stops) return ['Here the best route is also the fastest, unlike in the paper.'];
  const gain =
    best.relevance > fastest.relevance
      ? 'is more relevant, as in the paper'
      : 'is cheaper but, unlike in the paper, no more relevant';
  return [
    `The best route takes ${show((best.time - fastest.time) / 60)} minutes longer than the fastest, and ${gain}.`,
  ];
}
