import { join } from 'node:path';
import { decodeText } from '@tikrq/indoor-graph';
import { readBytes, writeAtomically } from '../files.js';
import { TOPICS, type Results } from '../results.js';
import { sectionsOf } from '../sections.js';
import { escapeMarkdown } from './format.js';
import { paperReport } from './paper-report.js';
import { writePlots } from './plot-files.js';
import { setupTable, speedTable } from './speed-tables.js';
import { asMarkdown } from './table.js';

const MARKED = /(<!-- bench:([a-z-]+) -->)[^]*?(<!-- \/bench -->)/g;

const REPORT_HEAD = `<!-- Written by "npm run bench -- --docs". Its wording is in apps/bench/src/report. -->

# The paper's experiments

Section 7 of [the paper](paper.md), run again on this project's implementations of its algorithms. A ratio has its 95% interval in brackets, and the [method](#method) is at the end. For the planner's own speed, see [performance](performance.md).`;

function covers({ setup }: Results, part: string): boolean {
  return sectionsOf([part]).every((section) => setup.sections.includes(section));
}

/** The tables that the run has figures for. The page's set-up is that of a whole run, so a part of one names its own. */
function rewritePerformance(results: Results, page: string): void {
  const isWhole = covers(results, 'speed');
  const { date, machine, command } = results.setup;
  const apart = isWhole ? '' : `\n\n${escapeMarkdown(`Measured apart, on ${date} (${machine}): ${command}`)}`;
  const regions = new Map<string, string>(isWhole ? [['setup', asMarkdown(setupTable(results))]] : []);
  for (const topic of TOPICS) {
    const table = speedTable(results, topic);
    if (table.rows.length) regions.set(topic, asMarkdown(table) + apart);
  }
  const text = decodeText(readBytes(page)).replace(MARKED, (old, start: string, id: string, end: string) =>
    regions.has(id) ? `${start}\n\n${regions.get(id)}\n\n${end}` : old,
  );
  writeAtomically(page, text);
}

function rewriteExperiments(results: Results, folder: string): void {
  const report = paperReport(results);
  writePlots(report, folder);
  const blocks = [REPORT_HEAD, report.markdown, asMarkdown(setupTable(results))];
  writeAtomically(join(folder, 'experiments.md'), `${blocks.join('\n\n')}\n`);
}

/** Rewrites the docs, and returns what it did. Only a mall's id and measurements are published, never its data. */
export function rewriteDocs(results: Results, folder: string): string {
  if (results.faults.length) return 'The docs are left as they were, because answers differed.';
  const done: string[] = [];
  if (results.targets.length) {
    rewritePerformance(results, join(folder, 'performance.md'));
    done.push('Rewrote the tables of docs/performance.md that this run has figures for.');
  }
  if (covers(results, 'paper')) {
    rewriteExperiments(results, folder);
    done.push('Rewrote docs/experiments.md and its plots.');
  } else done.push('docs/experiments.md is left as it was, because it needs every section of "paper".');
  return done.join('\n');
}
