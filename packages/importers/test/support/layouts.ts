import { corridor, line, room } from './osm.js';

/** Whether a map has a way from one point to another: on foot, back again, and step-free. */
export function ways(map, from = [5, 5], to = [65, 5], more = {}) {
  return [map.time(from, to, more), map.time(to, from, more), map.time(from, to, { ...more, stepFree: true })]
    .map((time, i) => (time === undefined ? '' : ['there', 'back', 'rolling'][i]))
    .filter(Boolean)
    .join(' ');
}

export const OPEN = 'there back rolling';
export const ON_FOOT = 'there back';
export const FORWARD = 'there rolling';
export const BACKWARD = 'back';
export const SHUT = '';

const footway = (id, xy, tags = '') => line(id, xy, `highway=footway level=0 ${tags}`.trim());
const halls = () => [corridor(1, [0, 0, 20, 10]), corridor(2, [50, 0, 70, 10])];

/** Ways to draw a passage from (5, 5) to (65, 5) that has a node at (35, 5). Each takes its footway's tags. */
export const LAYOUTS = {
  'a footway between halls': (tags) => [...halls(), footway(3, [20, 5, 35, 5, 50, 5], tags)],
  'two footways that meet there': (tags) => [
    ...halls(),
    footway(3, [20, 5, 35, 5], tags),
    footway(4, [35, 5, 50, 5]),
  ],
  'a bend': (tags) => [...halls(), footway(3, [20, 5, 28, 12, 35, 5, 42, 12, 50, 5], tags)],
  'a junction': (tags) => [
    ...halls(),
    footway(3, [20, 5, 35, 5], tags),
    footway(4, [35, 5, 50, 5]),
    footway(5, [35, 5, 35, 20]),
  ],
  'a corridor': (tags) => [corridor(1, [0, 1, 70, 9]), footway(3, [10, 5, 35, 5, 60, 5], tags)],
  'the wall between two rooms': (tags) => [
    room(1, [0, 0, 35, 10], 'room=corridor'),
    room(2, [35, 0, 70, 10], 'room=corridor'),
    footway(3, [10, 5, 35, 5, 60, 5], tags),
  ],
  'a wall across a hall': (tags) => [
    corridor(1, [0, -20, 70, 30]),
    line(2, [35, -20, 35, 5, 35, 30], 'indoor=wall level=0'),
    footway(3, [10, 5, 35, 5, 60, 5], tags),
  ],
  'an open boundary': (tags) => [
    corridor(1, [0, 0, 35, 10]),
    corridor(2, [35, 0, 70, 10]),
    footway(3, [10, 5, 35, 5], tags),
    footway(4, [35, 5, 60, 5]),
  ],
};

export { footway };
