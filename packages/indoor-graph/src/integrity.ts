import { TikrqError, type ErrorCode } from './errors.js';
import {
  containsPoint,
  isConvex,
  openRing,
  polygonArea,
  selfCrossing,
  signedArea,
  TOUCH,
  type Ring,
} from './geometry.js';
import { VENUE_LIMITS as LIMITS } from './limits.js';
import type { Venue } from './schema.js';
import { didYouMean, quote } from './wording.js';

function fail(field: string, problem: string, fix: string, code: ErrorCode = 'invalid-venue'): never {
  throw new TikrqError(code, problem, fix, { field });
}

function checkUnique(lists: Record<string, readonly { id: string }[]>): void {
  const seen = new Map<string, string>();
  for (const [list, items] of Object.entries(lists)) {
    items.forEach(({ id }, i) => {
      const first = seen.get(id);
      if (first)
        fail(`${list}[${i}].id`, `The id ${quote(id)} is already used in ${first}.`, 'Give each its own id.');
      seen.set(id, list);
    });
  }
}

function checkLevels(venue: Venue): void {
  const levels = new Set(venue.levels.map((level) => level.id));
  for (const list of ['partitions', 'doors'] as const) {
    venue[list].forEach(({ level }, i) => {
      if (levels.has(level)) return;
      fail(
        `${list}[${i}].level`,
        `There is no level ${quote(level)}.`,
        didYouMean(level, levels) ?? 'Add it to "levels".',
      );
    });
  }
}

function checkDoors({ partitions, transports = [], doors }: Venue): void {
  const counts = new Map([...partitions, ...transports].map(({ id }) => [id, 0]));
  doors.forEach(({ connects }, i) => {
    if (connects[0] === connects[1]) {
      fail(`doors[${i}].connects`, `The door joins ${quote(connects[0])} to itself.`, 'Name its two sides.');
    }
    connects.forEach((id, end) => {
      const count = counts.get(id);
      if (count === undefined) {
        const fix = didYouMean(id, counts.keys()) ?? 'Add it, or remove the door.';
        fail(`doors[${i}].connects[${end}]`, `There is no partition or transport ${quote(id)}.`, fix);
      }
      if (count === LIMITS.doorsPerPartition) {
        const problem = `${quote(id)} has too many doors: the limit is ${count}.`;
        fail(`doors[${i}].connects[${end}]`, problem, 'Split it into smaller partitions.', 'limit-exceeded');
      }
      counts.set(id, count + 1);
    });
  });
  const left: Record<'doorPairs' | 'hallDoorPairs', number> = { ...LIMITS };
  [...counts].forEach(([id, count], i) => {
    const limit = i < partitions.length && count > LIMITS.listedDoors ? 'hallDoorPairs' : 'doorPairs';
    if ((left[limit] -= count * (count - 1)) >= 0) return;
    const problem = `${quote(id)} has too many doors: the limit is ${LIMITS[limit]} pairs of doors a venue.`;
    fail('doors', problem, 'Split it into smaller partitions.', 'limit-exceeded');
  });
}

function checkRing(ring: Ring, id: string, field: string): void {
  const crossing = selfCrossing(ring);
  if (crossing) {
    const problem = `A ring of ${quote(id)} crosses itself near [${crossing.join(', ')}].`;
    fail(field, problem, 'List its corners in order round the wall.');
  }
  if (Math.abs(signedArea(ring)) <= TOUCH) {
    const fix = 'Give three or more corners that are not in line, or leave out "polygon" for a point.';
    fail(field, `A ring of ${quote(id)} encloses no area.`, fix);
  }
}

function checkPolygons({ partitions }: Venue): void {
  let pairs = 0;
  partitions.forEach(({ id, polygon }, i) => {
    if (!polygon) return;
    const rings = polygon.map(openRing);
    const [outline, ...holes] = rings;
    const convex = rings.length === 1 && isConvex(outline) && Math.abs(signedArea(outline)) > TOUCH;
    if (convex && outline.length <= LIMITS.cornersPerPolygon) return;
    const field = `partitions[${i}].polygon`;
    const corners = rings.reduce((sum, ring) => sum + ring.length, 0);
    pairs += corners ** 2;
    if (corners > LIMITS.cornersPerPolygon || pairs > LIMITS.cornerPairs) {
      const problem = `${quote(id)} has ${corners} corners: the limits are ${LIMITS.cornersPerPolygon} a polygon and ${LIMITS.cornerPairs} pairs of corners a venue.`;
      fail(field, problem, 'Simplify or split it.', 'limit-exceeded');
    }
    rings.forEach((ring, r) => checkRing(ring, id, `${field}[${r}]`));
    if (polygonArea(rings) <= 0)
      fail(field, `${quote(id)} has no floor.`, 'Give the outline first, then the holes.');
    const stray = holes.findIndex((hole) => !hole.some((corner) => containsPoint([outline], corner)));
    if (stray >= 0) {
      fail(
        `${field}[${stray + 1}]`,
        `A hole of ${quote(id)} lies outside its outline.`,
        'Make it a partition of its own.',
      );
    }
  });
}

function checkCategories({ categories = [] }: Venue): void {
  const parents = new Map(categories.map(({ name, parent }) => [name, parent]));
  categories.forEach(({ name, parent }, i) => {
    for (let depth = 0; parent !== undefined; parent = parents.get(parent)) {
      if (++depth <= LIMITS.nesting) continue;
      const problem = `The parents of ${quote(name)} form a loop, or a chain of more than ${LIMITS.nesting}.`;
      fail(`categories[${i}].parent`, problem, 'Remove one of the parents.');
    }
  });
}

function checkCalendar({ timeZone, holidays = [] }: Venue): void {
  holidays.forEach((date, i) => {
    // Engines roll 30 February over into March.
    if (new Date(date).getUTCDate() === +date.slice(8)) return;
    fail(`holidays[${i}]`, `There is no day ${quote(date)}.`, 'Write dates as 2026-12-25.');
  });
  try {
    if (timeZone !== undefined) Intl.DateTimeFormat('en', { timeZone });
  } catch {
    fail(
      'timeZone',
      `There is no time zone ${quote(String(timeZone))}.`,
      'Use an IANA name, such as Europe/Paris.',
    );
  }
}

/** What a schema cannot say: ids are unique, references resolve, outlines enclose a floor. */
export function checkIntegrity(venue: Venue): void {
  const { levels, partitions, doors, transports = [] } = venue;
  checkUnique({ levels });
  checkUnique({ partitions, transports, doors });
  checkLevels(venue);
  checkDoors(venue);
  checkPolygons(venue);
  checkCategories(venue);
  checkCalendar(venue);
}
