import { SSA, updateBy } from '../paper/algorithms.js';
import { IDENTICAL_RATE_FIGURE } from '../paper/figures.js';
import { AXES } from '../paper/grid.js';
import { MEASURES, medianOf, type Measure } from '../paper/samples.js';
import type { Results } from '../results.js';
import { curvesOf, type Curves } from './curves.js';
import { distinct, listed, mallName } from './format.js';
import type { Chart, Panel } from './plot.js';

export interface NumberedChart extends Chart {
  number: number;
  /** What it shows, for a heading. */
  subject: string;
}

const PANELS: Record<Measure, string> = {
  ms: '(a) Time, ms',
  allocatedMb: '(b) MB allocated',
  sets: '(c) Sets considered',
  dijkstraRuns: '(d) Shortest-path runs',
};

/** States the largest number of queries behind a line, then names the lines that have fewer. */
function describeQueries(queries: Curves['queries']): string {
  const [most, ...fewer] = distinct([...queries.values()]).sort((a, b) => b - a);
  const exceptions = fewer.map((count) => {
    const names = [...queries].filter(([, own]) => own === count).map(([name]) => name);
    return ` (${count} for ${listed(names)})`;
  });
  return `${most} ${most === 1 ? 'query' : 'queries'}${exceptions.join('')}`;
}

function chartOf({ number, experiment, mall, axis, queries, dots }: Curves): NumberedChart {
  const isMix = axis === AXES.mix;
  const panels = MEASURES.map((measure): Panel => {
    const marks = dots.flatMap(({ value, algorithm, samples }) => {
      const [y, most] = medianOf(samples, measure)?.median ?? [];
      if (y === undefined) return [];
      // A mix is named like "10% tags", and each kind of word gets a line.
      const [x, series] = isMix
        ? `${value}`.split('% ')
        : [value, algorithm === updateBy(SSA) ? 'RU' : algorithm];
      return [{ x: Number(x), y, series, atLeast: y !== most }];
    });
    return { title: PANELS[measure], marks };
  });
  const subject = `${experiment}, by ${axis.parameter}`;
  return {
    number,
    subject,
    title: `Figure ${number}. ${subject}: ${mallName(mall)}, medians of ${describeQueries(queries)}`,
    xLabel: isMix ? 'share of that kind of word, %' : axis.parameter,
    panels,
  };
}

function identicalRateChart({ identicalRates }: Results): NumberedChart[] {
  const marks = identicalRates.flatMap(({ mall, k, rate }) =>
    rate === 'time-out' ? [] : [{ x: k, y: 100 * rate, series: mallName(mall), atLeast: false }],
  );
  if (!marks.length) return [];
  const [number, subject] = [IDENTICAL_RATE_FIGURE, 'Identical rate of SSA\\UPS, by k'];
  const queries = Math.min(...identicalRates.map((row) => row.queries - row.timeOuts));
  const title = `Figure ${number}. ${subject}: means of ${queries} queries or more`;
  return [
    { number, subject, title, xLabel: 'k', panels: [{ title: "Routes with another route's set, %", marks }] },
  ];
}

/** In the paper's order. */
export function chartsOf(results: Results): NumberedChart[] {
  return [...curvesOf(results).map(chartOf), ...identicalRateChart(results)].sort(
    (a, b) => a.number - b.number,
  );
}
