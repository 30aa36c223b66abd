// People's real walks through a mall of nine floors. They wander, so they leave any planned route.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { importVenue } from '@tikrq/importers';
import { straight, toLocal } from '@tikrq/indoor-graph';
import { beforeAll, describe, expect, it } from 'vitest';
import { follow } from '../src/index.js';
import { noisy, shopsOf, sinceWrongTurn } from './walker.js';

const DATA = new URL('../../../../shared/data/floor-plans/', import.meta.url);
const MAPPING = new URL('../../../examples/floor-plans/mall.json', import.meta.url);
/** Every nth walk is taken. */
const STRIDE = Number(process.env.TIKRQ_STRIDE ?? 8);
if (!existsSync(DATA)) console.warn('Skipped: the surveyed walks are not on this machine.');

/** A point a second, between the surveyor's marks. */
function everySecond({ level, points }, origin) {
  const marks = points.map(([time, lon, lat]) => ({
    time: time - points[0][0],
    point: toLocal(origin, [lon, lat]),
  }));
  return Array.from({ length: Math.ceil(marks.at(-1).time) + 10 }, (_, time) => {
    const from = marks.findLast((mark) => mark.time <= time);
    const to = marks.find((mark) => mark.time > time) ?? from;
    const share = to === from ? 0 : (time - from.time) / (to.time - from.time);
    return { level, point: from.point.map((value, i) => value + (to.point[i] - value) * share) };
  });
}

describe.skipIf(!existsSync(DATA))('on the surveyed walks', () => {
  let venue, walks;
  beforeAll(() => {
    const folder = new URL('hangzhou-nine-floors/', DATA);
    const files = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.json'))
      .map((name) => ({ name, bytes: readFileSync(new URL(name, folder)) }));
    ({ venue } = importVenue(files, { mapping: { name: 'mall.json', bytes: readFileSync(MAPPING) } }));
    const lines = readFileSync(new URL('walks.jsonl', DATA), 'utf8').trim().split('\n');
    walks = lines
      .filter((_, n) => n % STRIDE === 0)
      .map((line) => everySecond(JSON.parse(line), venue.origin));
  });
  const place = ({ level, point: [x, y] }) => ({ level, x, y });

  it.each([3, 8])(
    'with %i m of noise, nothing throws, the shops stay, and the walker is brought near the end',
    (accuracy) => {
      const seen = { fixes: 0, replans: 0, gaps: [] };
      walks.forEach((moments, seed) => {
        const ends = { source: place(moments[0]), target: place(moments.at(-1)) };
        const [direct, shopping] = [[], ['toilets']].map((keywords) => follow(venue, { ...ends, keywords }));
        const shops = shopsOf(shopping.status);
        expect(Object.keys(shops)).toEqual(['toilets']);
        const blur = noisy(accuracy, seed);
        moments.forEach((moment, time) => {
          const report = { at: blur(moment), time };
          const { state, replanned } = direct.update(report);
          expect(state).not.toBe('off-route');
          expect(shopping.update(report).skipped).toEqual([]);
          expect(shops).toMatchObject(shopsOf(shopping.status));
          seen.fixes++;
          if (replanned) seen.replans++;
        });
        const { x, y } = direct.status.position;
        seen.gaps.push(straight([x, y], moments.at(-1).point));
      });
      seen.gaps.sort((a, b) => a - b);
      const [median, p95] = [0.5, 0.95].map((share) => seen.gaps[Math.floor(share * walks.length)]);
      console.info(
        `${walks.length} walks, ${accuracy} m: ${seen.fixes} fixes, ${seen.replans} new routes; ends ${median.toFixed(1)} m off (median), ${p95.toFixed(1)} m (p95)`,
      );
      expect(median).toBeLessThan(accuracy);
      expect(p95).toBeLessThan(5 + 2 * accuracy);
    },
  );

  it('with 3 m of noise, a wrong turn is noticed within 20 m', () => {
    const noticed = walks.flatMap((moments, seed) => {
      const walk = follow(venue, { source: place(moments[0]), keywords: ['toilets'] });
      const [metres, blur] = [sinceWrongTurn(walk.status.instructions, moments), noisy(3, seed)];
      if (!metres) return [];
      const alarm = moments.findIndex((moment, time) => walk.update({ at: blur(moment), time }).replanned);
      return alarm < 0 ? Infinity : metres(alarm);
    });
    noticed.sort((a, b) => a - b);
    console.info(
      `${noticed.length} wrong turns, noticed after ${noticed[noticed.length >> 1].toFixed(1)} m (median), ${noticed.at(-1).toFixed(1)} m at most; ${noticed.filter((m) => m > 20).length} over 20 m`,
    );
    expect(noticed.length).toBeGreaterThan(walks.length / 10);
    // Of a few dozen, that is every one. A long run also has walks along the front of the shop to stop at.
    expect(noticed[Math.floor(0.97 * noticed.length)]).toBeLessThanOrEqual(20);
    expect(noticed.at(-1)).toBeLessThan(30);
  });
});
