import { demoAirport } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { follow, resumeWalk } from '../src/index.js';

export const demo = createPlanner(demoAirport());
const NOON = '2026-12-21T12:00';
export const MINUTE = 60;

export const json = (value) => JSON.parse(JSON.stringify(value));
export const reloaded = (walk, planner = demo) => resumeWalk(planner, json(walk.save()));
export const stopsOf = ({ trip }) => trip.routes[0].stops.map(({ partition }) => partition);

/** A walk by taps from Check-in to Gate B12 at noon, with a clock of its own. */
export function tapped(query, planner = demo) {
  const walk = follow(
    planner,
    { source: 'check-in', target: 'gate-b12', departAt: NOON, keywords: [], ...query },
    { ask: true },
  );
  const later = (seconds, report = {}) => walk.update({ ...report, time: walk.save().time + seconds });
  /** Carries out the instructions, each in its own time, until one matches. */
  const goTo = (pattern) => {
    while (!pattern.test(walk.status.instruction.text)) {
      if (walk.status.state === 'arrived') throw new Error(`No instruction matches ${pattern}.`);
      later(walk.status.instruction.time, { next: true });
    }
    return walk.status;
  };
  return { walk, later, goTo };
}

/** A venue without one partition and its doors. */
export function without(venue, id) {
  return {
    ...venue,
    partitions: venue.partitions.filter((partition) => partition.id !== id),
    doors: venue.doors.filter(({ connects }) => !connects.includes(id)),
  };
}
