import { CASE_STUDY } from '../paper/case-study.js';
import { EXPERIMENTS } from '../paper/grid.js';
import { PASSES, TIGHT } from '../paper/pruning.js';
import type { Results } from '../results.js';
import { chartsOf } from './charts.js';
import { claimsSummary, claimsTables } from './claims-report.js';
import { escapeMarkdown, listed } from './format.js';
import { methodOf } from './method.js';
import {
  caseStudySummary,
  caseStudyTable,
  defaultSettingTable,
  gainsSummary,
  gainsTable,
  switchesTable,
  updatesTable,
} from './paper-tables.js';
import { plot } from './plot.js';
import { asMarkdown, type Table } from './table.js';

export const PLOT_FOLDER = 'images/experiments';

export interface Report {
  markdown: string;
  /** SVG, by the path that the text gives. */
  plots: Map<string, string>;
}

/** Nothing, if the run has no figures for it. */
function section(title: string, text: string, tables: Table[], findings: string[] = []): string[] {
  const filled = tables.filter(({ rows }) => rows.length).map(asMarkdown);
  return filled.length ? [`## ${title}`, text, ...filled, ...findings.map(escapeMarkdown)] : [];
}

function figures(results: Results): { blocks: string[]; plots: Report['plots'] } {
  const plots = new Map<string, string>();
  const blocks = chartsOf(results).flatMap((chart, n, all) => {
    // A venue of the user's has the same figures again.
    const repeat = n - all.findIndex(({ number }) => number === chart.number);
    const path = `${PLOT_FOLDER}/figure-${String(chart.number).padStart(2, '0')}${repeat ? `-${repeat + 1}` : ''}.svg`;
    plots.set(path, plot(chart));
    const heading = `### Figure ${chart.number}`;
    return [...(repeat ? [] : [heading]), `![${escapeMarkdown(chart.subject)}](${path})`];
  });
  const text =
    "Each has the paper's number. Panels (a) and (b) are the paper's; (c) and (d) add the counted work. SSA\\\\P and KoE take most of a run, so they are asked at every number of keywords, but only at the ends and the default of other parameters. They and “table only” get the first few of SSA's queries, as a plot's title says, so take ratios from the tables. A line has the same number of queries at each dot, so its default setting can differ from the tables. In (c), “table only” covers SSA\\\\P, which forms the same sets.";
  return { blocks: blocks.length ? ['## Figures', text, ...blocks] : [], plots };
}

/** Section 7 of the paper, as far as a run has measured it. Every finding in it is worded from the samples. */
export function paperReport(results: Results): Report {
  const { source, target, keywords, timeLimit, k, alpha } = CASE_STUDY;
  const { blocks, plots } = figures(results);
  const sections = [
    ...section(
      'Which claims hold',
      claimsSummary(results).map(escapeMarkdown).join('\n\n'),
      claimsTables(results),
    ),
    ...section(
      'The default setting',
      'Medians, over the queries that every algorithm was asked. “Table only” is SSA with the route table and no pruning, and “pruning only” is the reverse.',
      [defaultSettingTable(results)],
    ),
    ...section(
      'Pruning or the route table',
      'SSA\\\\P lacks two things: the pruning (three rules, three lemmas and the table of infeasible prefixes), and the route table, which keeps the result of each shortest-path run. Each row is how many times as much a default query takes without one of them.',
      [gainsTable(results)],
      gainsSummary(results),
    ),
    ...section(
      'Each pruning switched off',
      `How many times as much SSA takes without one of its prunings, on default queries. Each time is the least of ${PASSES} interleaved trials. A ratio below 1 means that the pruning costs more time than it saves.`,
      [switchesTable(results, EXPERIMENTS.pruning)],
    ),
    ...section(
      'Each pruning switched off, under a tight limit',
      `The same, with a limit of ${TIGHT} times the fastest trip that serves each keyword exactly.`,
      [switchesTable(results, EXPERIMENTS.tightPruning)],
    ),
    ...section(
      'Session updates',
      "Medians, from a fresh SSA to the paper's RU, which is an update that searches with SSA. A limit changes by 500 s, k by 2, and a source or target moves to a random point. RU's counts are of its searching phase: it retimes the routes that it keeps by the default search's means, which is in its time but not in its counts. The last column is how many times as fast the planner's own update is as its fresh query.",
      [updatesTable(results)],
    ),
    ...section(
      'Case study',
      `The paper's Table 6, on the demo airport. The query is the demo's own, fixed before its result was seen: ${listed(keywords.map((word) => `“${word}”`))}, from ${source} to ${target}. It has the paper's limit of ${timeLimit / 60} minutes, k = ${k} and alpha ${alpha}.`,
      [caseStudyTable(results)],
      caseStudySummary(results),
    ),
    ...blocks,
  ];
  return {
    markdown: sections.length ? [...sections, '## Method', methodOf(results)].join('\n\n') : '',
    plots,
  };
}
