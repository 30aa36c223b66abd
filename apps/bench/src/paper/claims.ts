import type { Bounds, Estimate } from '../measure/estimate.js';
import type { Results, Sample } from '../results.js';
import { CASES_C_TO_F, KEYWORD_REMOVED, type SessionCase } from '../work/changes.js';
import { HANGZHOU } from '../work/mall.js';
import { KOE, NO_PRUNING, SSA, updateBy } from './algorithms.js';
import { AXES, EXPERIMENTS, keyOf, sessionExperiment, WORD_KINDS, type Axis } from './grid.js';
import { medianOf, ratioOf, type Series } from './samples.js';
import { judge, type Verdict } from './verdict.js';

export interface ClaimResult {
  verdict: Verdict;
  /** The measurement behind the verdict. */
  evidence?: Estimate | number;
  unit: '×' | ' MB' | ' ms' | '%';
}

interface Evidence {
  results: Results;
  mall: string;
  series: Series;
}

/** Gives no result if the experiment did not run, or if the paper makes no such claim for that mall. */
type ClaimTest = (evidence: Evidence) => ClaimResult | undefined;

export interface Claim {
  /** Claims of one topic are told together in the summary. */
  topic: string;
  text: string;
  /** The paper's figures. */
  figures: string;
  test: ClaimTest;
}

export const RANGES = {
  faster: [1.05, Infinity],
  tenTimes: [10, Infinity],
  /** Nearer to 100 than to 10, on a logarithmic scale. */
  twoOrders: [10 ** 1.5, Infinity],
  alike: [1 / 2, 2],
} satisfies Record<string, Bounds>;

type SampleFilter = (series: Series) => Sample[];

const { plain, ordered, openEnd } = EXPERIMENTS;

function of(experiment: string, algorithm = SSA): SampleFilter {
  return (series) => series(experiment, algorithm);
}

function at(
  { parameter }: Axis,
  value: number | string,
  experiment: string = plain,
  algorithm = SSA,
): SampleFilter {
  return (series) => series(experiment, algorithm, keyOf(parameter, value));
}

function ratio(slow: SampleFilter, fast: SampleFilter, range: Bounds = RANGES.faster): ClaimTest {
  return ({ series }) => {
    const [above, below] = [slow(series), fast(series)];
    if (!above.length || !below.length) return undefined;
    const evidence = ratioOf(above, below);
    return { verdict: evidence ? judge(evidence, range) : 'undecided', evidence, unit: '×' };
  };
}

function updateGain(kind: SessionCase, range?: Bounds): ClaimTest {
  const experiment = sessionExperiment(kind);
  return ratio(of(experiment), of(experiment, updateBy(SSA)), range);
}

function onlyOn(data: 'real' | 'synthetic', test: ClaimTest): ClaimTest {
  return (evidence) => ((evidence.mall === HANGZHOU) === (data === 'real') ? test(evidence) : undefined);
}

const underTenMb: ClaimTest = ({ series }) => {
  const evidence = medianOf(series(plain), 'allocatedMb');
  if (!evidence) return undefined;
  const verdict = judge(evidence, [0, 10]);
  // Allocation only bounds the memory held from above, so it cannot refute this.
  return { verdict: verdict === 'does not hold' ? 'undecided' : verdict, evidence, unit: ' MB' };
};

const underThreeSeconds: ClaimTest = ({ series }) => {
  const evidence = medianOf(at(AXES.floors, 9)(series));
  return evidence && { verdict: judge(evidence, [0, 3000]), evidence, unit: ' ms' };
};

const oftenIdentical: ClaimTest = ({ results, mall }) => {
  const figures = results.identicalRates
    .filter((row) => row.mall === mall && row.k >= 5)
    .map(({ rate }) => rate);
  const rates = figures.filter((rate) => rate !== 'time-out');
  if (!figures.length) return undefined;
  if (rates.length < figures.length) return { verdict: 'undecided', unit: '%' };
  const evidence = 100 * Math.min(...rates);
  return { verdict: evidence > 60 ? 'holds' : 'does not hold', evidence, unit: '%' };
};

