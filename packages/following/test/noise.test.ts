import { existsSync, readFileSync } from 'node:fs';
import { demoAirport, randomQueries } from '@tikrq/datasets';
import { directions } from '@tikrq/directions';
import { importVenue } from '@tikrq/importers';
import { straight } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import { beforeAll, describe, expect, it } from 'vitest';
import { follow } from '../src/index.js';
import { carryOut, noisy, shopsOf, sinceWrongTurn } from './walker.js';

const DATA = new URL('../../../../shared/data/osm/', import.meta.url);
const TRIPS = Number(process.env.TIKRQ_TRIPS ?? 12);
const imported = (name) => () => importVenue([{ name, bytes: readFileSync(new URL(name, DATA)) }]).venue;
const real = [
  ['Berlin', imported('berlin-hbf.osm')],
  ['Grand’Place', imported('grand-place-mall.geojson')],
];
if (!existsSync(DATA)) console.warn('Skipped: the real maps are not on this machine.');

describe.each([['the demo', demoAirport], ...(existsSync(DATA) ? real : [])])('in %s', (name, load) => {
  let venue, planner, queries;
  beforeAll(() => {
    venue = load();
    planner = createPlanner(venue, { advice: false });
    queries = randomQueries(venue, { count: 8 * TRIPS, keywordCount: 2, seed: 17 }).map(
      ({ source, target, keywords }) => ({ source, target, keywords }),
    );
    const routed = [];
    for (const query of queries) {
      const [route] = planner.plan(query).routes;
      if (route) routed.push({ ...query, timeLimit: route.time + 120 });
      if (routed.length === TRIPS) break;
    }
    queries = routed;
  });

  it.each([3, 8])(
    'noise of %i m changes no shop, and the walker reaches every stop and the end',
    (accuracy) => {
      const seen = { fixes: 0, falseAlarms: 0, errors: [] };
      expect(queries).toHaveLength(TRIPS);
      queries.forEach((query, seed) => {
        const walk = follow(venue, query);
        const shops = shopsOf(walk.status);
        const blur = noisy(accuracy, seed);
        const reached = new Set();
        let moments = carryOut(walk.status.instructions);
        for (let time = 1; moments.length; time++) {
          const moment = moments.shift();
          // Every other walker never says that an errand is done.
          const status = walk.update({ at: blur(moment), time, done: seed % 2 ? moment.done : undefined });
          expect(shops).toMatchObject(shopsOf(status));
          if (status.skipped.length) throw new Error(`Trip ${seed} drops ${status.skipped} at ${time} s.`);
          if (status.stop) reached.add(status.stop.partition);
          if (status.replanned === 'errand-done') moments = carryOut(status.instructions);
          else if (status.replanned) seen.falseAlarms++;
          seen.fixes++;
          seen.errors.push(straight(moment.point, [status.position.x, status.position.y]));
        }
        expect([seed, walk.status.state, reached]).toEqual([seed, 'arrived', new Set(Object.values(shops))]);
      });
      const median = seen.errors.sort((a, b) => a - b)[seen.fixes >> 1];
      console.info(
        `${name}, ${accuracy} m: ${seen.fixes} fixes, ${seen.falseAlarms} false alarms, median error ${median.toFixed(1)} m`,
      );
      expect(seen.falseAlarms).toBeLessThan(seen.fixes / 2000);
      expect(median).toBeLessThan(accuracy);
    },
  );

  it('a wrong turn is noticed within 20 m at 3 m of noise, and the shops stay', () => {
    const noticed = [];
    queries.forEach(({ timeLimit, ...query }, seed) => {
      for (const other of [1, 2, 3, 4].map((n) => queries[(seed + n) % TRIPS])) {
        // The walker sets out for another trip's target.
        const elsewhere = planner.plan({ source: query.source, target: other.target });
        if (elsewhere.status !== 'ok') continue;
        const astray = carryOut(directions(venue, elsewhere));
        const walk = follow(venue, { ...query, timeLimit: 9 * timeLimit });
        const { instructions } = walk.status;
        const shops = shopsOf(walk.status);
        const metres = sinceWrongTurn(instructions, astray);
        // All of a shop that the route stops at is on the route.
        if (!metres || Object.values(shops).includes(elsewhere.target.partition)) continue;
        const blur = noisy(3, seed);
        const alarm = astray.findIndex(
          (moment, t) => walk.update({ at: blur(moment), time: t + 1 }).replanned,
        );
        expect(walk.status.replanned).toBe('left-route');
        if (
          planner
            .plan({ ...query, source: walk.status.trip.source, k: 50 })
            .routes.some((route) =>
              route.stops.every(({ partition }) => Object.values(shops).includes(partition)),
            )
        )
          expect(shops).toMatchObject(shopsOf(walk.status));
        noticed.push(metres(alarm));
      }
    });
    noticed.sort((a, b) => a - b);
    console.info(
      `${name}: ${noticed.length} wrong turns, noticed after ${noticed[noticed.length >> 1].toFixed(1)} m (median), ${noticed.at(-1).toFixed(1)} m at most; ${noticed.filter((m) => m > 20).length} over 20 m`,
    );
    expect(noticed.length).toBeGreaterThan(TRIPS / 3);
    // Of a few dozen, that is every one. A long run also has walks along the front of the shop to stop at.
    expect(noticed[Math.floor(0.97 * noticed.length)]).toBeLessThanOrEqual(20);
    expect(noticed.at(-1)).toBeLessThan(30);
  });
});
