import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { judge } from '../src/paper/verdict.js';
import { claimsSummary } from '../src/report/claims-report.js';
import { rewriteDocs } from '../src/report/docs.js';
import { gainsSummary, gainsTable } from '../src/report/paper-tables.js';
import { writeReports } from '../src/report/write.js';
import { TOPICS } from '../src/results.js';
import { sectionsOf } from '../src/sections.js';
import { resultsWith, temporaryFolder } from './support.js';

const TYPED = '=<b>Tea</b> | & "Co"';

/** Seven queries, on each of which an algorithm takes so many milliseconds. */
function samplesOf(mall, algorithm, ms, fields = {}) {
  const at = { experiment: 'TIKRQ', mall, setting: 'default', algorithm };
  const figures = { proven: true, ms, allocatedMb: 1, sets: 5, dijkstraRuns: 10 * ms, countedInFull: true };
  return Array.from({ length: 7 }, (_, n) => ({ ...at, round: n, draw: n, ...figures, ...fields }));
}

function resultsOn(mall, ...names) {
  const results = resultsWith({
    targets: [
      { topic: 'hours', work: 'Work', mall, samples: 100, timeOuts: 0, value: 0.5, unit: 'ms', p95Ms: 2 },
    ],
    samples: [
      ...samplesOf(mall, 'SSA', 2),
      ...samplesOf(mall, 'KoE', 100, { proven: false, countedInFull: false }),
      ...samplesOf(mall, 'SSA', 1, { setting: 'keywords 1' }).slice(0, 3),
    ],
  });
  results.setup.sections = sectionsOf(names);
  return results;
}

function written(results, folder = temporaryFolder()) {
  const text = writeReports(results, folder);
  return { folder, text, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

test.each([
  [[12, 12], [10, 15], 'holds'],
  [[12, Infinity], [10, Infinity], 'holds'],
  [[5, 5], [4, 9], 'does not hold'],
  [[12, 12], [9, 15], 'too close to call'],
  [[8, Infinity], [7, Infinity], 'undecided'],
  [[50, 50], [0, Infinity], 'undecided'],
])('"ten times", at a median of %j in %j: %s', (median, interval, verdict) => {
  expect(judge({ median, interval }, [10, Infinity])).toBe(verdict);
});

test.each([
  [20, true, /hold throughout: the tenfold lead/],
  [19, true, /do not hold: “SSA is 10 times as fast as KoE” \(mall\)/],
  [19, false, /undecided: “SSA is 10 times as fast as KoE” \(mall\)/],
])('the summary follows the samples: KoE at %d ms, finished: %s', (ms, proven, sentence) => {
  const samples = [...samplesOf('mall', 'SSA', 2), ...samplesOf('mall', 'KoE', ms, { proven })];
  expect(claimsSummary(resultsWith({ samples })).join(' ')).toMatch(sentence);
});

test('the gain from pruning is told from that of the route table', () => {
  const times = { SSA: 1, 'table only': 3, 'pruning only': 20, 'SSA\\P': 100 };
  const results = resultsWith({
    samples: Object.entries(times).flatMap(([name, ms]) => samplesOf('mall', name, ms)),
  });
  expect(gainsTable(results).rows.map(([, gain, , time]) => [gain, time])).toEqual([
    ['Pruning, with the table', '3× (3–3)'],
    ['Pruning, without the table', '5× (5–5)'],
    ['The table, with pruning', '20× (20–20)'],
    ['The table, without pruning', '33.3× (33.3–33.3)'],
  ]);
  expect(gainsSummary(results)[0]).toContain('the route table saves more time than pruning');
});

test("users' text stays text in every format", () => {
  const { read, text } = written({ ...resultsOn(TYPED), faults: [TYPED], skipped: ['a\x1b[2J'] });
  const { document } = parseHTML(read('report.html'));
  expect(document.querySelectorAll('b')).toHaveLength(0);
  expect(document.querySelector('li').textContent).toBe(TYPED);
  expect(Papa.parse(read('targets.csv'), { header: true }).data[0].mall).toBe(`'${TYPED}`);
  expect(read('report.md')).toContain('=\\<b\\>Tea\\</b\\> \\| \\& "Co"');
  expect(text).not.toContain('\x1b');
});

test('a time-out is a lower bound in every format, and never a time', () => {
  const { read } = written(resultsOn('mall'));
  const { document } = parseHTML(read('report.html'));
  const cells = [...document.querySelectorAll('td')].map((cell) => cell.textContent);
  expect(cells).toEqual(expect.arrayContaining(['≥ 100 ms', 'holds: ≥ 50× (50 or more)']));
  expect(document.querySelector('svg').textContent).toMatch(
    /^\s*Figure 5\..*medians of 7 queries \(3 for SSA\)[^]*at least this/,
  );
  expect(document.querySelectorAll('script, link, img')).toHaveLength(0);
  for (const points of [
    JSON.parse(read('results.json')).points,
    Papa.parse(read('experiments.csv'), { header: true }).data,
  ])
    expect(points.find(({ algorithm }) => algorithm === 'KoE').medianMs).toBe('time-out');
});

test('a run leaves neither drafts nor the sheets and plots of an earlier run', () => {
  const { folder } = written(resultsOn('mall'));
  written(resultsWith(), folder);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
  expect(files.sort()).toEqual(['report.html', 'report.md', 'results.json']);
});

function docsAfter(results) {
  const folder = temporaryFolder();
  const block = (id) => `<!-- bench:${id} -->\nold ${id}\n<!-- /bench -->\n`;
  writeFileSync(
    join(folder, 'performance.md'),
    `Prose.\n${['setup', 'hours', 'memory'].map(block).join('')}`,
  );
  rewriteDocs(results, folder);
  return {
    page: readFileSync(join(folder, 'performance.md'), 'utf8'),
    files: readdirSync(folder, { recursive: true }),
  };
}

test("a whole run writes its set-up, the report, and plots under the paper's numbers", () => {
  const { page, files } = docsAfter(resultsOn('hangzhou-mall', 'all'));
  expect(page).toMatch(/^Prose[^]*A machine[^]*0.5 \/ 2 ms \|\n\n<!--/);
  expect(files).toEqual(
    expect.arrayContaining(['experiments.md', join('images', 'experiments', 'figure-31.svg')]),
  );
});

test('a part of a run writes its own tables, says that they stand apart, and keeps the rest', () => {
  const { page, files } = docsAfter(resultsOn('mall', 'conditions', 'efficiency'));
  expect(page).toMatch(/old setup[^]*0.5 \/ 2 ms[^]*Measured apart[^]*old memory/);
  expect(files).toEqual(['performance.md']);
});

test('a run whose answers differ stays out of the docs', () => {
  const { page, files } = docsAfter({ ...resultsOn('mall', 'all'), faults: ['A fault'] });
  expect(page).toContain('old hours');
  expect(files).toEqual(['performance.md']);
});

test('the performance page has a place for every table of a run', () => {
  const page = readFileSync(new URL('../../../docs/performance.md', import.meta.url), 'utf8');
  for (const id of ['setup', ...TOPICS]) expect(page).toContain(`<!-- bench:${id} -->`);
});
