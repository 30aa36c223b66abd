import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { demoAirport, demoQuery } from '@tikrq/datasets';
import { createPlanner, TikrqError } from '@tikrq/planner';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jsonLines } from '../src/files.js';
import { readInputs } from '../src/inputs.js';
import { parseOptions } from '../src/options.js';
import { parseSuite } from '../src/work/cases.js';
import { runTiny, temporaryFolder } from './support.js';

const venue = demoAirport();
const expected = (query) =>
  createPlanner(venue)
    .plan(query)
    .routes.map(({ cost, time, stops }) => ({ cost, time, stops: stops.map((stop) => stop.partition) }));

function stored(suites) {
  const folder = temporaryFolder();
  for (const name of ['venues', 'cases']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'venues', 'airport.json'), JSON.stringify(venue));
  for (const [name, lines] of Object.entries(suites))
    writeFileSync(join(folder, 'cases', `airport.${name}.jsonl`), jsonLines(lines));
  return folder;
}

async function context(...args) {
  const options = parseOptions(args);
  return runTiny(options, readInputs(options));
}

describe('replay', () => {
  const right = expected(demoQuery);

  test('checks queries and changes, and times bare queries', async () => {
    const change = { keywords: demoQuery.keywords.slice(1) };
    const lines = [
      demoQuery,
      { query: demoQuery, expect: right },
      { change, expect: expected({ ...demoQuery, ...change }) },
    ];
    const { replays, faults } = await context('--replay', stored({ mixed: lines }));
    expect(faults).toEqual([]);
    expect(replays).toMatchObject([
      { file: 'airport.mixed.jsonl', mall: 'airport', queries: 3, checked: 2, wrong: 0 },
    ]);
  });

  test.each([
    [/routes, expected/, right.slice(1)],
    [/route 1 costs/, right.with(0, { ...right[0], cost: 2 })],
    [/route 1 takes/, right.with(0, { ...right[0], time: right[0].time + 0.01 })],
    [/route 1 stops at/, right.with(0, { ...right[0], stops: ['elsewhere'] })],
  ])('finds a wrong answer: %s', async (fault, wrong) => {
    const { faults } = await context(
      '--replay',
      stored({ mixed: [demoQuery, { query: demoQuery, expect: wrong }] }),
    );
    expect(faults).toEqual([expect.stringMatching(fault)]);
    expect(faults[0]).toContain('airport.mixed.jsonl, line 2');
  });

  test('shows a time-out as one, and does not check its answer', async () => {
    const query = { ...demoQuery, budget: { work: 1 } };
    const { replays } = await context('--replay', stored({ mixed: [{ query, expect: right }] }));
    expect(replays).toMatchObject([{ timeOuts: 1, checked: 0, medianMs: 'time-out' }]);
  });

  test('a stored suite takes the place of the generated one', async () => {
    const folder = stored({ default: [{ query: demoQuery, expect: right }] });
    const { targets, compared } = await context('--replay', folder, '--mall', 'airport', '--only', 'suites');
    expect(targets[0]).toMatchObject({
      work: 'Easy',
      mall: 'airport',
      samples: 1,
    });
    expect(compared).toBe(1);
  });

  test.each(['mixed', 'default'])('names the line of a bad query in a %s suite', async (name) => {
    const folder = stored({ [name]: [demoQuery, { ...demoQuery, kk: 1 }] });
    const only = name === 'default' ? 'suites' : 'replay';
    await expect(context('--replay', folder, '--mall', 'airport', '--only', only)).rejects.toThrow(
      /jsonl, line 2, kk: Unknown field/,
    );
  });

  test('refuses what it cannot run, before it runs anything', async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'default.txt'), '');
    await expect(context('--replay', join(folder, 'none.jsonl'))).rejects.toThrow(
      /none.jsonl: This cannot be read/,
    );
    await expect(context('--replay', join(folder, 'default.txt'))).rejects.toThrow(/Add --authors/);
    await expect(context('--mall', 'generated-mal')).rejects.toThrow(/generated-mall/);
    await expect(context('--only', 'replay')).rejects.toThrow(/nothing to run/);
  });
});

describe('a query file', () => {
  const text = jsonLines([
    demoQuery,
    { query: demoQuery, expect: [{ cost: 0, time: 1 }] },
    { change: { k: 1 } },
  ]);
  const read = (content) => parseSuite(Buffer.from(content), 'file');

  test('reads the same with a BOM, in UTF-16 or with CRLF', () => {
    for (const content of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.replaceAll('\n', '\r\n'),
    ])
      expect(read(content)).toEqual(read(text));
  });

  test('must start with a query', () => {
    expect(() => read('\n')).toThrow(/no query/);
    expect(() => read('\n{"change":{}}')).toThrow(/line 2: There is nothing to change/);
  });

  test('gives cases or a typed error, however it is damaged', () => {
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(80), fc.oneof(fc.string(), fc.json()), (at, cut, added) => {
        let outcome;
        try {
          outcome = read(text.slice(0, at) + added + text.slice(at + cut)).cases.length > 0;
        } catch (error) {
          outcome = error instanceof TikrqError;
        }
        expect(outcome).toBe(true);
      }),
    );
  });
});
