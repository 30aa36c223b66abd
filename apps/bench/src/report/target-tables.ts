import type { Results, TargetRow } from '../results.js';
import { distinct, show, timeOutNote } from './format.js';
import type { Table } from './table.js';

const UNITS = { sweeps: ' sweeps', ms: ' ms', MB: ' MB', times: '×', 'per second': ' a second', '%': '%' };

function goalOf({ most, least, unit }: TargetRow): string {
  if (most !== undefined) return `≤ ${show(most, UNITS[unit])}`;
  return least === undefined ? '' : `≥ ${show(least, UNITS[unit])}`;
}

function cellOf({ value, unit, ms, sweeps, againstMs, met, timeOuts, samples, cutShort }: TargetRow): string {
  const details = [
    unit !== 'sweeps' && sweeps !== undefined && show(sweeps, ' sweeps'),
    unit !== 'ms' &&
      ms !== undefined &&
      show(ms, ' ms') + (againstMs ? ` against ${show(againstMs, ' ms')}` : ''),
    cutShort && `only ${samples} queries`,
  ].filter(Boolean);
  const verdict = met === undefined ? '' : met ? 'met: ' : 'MISSED: ';
  const more = value !== 'time-out' && details.length ? ` (${details.join(', ')})` : '';
  return `${verdict}${show(value, UNITS[unit])}${more}${timeOutNote(timeOuts, samples)}`;
}

/** A row for each piece of work, a column for each mall. */
export function targetsTable({ targets }: Results): Table {
  const malls = distinct(targets.map(({ mall }) => mall));
  // A row that only some malls have goes after the one that it follows there.
  const works: string[] = [];
  targets.forEach(({ work, mall }, n) => {
    if (works.includes(work)) return;
    const follows = targets[n - 1]?.mall === mall && work.startsWith(targets[n - 1].work);
    works.splice(follows ? works.indexOf(targets[n - 1].work) + 1 : works.length, 0, work);
  });
  const rows = works.map((work) => {
    const found = targets.filter((row) => row.work === work);
    const cells = malls.map((id) => found.filter(({ mall }) => mall === id).map(cellOf)[0] ?? '');
    return [work, goalOf(found[0]), ...cells];
  });
  return { id: 'targets', title: 'Targets', head: ['Work', 'Target', ...malls], rows };
}

export function setupTable({ setup, compared, faults, skipped }: Results): Table {
  const { sweepMs, sweepGraph, generatedSweep } = setup;
  const graph =
    sweepGraph === 'hangzhou' ? "Hangzhou's door graph" : "a generated door graph of Hangzhou's size";
  const rows = [
    ['Command', setup.command],
    ['Machine', setup.machine],
    ['Date', `${setup.date}, at a load average of ${show(setup.load)}`],
    ['One sweep', `${show(sweepMs, ' ms')}, over ${graph}`],
    ...(generatedSweep ? [['A sweep of the generated graph', show(generatedSweep, " × Hangzhou's")]] : []),
    ["Time-out in the paper's experiments", show(setup.timeOutMs, ' ms')],
    ['Answers compared', `${compared.toLocaleString('en')}, of which ${faults.length} differed`],
    ...skipped.map((job) => ['Skipped', job]),
  ];
  return { id: 'setup', title: 'Set-up', head: ['Run', ''], rows };
}

export function replayTable({ replays }: Results): Table {
  return {
    id: 'replay',
    title: 'Stored queries',
    head: ['File', 'Venue', 'Queries', 'Right', 'Median', 'p95', 'Slowest'],
    rows: replays.map((row) => [
      row.file,
      row.mall,
      `${row.queries}${timeOutNote(row.timeOuts, row.queries)}`,
      row.checked ? `${row.checked - row.wrong} of ${row.checked}` : 'not checked',
      row.medianMs === 'time-out'
        ? row.medianMs
        : `${show(row.medianMs, ' ms')} (${show(row.medianSweeps, ' sweeps')})`,
      show(row.p95Ms, ' ms'),
      show(row.slowestMs, ' ms'),
    ]),
  };
}
