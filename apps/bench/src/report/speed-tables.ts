import type { Results, SpeedRow, Topic } from '../results.js';
import { distinct, inMallOrder, mallName, show, showCount, timeOutNote } from './format.js';
import type { Table } from './table.js';

const UNITS = { ms: ' ms', MB: ' MB', 'per second': ' a second', '%': '%' };

/** A title, the head of the first column, and what the second counts. */
const HEADS: Record<Topic, [title: string, work: string, count: string]> = {
  queries: ['Easy and tight queries', 'Median / p95', 'Queries'],
  hours: ['Opening hours', 'Median / p95', 'Queries'],
  conditions: ['Conditions', 'Median / p95', 'Queries'],
  choices: ["The caller's own shops, prices and hours", 'Median / p95', 'Queries'],
  lists: ['Long lists', 'Measure', 'Answers'],
  start: ['Cold start', 'Median', 'Runs'],
  memory: ['Memory', 'Held by', 'After queries'],
  serving: ['Serving', 'Rate, or median / p95', 'Queries'],
  interaction: ['Typing and walking', 'Median / p95', 'Calls'],
};

function cellOf({ value, unit, p95Ms, timeOuts, samples }: SpeedRow): string {
  const figures = p95Ms === undefined ? show(value, UNITS[unit]) : `${show(value)} / ${show(p95Ms, ' ms')}`;
  return figures + timeOutNote(timeOuts, samples);
}

/** A row for each piece of work, a column for each mall. */
export function speedTable({ targets }: Results, topic: Topic): Table {
  const cells = targets.filter((row) => row.topic === topic);
  const malls = inMallOrder(cells.map(({ mall }) => mall));
  const rows = distinct(cells.map(({ work }) => work)).map((work) => {
    const found = cells.filter((row) => row.work === work);
    const counts = found.map(({ samples }) => samples);
    const count = distinct([Math.min(...counts), Math.max(...counts)])
      .map(showCount)
      .join('–');
    return [work, count, ...malls.map((id) => found.filter(({ mall }) => mall === id).map(cellOf)[0] ?? '')];
  });
  const [title, ...head] = HEADS[topic];
  return { title, head: [...head, ...(topic === 'lists' ? ['Result'] : malls.map(mallName))], rows };
}

export function replayTable({ replays }: Results): Table {
  return {
    title: 'Stored queries',
    head: ['File', 'Venue', 'Queries', 'Right', 'Median', 'p95', 'Slowest'],
    rows: replays.map((row) => [
      row.file,
      row.mall,
      `${row.queries}${timeOutNote(row.timeOuts, row.queries)}`,
      row.checked ? `${row.checked - row.wrong} of ${row.checked}` : 'not checked',
      ...[row.medianMs, row.p95Ms, row.slowestMs].map((figure) =>
        figure === undefined ? '' : show(figure, ' ms'),
      ),
    ]),
  };
}

export function setupTable({ setup, compared, faults, skipped }: Results): Table {
  const rows = [
    ['Command', setup.command],
    ['Machine', setup.machine],
    ['Run', `${setup.date}, ${show(setup.minutes)} minutes, at a median load average of ${show(setup.load)}`],
    ['Answers compared', `${showCount(compared)}, of which ${faults.length} differed`],
    ...skipped.map((job) => ['Skipped', job]),
  ];
  return { title: 'Set-up', head: ['Set-up', ''], rows };
}
