import { parseVenue, TikrqError } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importVenue } from '../src/index.js';
import { building, DRAWN_IN, FORMATS, roughBuilding, turned } from './support/buildings.js';

const RUNS = { numRuns: Number(process.env.FC_RUNS ?? 25) };
/** Seconds. Outlines are rounded to millimetres, and open boundaries are sampled every half metre. */
const ROUNDING = 0.1;

/** The times from the first shop to each other one and back, on foot and step-free. Infinity is no route. */
function timesIn(parts, draw, isEnd: (shop) => boolean = () => true) {
  const { files, place } = draw(parts);
  const planner = createPlanner(importVenue(files).venue);
  const [first, ...rest] = parts
    .filter((part) => part.kind === 'shop' && isEnd(part))
    .sort((a, b) => a.id - b.id)
    .map(({ at, levels }) => place(at, levels[0]));
  const time = (source, target, stepFree) =>
    planner.plan({ source, target, keywords: [], stepFree }).routes[0]?.time ?? Infinity;
  return rest.flatMap((other) =>
    [false, true].flatMap((stepFree) => [time(first, other, stepFree), time(other, first, stepFree)]),
  );
}

function expectSame(times, others) {
  expect(others).toEqual(times.map((time, i) => (Math.abs(time - others[i]) < ROUNDING ? others[i] : time)));
}

describe.each(Object.entries(FORMATS))('generated buildings as %s', (_, draw) => {
  test('every shop can be reached on foot', () =>
    fc.assert(
      fc.property(building, (parts) => {
        expect(timesIn(parts, draw).filter((_, i) => i % 4 < 2)).not.toContain(Infinity);
      }),
      RUNS,
    ));

  test('however rough, each gives a valid venue with nothing dropped as wrong, and every feature has its verdict', () =>
    fc.assert(
      fc.property(roughBuilding, (parts) => {
        const { files, count } = draw(parts);
        let imported;
        try {
          imported = importVenue(files);
        } catch (error) {
          // Only the input may be at fault, as when its one corridor is missing.
          expect(error).toBeInstanceOf(TikrqError);
          expect(error.code).toBe('invalid-import');
          fc.pre(false);
        }
        const { used, unused } = imported.report.account;
        const left = unused.filter(({ kind }) => kind === 'feature');
        expect(parseVenue(JSON.parse(JSON.stringify(imported.venue)))).toEqual(imported.venue);
        expect(left.filter(({ reason }) => /came out wrong|no trace/.test(reason))).toEqual([]);
        expect(used.feature.length + left.flatMap(({ ids }) => ids).length).toBe(count);
      }),
      { numRuns: 2 * RUNS.numRuns },
    ));

  test('the order of the features changes no time', () =>
    fc.assert(
      fc.property(
        building.chain((parts) =>
          fc.tuple(fc.constant(parts), fc.shuffledSubarray(parts, { minLength: parts.length })),
        ),
        ([parts, shuffled]) => expectSame(timesIn(parts, draw), timesIn(shuffled, draw)),
      ),
      RUNS,
    ));

  test('turning the plan changes no time', () =>
    fc.assert(
      fc.property(building, fc.integer({ min: 1, max: 359 }), (parts, degrees) =>
        expectSame(timesIn(parts, draw), timesIn(turned(parts, degrees), draw)),
      ),
      RUNS,
    ));

  test('a restriction on a door, a corridor or a shaft shortens no route', () =>
    fc.assert(
      fc.property(building, fc.nat(), fc.constantFrom('closed', 'steps'), (parts, index, limit) => {
        const passages = parts.filter(({ kind }) => kind !== 'shop' && kind !== 'kiosk');
        fc.pre(passages.filter(({ kind }) => kind === 'corridor').length > 1);
        const chosen = passages[index % passages.length];
        // A shop whose only way was a closed corridor gets a door on its other front, which is a new route.
        const isEnd = (shop) => !(shop.hasTwoFronts && chosen.kind === 'corridor' && limit === 'closed');
        const before = timesIn(parts, draw, isEnd);
        const after = timesIn(
          parts.map((part) => (part === chosen ? { ...part, limit } : part)),
          draw,
          isEnd,
        );
        expect(after.filter((time, i) => time < before[i] - ROUNDING)).toEqual([]);
      }),
      RUNS,
    ));
});

test('the units of a plain plan change no time', () =>
  fc.assert(
    fc.property(building, fc.constantFrom(...Object.keys(DRAWN_IN)), (parts, units) => {
      const draw = FORMATS['plain GeoJSON'];
      fc.pre(parts.filter(({ ring }) => ring).length > 2);
      expectSame(
        timesIn(parts, draw),
        timesIn(parts, (own) => draw(own, units)),
      );
    }),
    RUNS,
  ));
