import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { once } from 'node:events';
import { street } from '@tikrq/test-support';
import { describe, expect, it } from 'vitest';
import { folder, start, tikrq } from './tikrq.js';

const query = (change = {}) => JSON.stringify({ source: 'Check-in', keywords: ['café'], ...change });
const outcomes = (run) =>
  run.lines().map(({ status, error }) => (error ? `${error.code} ${error.line}` : status));

describe('batch', () => {
  it.each(['1', '2'])('goes on past bad lines, with %s workers', (workers) => {
    const lines = [
      query(),
      '{',
      '',
      'null',
      `"${'x'.repeat(2 ** 21)}"`,
      '{"\0"',
      query({ timeLimit: 1 }),
      '['.repeat(1e5),
    ];
    const input = Buffer.concat([
      Buffer.from(lines.join('\r\n')),
      Buffer.from('\n"\xff"\n', 'latin1'),
      Buffer.from(query()),
    ]);
    const run = tikrq(['batch', '--workers', workers], { input });
    expect(outcomes(run)).toEqual([
      'ok',
      'invalid-json 2',
      'invalid-query 4',
      'limit-exceeded 5',
      'invalid-json 6',
      'no-route',
      'invalid-json 8',
      'invalid-encoding 9',
      'ok',
    ]);
    expect([run.status, run.err]).toEqual([0, '']);
  });

  it.each([
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ])('reads a venue and queries with %s', (_, encode) => {
    const venue = JSON.stringify(street({ id: 'a', x: 1, category: '咖啡' }), null, 1).replaceAll(
      '\n',
      '\r\n',
    );
    const cwd = folder({
      v: encode(venue),
      q: encode(`${query({ source: 'hall', keywords: ['咖啡'] })}\r\n`.repeat(2)),
    });
    expect(outcomes(tikrq(['batch', '--venue', 'v', 'q'], { cwd }))).toEqual(['ok', 'ok']);
  });

  it.each([
    ['on one line', (items) => `[${items.join(',')}]`, 1],
    ['an item a line', (items) => `\ufeff[\r\n${items.join(',\r\n')},\r\n]\r\n`, 3],
    ['indented', (items) => JSON.stringify(JSON.parse(`[${items}]`), null, 2), 8],
  ])('takes a JSON array %s', (_, write, line) => {
    const items = [
      query(),
      'null',
      query({ keywords: ['"}]\\'] }),
      query({ source: 'x'.repeat(2 ** 21) }),
      query(),
    ];
    const found = outcomes(tikrq(['batch'], { input: write(items) }));
    expect(found).toEqual([
      'ok',
      `invalid-query ${line}`,
      'no-route',
      expect.stringMatching(/^limit-exceeded/),
      'ok',
    ]);
  });

  it('goes on past an item with a lost quote, and tells of an array that is cut short', () => {
    const input = `[\n{"source": "Check-in},\n${query()},\n{"source": `;
    expect(outcomes(tikrq(['batch'], { input }))).toEqual(['invalid-json 2', 'ok', 'invalid-json 4']);
  });

  it('keeps the order over workers', () => {
    const counts = Array.from({ length: 300 }, (_, i) => 1 + ((i * i) % 3));
    const run = tikrq(['batch', '--workers', '3'], {
      input: counts.map((k) => query({ k, keywords: ['coffee'] })).join('\n'),
    });
    expect(run.lines().map((answer) => answer.routes.length)).toEqual(counts);
  });
});

it.each([['batch'], ['batch', '--workers', '2'], ['session']])(
  '%s %s answers at once, and ends quietly when its reader does',
  async (...args) => {
    const child = start(args);
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    child.stdin.on('error', () => undefined);
    child.stdin.write(`${query()}\n`);
    expect(String(await once(child.stdout, 'data'))).toContain('"status":"ok"');
    child.stdout.destroy();
    child.stdin.write(`${query()}\n`.repeat(100));
    expect([await once(child, 'exit'), errors]).toEqual([[0, null], '']);
  },
);

describe('session', () => {
  it('takes changes and progress, and survives a rejected line', () => {
    const lines = [
      '{"k": 1}',
      query({ timeLimit: 900 }),
      '{"k": 0}',
      '{"timeLimit": 899}',
      '{"progress": {"elapsed": 9, "done": ["café"]}}',
    ];
    const answers = tikrq(['session'], { input: lines.join('\n') }).lines();
    expect(answers.map(({ session, error }) => session?.case ?? error.code)).toEqual([
      'invalid-query',
      'start',
      'invalid-query',
      'shorter-limit',
      'several',
    ]);
  });

  it('resumes in another process, but not on another venue', () => {
    const cwd = folder({ 'other.json': street() });
    tikrq(['session', '--save', 's.json'], { cwd, input: query({ k: 1 }) });
    const resume = (...more) => tikrq(['session', '--resume', 's.json', ...more], { cwd, input: '{"k": 2}' });
    expect(resume().lines()).toMatchObject([{ routes: [{}, {}], session: { case: 'larger-k', reused: 1 } }]);
    expect(resume('--venue', 'other.json')).toMatchObject({
      status: 2,
      err: expect.stringContaining('[venue-changed]'),
    });
  });

  it.each([
    ['session', '--venue', 'v.json', '--save', 'v.json'],
    ['session', 'lines.jsonl', '--save', 'lines.jsonl'],
    ['session', '--save', 'v.json'],
    ['places', '-o', 'v.json'],
  ])('never replaces an input or a venue: %s %s %s', (...args) => {
    const files = { 'v.json': JSON.stringify(street()), 'lines.jsonl': query({}) };
    const cwd = folder(files);
    expect(tikrq(args, { cwd, input: query({}) })).toMatchObject({
      status: 2,
      err: expect.stringContaining('another name'),
    });
    for (const [name, text] of Object.entries(files))
      expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
  });

  it('goes on in a changed venue on request, and names what is gone', () => {
    const [tea, cake] = ['tea', 'cake'].map((id, i) => ({ id, x: 10 + i, tags: [id] }));
    const cwd = folder({ 'old.json': street(tea, cake), 'new.json': street(tea) });
    const input = JSON.stringify({ source: 'tea', target: 'cake', keywords: ['tea'] });
    tikrq(['session', '--venue', 'old.json', '--save', 's.json'], { cwd, input });
    const args = ['session', '--venue', 'new.json', '--resume', 's.json'];
    expect(tikrq(args, { cwd, input: '{}' }).err).toContain('add --carry-over');
    const { err, lines } = tikrq([...args, '--carry-over'], { cwd, input: '{}' });
    expect([err, lines()]).toMatchObject([
      'warning: target: "cake" no longer exists.\n',
      [{ status: 'ok', target: null }],
    ]);
  });
});

it('suggests "progress" for a misspelling of it in a session', () => {
  const input = '{"source": "Check-in", "keywords": []}\n{"progres": {"elapsed": 5}}\n{"alfa": 1}';
  const fixes = tikrq(['session'], { input })
    .lines()
    .map(({ error }) => error?.fix);
  expect(fixes).toEqual([undefined, 'Did you mean "progress"?', 'Did you mean "alpha"?']);
});
