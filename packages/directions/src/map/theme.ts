import type { TransportKind } from '@tikrq/indoor-graph';
import { tag } from './markup.js';

export const SVG_ROOT = {
  xmlns: 'http://www.w3.org/2000/svg',
  'font-family': "'Inter Variable', Inter, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif",
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

export const COLOURS = {
  ground: '#e6ebf1',
  outline: '#aeb8c6',
  hallway: '#ffffff',
  seam: '#f1f3f7',
  room: '#f4f1ea',
  wall: '#b9c2cf',
  ink: '#14213a',
  faint: '#5b677c',
  route: '#1558e0',
  highlight: '#ffc82e',
  start: '#0b8457',
};

/** A category's floor colour, and a darker one for its labels and kiosks. */
export interface Paint {
  fill: string;
  ink: string;
}

export const PALETTE: readonly Paint[] = [
  { fill: '#ffe0bd', ink: '#7d4405' },
  { fill: '#e3dafb', ink: '#4d3596' },
  { fill: '#cfe5fb', ink: '#174e82' },
  { fill: '#d0eed9', ink: '#1b5e34' },
  { fill: '#fbd7e4', ink: '#8c2349' },
  { fill: '#f9efb4', ink: '#635404' },
  { fill: '#c6edee', ink: '#0d5a5e' },
  { fill: '#f9d0c7', ink: '#8d2c18' },
  { fill: '#e1ebbe', ink: '#48590f' },
  { fill: '#f0d5f4', ink: '#71287c' },
  { fill: '#c2cbe6', ink: '#2e3d8c' },
];
/** For the categories that the palette has no colour left for. */
export const OTHER: Paint = { fill: '#ebe2d6', ink: '#5b4a35' };
export const PLAIN: Paint = { fill: COLOURS.room, ink: '#414d61' };

/** Strokes in a box from -6 to 6. */
const GLYPHS: Record<TransportKind | 'flag' | 'hourglass' | 'up' | 'down' | 'level', string> = {
  elevator: 'M-3.2-1.6 0-5 3.2-1.6M-3.2 1.6 0 5 3.2 1.6',
  stairs: 'M-5.2 4.6h3.4v-3.1h3.4v-3.1h3.4v-3.1',
  escalator: 'M-5.5 4.5h2.7l6-7h2.3M-1.8-1.2v-1.1M-1.8-5v.1',
  ramp: 'M-5.5 3.5h11v-6.5z',
  'moving-walkway': 'M-5.5 4h11M-4-1.5h8M1.5-4 4-1.5 1.5 1',
  'people-mover': 'M-2.5-5h5q1.5 0 1.5 1.5v6h-8v-6q0-1.5 1.5-1.5M-4-1h8M-2 2.5-3.5 5.5M2 2.5 3.5 5.5',
  flag: 'M-3.5 5.5v-10.5h8l-2 2.8 2 2.8h-8',
  hourglass: 'M-3.5-5h7l-7 10h7z',
  up: 'M0 4.5v-9M-3.5-1 0-4.5 3.5-1',
  down: 'M0-4.5v9M-3.5 1 0 4.5 3.5 1',
  level: 'M-4.5 0h9M1-3.5 4.5 0 1 3.5',
};

export function glyph(name: keyof typeof GLYPHS, stroke: string): string {
  return tag('path', { d: GLYPHS[name], fill: 'none', stroke, 'stroke-width': 1.6 });
}
