import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { demoAirport } from '@tikrq/datasets';
import { expect, test } from 'vitest';
import { folder, shell, tikrq } from './tikrq.js';

const LOGO = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const BASE = ['--base-url', 'https://mall.example/plan'];

function workshop(files) {
  const cwd = folder({ 'logo.png': LOGO, ...files });
  const at = (name) => join(cwd, 'out', name);
  return {
    at,
    site: (...flags) => tikrq(['site', '-o', 'out', ...flags], { cwd }),
    read: (name) => readFileSync(at(name), 'utf8'),
    listed: () => readdirSync(at(''), { recursive: true }).sort(),
  };
}

test('a site has the brand, the words of its languages and the codes, and no map tools', () => {
  const { site, read, listed } = workshop();
  const { status, out, err } = site('--name', 'Sky', '--logo', 'logo.png', '--color', '00695c', ...BASE);
  expect([status, err]).toEqual([0, '']);
  expect(out).toMatch(/codes\.html for \d+ "you are here" codes/);
  expect(listed().filter((name) => !name.startsWith('assets'))).toEqual(
    'codes.html icon.svg index.html licenses.md logo.svg manifest.json sw.js tikrq-site.json venue.json'.split(
      ' ',
    ),
  );
  expect(read('index.html')).toContain(
    '{"name":"Sky","logo":"logo.svg","baseUrl":"https://mall.example/plan/"}',
  );
  expect(JSON.parse(read('manifest.json'))).toMatchObject({
    name: 'Sky',
    theme_color: '#00695c',
    start_url: './',
  });
  expect(read('venue.json')).toMatch(/Apotheke/i);
  expect(read('codes.html')).toContain('Gate B12');
});

test('an earlier site is brought up to date: the live file stays, and what is the same keeps its date', () => {
  const { site, at, read } = workshop();
  site('--logo', 'logo.png', ...BASE);
  const [worker, { mtimeMs }] = [read('sw.js'), statSync(at('venue.json'))];
  writeFileSync(at('live.json'), '{"closed": ["typo"]}');
  writeFileSync(at('.DS_Store'), '');
  writeFileSync(at('index.html.123.tmp'), 'of a run that was killed');
  const { status, err } = site('--name', 'Other');
  expect([status, err]).toEqual([0, expect.stringMatching(/^warning: .*live\.json.*no id "typo"/)]);
  const names = ['logo.svg', 'codes.html', 'index.html.123.tmp', 'live.json'];
  expect(names.filter((name) => existsSync(at(name)))).toEqual(['live.json']);
  expect(read('sw.js')).not.toBe(worker);
  expect(statSync(at('venue.json')).mtimeMs).toBe(mtimeMs);
});

test.each([
  ['notes.txt', true, (path) => writeFileSync(path, 'mine')],
  ['assets/mine.js', true, (path) => writeFileSync(path, 'mine')],
  ['.git', true, (path) => mkdirSync(path)],
  ['logo.svg', true, (path) => symlinkSync('../logo.png', path)],
  ['index.html', false, (path) => writeFileSync(path, 'mine')],
  ['tikrq-site.json', false, (path) => writeFileSync(path, '{"files": ["tikrq-site.json"]}')],
])('a folder with %s is refused, and left as it was', (name, hasSite, make) => {
  const { site, at, listed } = workshop();
  if (hasSite) site();
  else mkdirSync(at(''));
  make(at(name));
  const before = listed().map((file) => [file, statSync(at(file)).mtimeMs]);
  const { status, err } = site('--name', 'Other');
  expect([status, err]).toEqual([2, expect.stringContaining(`holds "${name}"`)]);
  expect(listed().map((file) => [file, statSync(at(file)).mtimeMs])).toEqual(before);
});

test.each([
  [['broken.json'], /broken\.json.*JSON/],
  [['--logo', 'broken.json'], /broken\.json.*Save the logo as/],
  [['--logo', 'huge.png'], /limit of 1 MiB/],
  [['--colour', 'red;}'], /--colour.*opaque colour/],
  [['--name', ' '], /--name/],
  [['--needs', 'coffee', 'submarine'], /--needs.*submarine/],
  [['--base-url', 'mall.example'], /--base-url.*https:/],
  [['--base-url', 'https://mall.example/?a=1'], /--base-url/],
  [['--codes', 'Check-in'], /--codes.*Add --base-url/],
  [[...BASE, '--codes', 'Chek-in'], /--codes.*Check-in/],
])('%j is refused before anything is written', (flags, message) => {
  const { site, at } = workshop({ 'broken.json': '{', 'huge.png': Buffer.alloc(2 ** 20 + 1) });
  const { status, err } = site(...flags);
  expect([status, err, existsSync(at(''))]).toEqual([2, expect.stringMatching(message), false]);
});

test('it warns of hours with no time zone, and of an address with no HTTPS', () => {
  const { site } = workshop({ 'venue.json': { ...demoAirport(), timeZone: undefined } });
  expect(site('venue.json', '--base-url', 'http://mall.example').err).toMatch(/--time-zone.*HTTPS/s);
});

test('it says how many named places cannot be reached, and gives a command that lists them', () => {
  const venue = demoAirport();
  const [first, second] = venue.partitions.filter(({ tags }) => tags?.includes('coffee'));
  const without = (...shops) => ({
    ...venue,
    doors: venue.doors.filter(({ connects }) => !shops.some(({ id }) => connects.includes(id))),
  });
  second.properties = { access: 'private' };
  const { site, at } = workshop({ 'one.json': without(first), 'my mall.json': without(first, second) });
  expect(site('one.json')).toMatchObject({
    status: 0,
    err: expect.stringMatching(/^warning: 1 named place cannot be reached\. .* check one\.json\n$/),
  });
  const { err } = site('my mall.json');
  expect(err).toContain('2 named places cannot be reached (1 closed to the public by the map).');
  const { out } = shell(err.split('run: ')[1], { cwd: at('..') });
  expect(out.match(/cannot be reached/g)).toHaveLength(2);
});
