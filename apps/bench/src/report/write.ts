import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { writeAtomically } from '../files.js';
import { TOPICS, type Results } from '../results.js';
import { claimsTables } from './claims-report.js';
import { distinct, escapeMarkdown } from './format.js';
import { htmlOf } from './html.js';
import { paperReport } from './paper-report.js';
import { caseStudyTable, gainsTable, identicalTable } from './paper-tables.js';
import { writePlots } from './plot-files.js';
import { pointsOf } from './points.js';
import { replayTable, setupTable, speedTable } from './speed-tables.js';
import { asMarkdown, asText, type Table } from './table.js';

function csv(rows: readonly object[]): string {
  const columns = distinct(rows.flatMap((row) => Object.keys(row)));
  return `${Papa.unparse([...rows], { columns, escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

function filled(tables: Table[]): Table[] {
  return tables.filter(({ rows }) => rows.length);
}

/** Writes every format to a folder, and returns the main tables as text. */
export function writeReports(results: Results, folder: string): string {
  const write = (name: string, text: string): void => writeAtomically(join(folder, name), text);
  const points = pointsOf(results);
  write('results.json', `${JSON.stringify({ ...results, points }, undefined, 1)}\n`);
  const sheets = {
    'targets.csv': results.targets,
    'experiments.csv': points,
    'samples.csv': results.samples,
    'identical-rate.csv': results.identicalRates,
    'case-study.csv': results.caseStudy,
    'replay.csv': results.replays,
  };
  for (const [name, rows] of Object.entries(sheets)) {
    // Delete an earlier run's CSV file, which could be mistaken for this run's.
    if (rows.length) write(name, csv(rows));
    else rmSync(join(folder, name), { force: true });
  }

  const tables = filled([
    setupTable(results),
    replayTable(results),
    ...TOPICS.map((topic) => speedTable(results, topic)),
  ]);
  const paper = paperReport(results);
  const faults = results.faults.map((fault) => `- ${escapeMarkdown(fault)}`).join('\n');
  const blocks = [
    '# tikrq benchmark',
    faults && `## Answers that differ\n\n${faults}`,
    ...tables.map((table) => `## ${table.title}\n\n${asMarkdown(table)}`),
    paper.markdown,
  ];
  const report = { ...paper, markdown: `${blocks.filter(Boolean).join('\n\n')}\n` };
  writePlots(report, folder);
  write('report.md', report.markdown);
  write('report.html', htmlOf(report));

  const ofPaper = [
    gainsTable(results),
    identicalTable(results),
    caseStudyTable(results),
    ...claimsTables(results),
  ];
  return [...tables, ...filled(ofPaper)].map((table) => `\n${asText(table)}`).join('\n');
}