function leads(experiment: string, when: string, figures: string): Claim[] {
  return [NO_PRUNING, KOE].map((rival) => ({
    topic: `the tenfold lead of SSA over ${rival}${experiment === ordered ? ' in a given order' : ''}`,
    text: `${when}SSA is 10 times as fast as ${rival}`,
    figures,
    test: ratio(of(experiment, rival), of(experiment), RANGES.tenTimes),
  }));
}

function leadsInHangzhou(experiment: string, when: string, figures: string): Claim[] {
  return [NO_PRUNING, KOE].map((rival) => ({
    topic: `its lead over ${rival} of about two orders of magnitude in Hangzhou`,
    text: `${when}SSA leads ${rival} by about two orders of magnitude`,
    figures,
    test: onlyOn('real', ratio(of(experiment, rival), of(experiment), RANGES.twoOrders)),
  }));
}

/** What the paper's conclusions rest on, all at Table 5's defaults. */
export const HEADLINE_CLAIMS: Claim[] = [
  ...leads(plain, '', '4, 30'),
  ...leads(ordered, 'In a given order, ', '11'),
  ...leads(openEnd, 'With no target, ', '14, 38'),
  ...leadsInHangzhou(plain, '', '30, 32'),
  ...leadsInHangzhou(openEnd, 'With no target, ', '38'),
  { topic: 'its need of under 10 MB', text: 'SSA needs under 10 MB', figures: '4, 30', test: underTenMb },
  ...CASES_C_TO_F.map((kind, n) => ({
    topic: 'the gain of a session update over a fresh SSA',
    text: `An update beats a fresh SSA in case ${kind.name}`,
    figures: `${18 + 3 * n}, ${39 + 3 * n}`,
    test: updateGain(kind),
  })),
];

const GROWTH = 'the growth of its time with k, keywords and floors';

/** What section 7 says of trends. */
export const OTHER_CLAIMS: Claim[] = [
  {
    topic: GROWTH,
    text: 'SSA is slower at k = 11 than at k = 1',
    figures: '4, 30',
    test: ratio(at(AXES.k, 11), at(AXES.k, 1)),
  },
  {
    topic: GROWTH,
    text: 'SSA is slower with 5 keywords than with 1',
    figures: '5, 31',
    test: ratio(at(AXES.keywords, 5), at(AXES.keywords, 1)),
  },
  {
    topic: 'the gain from a looser limit',
    text: 'SSA is slower at a limit of 3,000 s than of 5,000 s',
    figures: '6',
    test: onlyOn('synthetic', ratio(at(AXES.timeLimit, 3000), at(AXES.timeLimit, 5000))),
  },
  {
    topic: GROWTH,
    text: 'SSA is slower on 9 floors than on 3',
    figures: '7',
    test: ratio(at(AXES.floors, 9), at(AXES.floors, 3)),
  },
  {
    topic: 'its speed on 9 floors',
    text: 'SSA takes under 3 s on 9 floors',
    figures: '7',
    test: underThreeSeconds,
  },
  ...WORD_KINDS.map((kind) => ({
    topic: 'its indifference to the kind of word',
    text: `SSA takes about as long with 90% ${kind} as with 10%`,
    figures: '9',
    test: ratio(at(AXES.mix, `90% ${kind}`), at(AXES.mix, `10% ${kind}`), RANGES.alike),
  })),
  {
    topic: 'the need for unique sets',
    text: 'Without unique sets, over 60% of routes repeat a set from k = 5 on',
    figures: '10',
    test: oftenIdentical,
  },
  ...[SSA, NO_PRUNING, KOE].map((algorithm) => ({
    topic: 'the gain from a given order',
    text: `A given order makes ${algorithm} faster`,
    figures: '11, 33',
    test: ratio(of(plain, algorithm), of(ordered, algorithm)),
  })),
  {
    topic: 'the lead of KoE on the smallest queries',
    text: 'With no target and 1 keyword, KoE beats SSA',
    figures: '15, 37',
    test: ratio(at(AXES.keywords, 1, openEnd), at(AXES.keywords, 1, openEnd, KOE)),
  },
  {
    topic: 'the tenfold gain of an update in Hangzhou',
    text: 'With a keyword removed, an update is 10 times as fast as a fresh SSA',
    figures: '50',
    test: onlyOn('real', updateGain(KEYWORD_REMOVED, RANGES.tenTimes)),
  },
];
