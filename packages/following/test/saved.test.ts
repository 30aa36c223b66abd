import { readFileSync } from 'node:fs';
import { demoQuery } from '@tikrq/datasets';
import { TikrqError, toLonLat } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import { describe, expect, it } from 'vitest';
import { follow, resumeWalk } from '../src/index.js';
import { demo, json, reloaded, stopsOf, tapped, without } from './taps.js';
import { carryOut } from './walker.js';

const lacking = (id) => createPlanner(without(demo.venue, id));

it('a walk with fixes goes on as if it had not been saved', () => {
  const steady = follow(demo, demoQuery);
  let walk = follow(demo, demoQuery);
  carryOut(walk.status.instructions).forEach(({ level, point: [x, y] }, t) => {
    if (t % 97 === 0) walk = reloaded(walk);
    const [status, same] = [walk, steady].map((one) =>
      one.update({ at: { level, x, y, accuracy: 1 }, time: t + 1 }),
    );
    expect([status.replanned, Math.abs(status.timeLeft - same.timeLeft) < 5]).toEqual([undefined, true]);
  });
  expect(walk.status).toMatchObject({ state: 'arrived', skipped: [] });
});

describe('on a new venue', () => {
  it.each([
    ['at', 0, ['hush-audio-1', 'gadget-gate-1', 'plug-point-1']],
    ['leaving', 1, []],
  ])('someone %s a shop that has gone goes on from the corridor', (_, taps, shops) => {
    const { walk, later, goTo } = tapped({ keywords: ['charging cable'], timeLimit: 2400 });
    goTo(/^Stop at Volt/);
    later(30, { next: taps > 0 });
    const status = reloaded(walk, lacking('volt-wire-1')).status;
    expect(status).toMatchObject({
      trip: { source: { partition: 'gallery' } },
      deadline: 2400,
      canUndo: false,
    });
    const moved = {
      kind: 'moved',
      shop: { name: 'Volt & Wire' },
      cause: { reason: 'gone', place: 'volt-wire-1' },
    };
    expect(status.notices).toMatchObject([{ kind: 'new-venue' }, ...(taps ? [] : [moved])]);
    expect(shops).toEqual(expect.arrayContaining(stopsOf(status)));
    expect(status.errands[0].state).toBe(taps ? 'done' : 'planned');
  });

  it('a queue and the time spent in it still count', () => {
    const { walk, later, goTo } = tapped({});
    goTo(/^Queue/);
    const { timeLeft, instruction } = later(100);
    expect(reloaded(walk, lacking('stride-1')).status).toMatchObject({
      timeLeft: expect.closeTo(timeLeft),
      instruction: { text: instruction.text },
    });
  });

  it('ids that have gone are dropped, and a target that has gone is the floor beside it', () => {
    const { walk } = tapped({ closed: ['stride-1', 'dew-1'], waits: { 'stride-1': 5 } });
    walk.update({ live: { closed: ['stride-1'] } });
    expect(reloaded(walk, lacking('stride-1')).remaining().query).toMatchObject({
      closed: ['dew-1'],
      waits: {},
    });
    expect(reloaded(walk, lacking('gate-b12')).status).toMatchObject({
      notices: [{ kind: 'new-venue', lostTarget: true }],
      trip: { target: { partition: 'satellite-b' } },
    });
  });

  it('an origin that has moved takes the walker along', () => {
    const { walk, later, goTo } = tapped({});
    goTo(/^Queue/);
    const { timeLeft, position } = later(100);
    const { origin, partitions, doors } = demo.venue;
    const [lon, lat] = toLonLat(origin, [-50, 0]);
    const shifted = {
      ...demo.venue,
      origin: { lon, lat },
      partitions: partitions.map((one) => ({
        ...one,
        polygon: one.polygon?.map((ring) => ring.map(([x, y]) => [x + 50, y])),
      })),
      doors: doors.map((door) => ({ ...door, x: door.x + 50 })),
    };
    expect(reloaded(walk, createPlanner(shifted)).status).toMatchObject({
      timeLeft: expect.closeTo(timeLeft, 1),
      position: { x: expect.closeTo(position.x + 50) },
    });
  });

  it('with no way on, it is refused', () => {
    expect(() => reloaded(tapped({}).walk, lacking('security'))).toThrow(
      expect.objectContaining({ code: 'venue-changed' }),
    );
  });
});

it.each([
  [() => null, 'invalid-session'],
  [(saved) => ({ ...saved, version: 3 }), 'unsupported-version'],
  [(saved) => ({ ...saved, legs: [] }), 'invalid-session'],
  [(saved) => ({ ...saved, snapshots: [{ ...saved.snapshots[0], progress: 5 }] }), 'invalid-session'],
  [(saved) => ({ ...saved, snapshots: [{ ...saved.snapshots[0], state: {} }] }), 'invalid-session'],
  [() => ({ steppedAt: 5, query: demoQuery }), 'invalid-session'],
])('damaged walk %# is refused', (damage, code) => {
  const open = () => resumeWalk(demo, damage(json(tapped({}).walk.save())));
  expect(open).toThrow(TikrqError);
  expect(open).toThrow(expect.objectContaining({ code }));
});

// Written by the page of the first release, at each step of each trip, with what it showed then. Never edit it.
const FIRST_RELEASE = JSON.parse(readFileSync(new URL('fixtures/walks-v1.json', import.meta.url), 'utf8'));

describe.each(FIRST_RELEASE)('a walk of version 1, $name,', ({ walk, steps }) => {
  it('opens at each of its steps, with its errands, its deadline and its time left', () => {
    for (const { shown, ...at } of steps) {
      const { instruction, timeLeft, deadline, errands, skipped, canUndo } = resumeWalk(demo, {
        ...walk,
        ...at,
      }).status;
      expect(instruction).toMatchObject({ kind: shown.kind, level: shown.level });
      expect([instruction.point, ...instruction.line]).toContainEqual(shown.point);
      if (String(instruction.point) === String(shown.point))
        expect(timeLeft).toBeCloseTo((shown.finishAt - at.steppedAt) / 1000);
      expect(deadline).toBe(walk.deadline && (walk.deadline - walk.startedAt) / 1000);
      expect(errands.filter(({ state }) => state === 'planned')).toHaveLength(at.rest.keywords.length);
      expect([skipped, canUndo]).toEqual([walk.skipped, at.step > 1]);
    }
  });

  it('opens in a venue that has changed', () => {
    const planner = lacking('volt-wire-1');
    for (const { step, steppedAt, rest } of steps) {
      const { errands, notices } = resumeWalk(planner, { ...walk, step, steppedAt, rest }).status;
      expect(errands.filter(({ state }) => state === 'planned')).toHaveLength(rest.keywords.length);
      expect(notices[0].kind).toBe('new-venue');
    }
  });
});
