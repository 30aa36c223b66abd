import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder, tikrq } from './tikrq.js';

const venue = {
  format: 'tikrq-venue',
  version: 1,
  name: 'Kiosks',
  levels: [{ id: '0', ordinal: 0, elevation: 0 }],
  partitions: [
    {
      id: 'hall',
      level: '0',
      kind: 'hallway',
      polygon: [
        [
          [0, 0],
          [9, 0],
          [9, 9],
          [0, 9],
        ],
      ],
    },
    { id: '1.10', level: '0', kind: 'room', name: 'Café \u001b[2J', cost: 2.5, openingHours: '09:00-17:00' },
  ],
  doors: [{ id: 'd', level: '0', x: 1, y: 1, connects: ['hall', '1.10'] }],
};
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

it.each(['shops.xlsx', 'shops.CSV'])('writes %s, and reads it back unchanged', (name) => {
  const cwd = folder({ 'v.json': venue });
  expect(tikrq(['places', '--venue', 'v.json', '-o', name], { cwd })).toMatchObject({ status: 0, out: '' });
  const run = tikrq(['import', 'v.json', '--shops', name, '-o', 'again.json'], { cwd });
  expect(run).toMatchObject({ status: 0, err: '', out: expect.stringContaining('1 row matched') });
  expect(JSON.parse(read(cwd, 'again.json')).partitions).toEqual(venue.partitions);
});

it('prints CSV that holds no escape', () => {
  const { out } = tikrq(['places', '--venue', 'v.json', '--format', 'csv'], {
    cwd: folder({ 'v.json': venue }),
  });
  expect(out).toContain('Café \\u001b[2J');
});

it.each([
  [['--format', 'xlsx'], /needs a file/],
  [['-o', 'old.xls'], /End the name in/],
  [['-o', 'old.csv', '--format', 'xlsx'], /name says csv/],
  [['caf', '-o', 'old.csv'], /always whole/],
  [['-o', 'v.json'], /overwrite its own source/],
  [['-o', 'no/shops.csv'], /no\/shops.csv: There is no such/],
])('places %j is refused, and leaves every file as it was', (args, message) => {
  const files = { 'v.json': JSON.stringify(venue), 'old.csv': 'precious' };
  const cwd = folder(files);
  const run = tikrq(['places', '--venue', 'v.json', ...args], { cwd });
  expect(run).toMatchObject({ status: 2, err: expect.stringMatching(message) });
  expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, read(cwd, name)]))).toEqual(files);
});

it('names a list that is over a limit, and leaves the old venue whole', () => {
  const cwd = folder({ 'v.json': venue, 'old.json': 'precious', 'big.csv': `id,cost\n${'x,'.repeat(1001)}` });
  const run = tikrq(['import', 'v.json', '--shops', 'big.csv', '-o', 'old.json'], { cwd });
  expect(run).toMatchObject({
    status: 2,
    err: expect.stringMatching(/big.csv, line 2: .*1000 columns. Remove/),
  });
  expect(read(cwd, 'old.json')).toBe('precious');
});

it('warns of the files in a folder that are not read, and of half holidays', () => {
  const cwd = folder({ 'v.json': venue, 'roof.dxf': '', 'logo.png': '' });
  const { err } = tikrq(['import', '.', '-o', 'v.json', '--holidays', 'IS'], { cwd });
  expect(err).toMatch(/^warning: roof.dxf: .*\nwarning: holidays of IS: "Christmas Eve"/);
  expect(err).not.toContain('logo');
});
