import { street } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { folder, tikrq } from './tikrq.js';

const json = (...args) => JSON.parse(tikrq(['route', ...args, '--format', 'json']).out);

it('says first what it did not read, then what it did, then the plans', () => {
  const { status, out } = tikrq([
    'route',
    'Kopfhörer und ein Surfbrett, dann vielleicht Kaffee, zu Gate B12',
  ]);
  expect(status).toBe(0);
  expect(out.split('\n').slice(0, 4)).toEqual([
    'Not understood: "Surfbrett".',
    'Understood: from Check-in to Gate B12:',
    expect.stringMatching(/^ {2}- Kopfhörer: at .*Hush Audio/),
    expect.stringMatching(/^ {2}- Kaffee: at .*; after Kopfhörer; if there is time$/),
  ]);
  expect(out).toContain('Plan 1');
});

it('flags win over the sentence, and add to its errands', () => {
  const said = 'I am at gate A1, coffee, gate B12 by 3pm';
  const { understood, source, target, routes } = json(
    said,
    '--from',
    'Check-in',
    '--to',
    'Gate B1',
    '--depart',
    '2026-12-22T14:00',
    '--via',
    'book',
  );
  expect(understood).toMatchObject({
    query: { source: 'Gate A1', target: 'Gate B12', timeLimit: 3600 },
    unread: [],
  });
  expect([source.partition, target.partition]).toEqual(['check-in', 'gate-b1']);
  expect(routes[0].stops.flatMap(({ keywords }) => keywords).sort()).toEqual(['book', 'coffee']);
  expect(json('cash then sushi in 1 minute', '--within', '1h', '--ordered').status).toBe('ok');
});

it('advice on a sentence is a command that works', () => {
  const { status, out } = tikrq(['route', 'I am at gate A1, Lesebrille, gate B12 in 2 minutes, no stairs']);
  expect(status).toBe(1);
  const [, command] = /Try: .*?route (.*)/.exec(out);
  const args = command.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', ''));
  expect(args).toContain('--step-free');
  expect(json(...args).routes[0].stops[0].name).toBe('Shade');
});

it('refuses a sentence with nothing to plan, with no start, or of over 2,000 characters', () => {
  expect(tikrq(['route', 'wibble'])).toMatchObject({ status: 1, out: expect.stringContaining('no errand') });
  const cwd = folder({ 'v.json': street({ id: 'a', x: 10, category: 'cafe' }) });
  for (const [args, message] of [
    [['Kaffee', '--venue', 'v.json'], 'The trip has no start'],
    [['--via', 'coffee'], 'The trip has no start'],
    [['a '.repeat(1001)], 'the most is 2000'],
  ])
    expect(tikrq(['route', ...args], { cwd })).toMatchObject({
      status: 2,
      err: expect.stringContaining(message),
    });
});

it('every command reads keywords with the lexicon', () => {
  const input = `${JSON.stringify({ source: 'Check-in', keywords: ['Lesebrille'] })}\n`;
  for (const args of [['batch'], ['batch', '--workers', '2'], ['session']])
    expect(JSON.parse(tikrq(args, { input }).out).routes[0].stops[0].name).toBe('Shade');
});
