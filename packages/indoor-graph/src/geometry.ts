export type Point = [x: number, y: number];
export type Ring = Point[];
/** The outline, then the holes. */
export type Polygon = Ring[];

/** Metres within which a point counts as on a wall: far below any map's precision, far above rounding error. */
export const TOUCH = 1e-6;

export function straight(a: Point, b: Point): number {
  const dx = a[0] - b[0];
  const dy = a[1] - b[1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** Which side of the direction (dx, dy) the offset (x, y) is on: 1 left, -1 right, 0 in line. */
export function sideOf(dx: number, dy: number, x: number, y: number): number {
  const cross = dx * y - dy * x;
  if (cross * cross <= TOUCH * TOUCH * (dx * dx + dy * dy)) return 0;
  return cross > 0 ? 1 : -1;
}

/** Which side of the line a→b the point is on. */
export function side(a: Point, b: Point, p: Point): number {
  return sideOf(b[0] - a[0], b[1] - a[1], p[0] - a[0], p[1] - a[1]);
}

/** Whether a wall a→b→c turns straight back at b, as at the tip of a wall with no thickness. */
export function doublesBack(a: Point, b: Point, c: Point): boolean {
  return side(a, b, c) === 0 && along(a, b, c) < 1;
}

/** Whether a→b and c→d pass through each other; touching is not crossing. */
function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** How far along a→b the point projects, as a fraction. */
function along(a: Point, b: Point, p: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
}

export function pointAt(a: Point, b: Point, fraction: number): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

export function nearestOnSegment(a: Point, b: Point, p: Point): Point {
  return pointAt(a, b, Math.max(0, Math.min(1, along(a, b, p))));
}

export function touches(a: Point, b: Point, p: Point): boolean {
  return straight(nearestOnSegment(a, b, p), p) <= TOUCH;
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    const o = ring[0];
    twice += (ring[i - 1][0] - o[0]) * (ring[i][1] - o[1]) - (ring[i][0] - o[0]) * (ring[i - 1][1] - o[1]);
  }
  return twice / 2;
}

export function polygonArea(polygon: Polygon): number {
  return polygon.reduce((sum, ring, i) => sum + (i ? -1 : 1) * Math.abs(signedArea(ring)), 0);
}

/** The ring without repeated corners, the closing one included. */
export function openRing(ring: Ring): Ring {
  return ring.filter((corner, i) => straight(corner, ring[(i + 1) % ring.length]) > TOUCH);
}

/** The nearest point of the outline or of a hole. */
export function nearestOnWalls(polygon: Polygon, p: Point): Point {
  let nearest = polygon[0][0];
  let least = Infinity;
  for (const ring of polygon) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const foot = nearestOnSegment(ring[j], ring[i], p);
      const gap = straight(foot, p);
      if (gap < least) [nearest, least] = [foot, gap];
    }
  }
  return nearest;
}

/** 1 if the point is within the ring, 0 on it, -1 outside. */
function within(ring: Ring, p: Point): number {
  const x = p[0];
  const y = p[1];
  let place = -1;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[j];
    const b = ring[i];
    if ((a[1] > y + TOUCH && b[1] > y + TOUCH) || (a[1] < y - TOUCH && b[1] < y - TOUCH)) continue;
    if (side(a, b, p) === 0 && touches(a, b, p)) return 0;
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) place = -place;
  }
  return place;
}

/** Whether the point is in the polygon. The walls count as inside, but for those buried in a hole. */
export function containsPoint(polygon: Polygon, p: Point): boolean {
  return (
    polygon.length > 0 && polygon.every((ring, r) => (r === 0 ? within(ring, p) >= 0 : within(ring, p) <= 0))
  );
}

/** Where a ring passes through itself, if it does. */
export function selfCrossing(ring: Ring): Point | undefined {
  const walls = ring.map((a, i) => {
    const b = ring[(i + 1) % ring.length];
    return a[0] <= b[0] ? [a, b] : [b, a];
  });
  walls.sort((p, q) => p[0][0] - q[0][0]);
  for (let i = 0; i < walls.length; i++) {
    for (let j = i + 1; j < walls.length && walls[j][0][0] < walls[i][1][0]; j++) {
      if (crosses(walls[i][0], walls[i][1], walls[j][0], walls[j][1])) return walls[j][0];
    }
  }
  return undefined;
}

/** Whether an open ring turns one way only, and goes round once. */
export function isConvex(ring: Ring): boolean {
  let turn = 0;
  let reversals = 0;
  let heading = 0;
  for (let i = 0; i < ring.length; i++) {
    const b = ring[(i + 1) % ring.length];
    const c = ring[(i + 2) % ring.length];
    const here = side(ring[i], b, c);
    if (here * turn < 0 || doublesBack(ring[i], b, c)) return false;
    turn = here || turn;
    const east = Math.abs(b[0] - ring[i][0]) > TOUCH ? Math.sign(b[0] - ring[i][0]) : 0;
    if (east * heading < 0) reversals++;
    heading = east || heading;
  }
  return reversals <= 2;
}
