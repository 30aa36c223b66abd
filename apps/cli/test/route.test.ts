import { street } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { folder, tikrq } from './tikrq.js';

const trip = ['route', '--from', 'Check-in', '--to', 'Gate B12'];

it('with no arguments, shows the demo and the command that asks it', () => {
  const { status, out } = tikrq([]);
  expect(status).toBe(0);
  expect(out).toContain('route "I board at gate B12 in 40 minutes and want a coffee and a charging cable"');
  expect(out).toContain(
    tikrq([...trip, '--via', 'coffee', 'charging cable', '--within', '40m', '--min-relevance', '1']).out,
  );
  expect(out).toMatch(/Early Bean \(Level 1\): coffee.*\n.*walking .*, riding .*, stops /);
});

it("marks a substitute, and shows a name's control characters instead of obeying them", () => {
  const shop = { id: 'a', x: 10, name: '\u001b[2JBean\n\u009b', category: 'cafe' };
  const cwd = folder({
    'v.json': { ...street(shop), categories: [{ name: 'cafe', brands: ['Moonbeans'] }] },
  });
  const args = ['route', '--venue', 'v.json', '--from', '0:0,0', '--via', 'Moonbeans'];
  const outputs = [args, [...args, '--format', 'json'], ['places', '--venue', 'v.json']].map(
    (each) => tikrq(each, { cwd }).out,
  );
  expect(outputs[0]).toContain('no Moonbeans; similar: \\u001b[2JBean\\u000a\\u009b');
  expect(JSON.parse(outputs[1]).routes[0].stops[0].name).toBe(shop.name);
  for (const out of outputs) expect(out.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

it.each([
  [['--via', 'runway-news-2:5m'], ['runway-news-2']],
  [['--via', 'id:runway-news-3'], ['runway-news-3']],
  [
    ['--via', 'Runway News', '--not-at', 'runway-news-1', '--min-relevance', '1'],
    ['runway-news-2', 'runway-news-3'],
  ],
  [['--via', 'runway-news-2', '--not-at', 'Runway News'], []],
  [
    ['--via', 'runway-news-2', '--maybe', 'magazine', '--not-at', 'magazine=Runway News', '-k', '1'],
    ['page-turner-1', 'runway-news-2'],
  ],
])('takes the shops that %j chooses', (flags, shops) => {
  const { routes } = JSON.parse(tikrq([...trip, ...flags, '--format', 'json']).out);
  expect(routes.flatMap(({ stops }) => stops.map(({ partition }) => partition)).sort()).toEqual(shops);
});

it.each(['Early-Bean-1', 'early-bean-9', 'id:early-bean'])('suggests the id for %s', (word) => {
  expect(tikrq([...trip, '--via', word]).err).toContain('Did you mean "early-bean-1"?');
});

it('names the words of a phrase that it passed over', () => {
  expect(tikrq([...trip, '--via', 'purple coffee']).out).toContain(
    'Read "purple coffee" as "coffee", without "purple".',
  );
});

it('keeps a shop left out in the command that it advises, and refuses an unknown one', () => {
  const { out } = tikrq([...trip, '--via', 'coffee', '--not-at', 'Early Bean', '--within', '1m']);
  expect(out).toMatch(/Try: .*--via coffee .*--not-at coffee=early-bean-1/);
  expect(tikrq([...trip, '--via', 'coffee', '--not-at', 'Erly Bean'])).toMatchObject({
    status: 2,
    err: expect.stringContaining('--not-at: There is no shop "Erly Bean". Did you mean "Early Bean"?'),
  });
});

it("keeps the venue's clock in any zone of the machine", () => {
  const args = [...trip, '--via', 'lunch:30m', '--depart', '2026-12-21T12:00', '--by', '13:10'];
  const [here, there] = ['UTC', 'Pacific/Auckland'].map(
    (TZ) => tikrq(args, { env: { ...process.env, TZ } }).out,
  );
  expect(here).toMatch(/lunch · 12:0\d, for 3\d min/);
  expect(there).toBe(here);
});

it('exits with 1 and says why when nothing fits', () => {
  const { status, out } = tikrq([...trip, '--via', 'coffee', '--within', '90s']);
  expect(status).toBe(1);
  expect(out).toContain('you have 1 min 30 s');
});

it('draws a plan', () => {
  const draw = (format) => tikrq([...trip, '--via', 'coffee', '--plan', '2', '--format', format]).out;
  expect(JSON.parse(draw('geojson')).type).toBe('FeatureCollection');
  expect(draw('svg')).toMatch(/<svg[^]*<\/svg>/);
});

it.each([
  [[...trip, '--within', 'soon'], '--within: Cannot read "soon". Write a duration such as 40m'],
  [[...trip, '-k', '0'], '-k: Cannot be 0.'],
  [[...trip, '--closed', 'nothing'], '--closed: There is no partition, door or transport "nothing".'],
  [[...trip, '--witin', '5m'], 'Did you mean --within?'],
  [['route', '--from', 'Chek-in'], '--from: There is no place "Chek-in". Did you mean "Check-in"?'],
  [[...trip, '--venue', 'none.json'], 'none.json: There is no such file'],
  [
    [...trip, '--venue', 'typo.json'],
    'typo.json, partitions[1].waittime: Unknown field "waittime". Did you mean "waitTime"?',
  ],
  [[...trip, '--venue', 'broken.json'], 'broken.json, line 2: This is not valid JSON'],
])('%j exits with 2 and says why', (args, message) => {
  const cwd = folder({
    'typo.json': street({ id: 'a', x: 1, waittime: 5 }),
    'broken.json': '{\n"name": 1,}',
  });
  const { status, out, err } = tikrq(args, { cwd });
  expect([status, out]).toEqual([2, '']);
  expect(err).toContain(message);
  expect(err).not.toMatch(/^\s+at /m);
});

it('gives an error as JSON where JSON was asked for', () => {
  expect(tikrq(['route', '--from', 'Nowhere', '--format', 'json']).lines()).toMatchObject([
    { status: 'error', error: { code: 'unknown-place', field: '--from' } },
  ]);
});

it('tells two shops of one name on one level apart', () => {
  const cwd = folder({ v: street({ id: 'east', x: 60, name: 'Twin' }, { id: 'west', x: 30, name: 'Twin' }) });
  expect(tikrq(['route', '--venue', 'v', '--from', 'hall', '--via', 'twin'], { cwd }).out).toMatch(
    /Twin \(level 0, east\)[^]*Twin \(level 0, west\)/,
  );
});

it('shows queues, an appointment, what is skipped and where each plan ends', () => {
  const { out } = tikrq([
    ...[
      'route',
      '--from',
      'Check-in',
      '--to-nearest',
      'toilets',
      '--via',
      'massage@14:00',
      '--maybe',
      'lunch:2h',
    ],
    ...['--depart', '13:30', '--within', '90m', '--wait', 'security=15m'],
  ]);
  expect(out).toMatch(
    /massage · 14:00.*\n {2}Skipped: lunch\n {2}Ends at Toilets \(Level 2\)\n.*queues 15 min, waiting 1\d min/,
  );
  expect(out).toContain('Queue for Security, about 15 min');
  expect(out).toContain('for your 14:00 appointment at Cloud Nine Spa');
});
