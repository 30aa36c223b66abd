import { straight, type Point } from '@tikrq/indoor-graph';
import type { Action } from '../instruction.js';
import type { Language } from '../languages/language.js';
import { group, pathData, tag } from './markup.js';
import { drawText, shorten, textWidth } from './text.js';
import { COLOURS, glyph } from './theme.js';
import { boxAround, toPixels, type Canvas } from './view.js';

const RADIUS = 12;
const LABEL_SIZE = 12;
const LABEL_HEIGHT = 22;
const LABEL_COLOURS = new Map([
  ['board', [COLOURS.highlight, COLOURS.ink]],
  ['alight', ['#fff1c2', COLOURS.ink]],
  ['wait', ['#fff1c2', COLOURS.ink]],
]);

/** The words on a map. */
type Words = Language['labels'] & { level: (id: string) => string };

interface Marker {
  kind: string;
  point: Point;
  fill: string;
  face: string;
  label?: string;
  /** An arrow before the label. */
  arrow?: 'up' | 'down' | 'level';
}

function markersOf(action: Action, level: string, words: Words): Marker[] {
  const { kind, point } = action;
  const markers: Marker[] = [];
  if (action.kind === 'ride') {
    const face = glyph(action.transport ?? 'level', COLOURS.route);
    const leaves = action.toLevel !== action.level && { label: action.toLevelName, arrow: action.direction };
    if (action.level === level) markers.push({ kind: 'board', point, fill: '#fff', face, ...leaves });
    const label = leaves ? words.from(words.level(action.level)) : undefined;
    if (action.toLevel === level)
      markers.push({ kind: 'alight', point: action.toPoint, fill: '#fff', face, label });
  } else if (action.level !== level) return [];
  else if (action.kind === 'stop') {
    const face = drawText([0, 0], [String(action.number)], { size: 13, fill: '#fff', weight: 700 });
    markers.push({ kind, point, fill: COLOURS.route, face, label: action.again ? undefined : action.name });
  } else if (action.kind === 'start') {
    const face = tag('circle', { r: 4, fill: '#fff' });
    markers.push({ kind, point, fill: COLOURS.start, face, label: action.name });
  } else if (action.kind === 'wait') {
    const label = words[action.reason === 'queue' ? 'queue' : 'wait'](
      Math.max(1, Math.round(action.time / 60)),
    );
    markers.push({ kind, point, fill: '#fff', face: glyph('hourglass', COLOURS.route), label });
  } else if (action.kind === 'arrive') {
    markers.push({ kind, point, fill: COLOURS.ink, face: glyph('flag', '#fff'), label: action.name });
  }
  return markers;
}

/** The nearest spot to a marker's own that no other marker covers. */
function clearSpot(own: Point, others: readonly Point[]): Point {
  for (let n = 0; n < 48; n++) {
    const reach = Math.ceil(n / 8) * 1.3 * RADIUS;
    const at: Point = [
      own[0] + reach * Math.cos((n * Math.PI) / 4),
      own[1] + reach * Math.sin((n * Math.PI) / 4),
    ];
    if (others.every((other) => straight(at, other) >= 1.9 * RADIUS)) return at;
  }
  return own;
}

function label(canvas: Canvas, { kind, label: words, arrow }: Marker, at: Point): string {
  if (!words) return '';
  const text = shorten(words, 18);
  const indent = arrow ? 14 : 0;
  const width = textWidth(text) * LABEL_SIZE + indent + 14;
  const centre = canvas.claimBeside(at, RADIUS + 3, width, LABEL_HEIGHT);
  if (!centre) return '';
  const [fill, ink] = LABEL_COLOURS.get(kind) ?? [COLOURS.ink, '#fff'];
  return group(
    centre,
    tag('rect', { x: -width / 2, y: -LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT, rx: 6, fill }) +
      (arrow ? group([11 - width / 2, 0], glyph(arrow, ink)) : '') +
      drawText([indent / 2, 0], [text], { size: LABEL_SIZE, fill: ink, weight: 600 }),
  );
}

const PRECEDENCE = ['start', 'arrive', 'stop', 'wait', 'board', 'alight'];

/** The route's ends, numbered stops, waits and rides, each with its label. */
export function markerLayer(canvas: Canvas, actions: readonly Action[], words: Words): string {
  const spots: { at: Point; face: string }[] = [];
  const placed = actions
    .flatMap((action) => markersOf(action, canvas.view.level, words))
    .sort((a, b) => PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind))
    .map((marker) => {
      const own = toPixels(canvas.view, marker.point);
      // Down a staircase and back up it: one sign with two labels.
      const twin = spots.find(({ at, face }) => face === marker.face && straight(at, own) < RADIUS / 2);
      const at =
        twin?.at ??
        clearSpot(
          own,
          spots.map((spot) => spot.at),
        );
      spots.push({ at, face: marker.face });
      canvas.take(boxAround(at, 2 * RADIUS + 2));
      return { marker, own, at };
    })
    .filter(({ at }) => canvas.shows(boxAround(at, 2 * RADIUS)));
  const leaders = placed.map(({ own, at }) => pathData([own, at])).join('');
  const discs = placed.map(({ marker: { kind, fill, face }, at }) => {
    const stroke = fill === '#fff' ? COLOURS.route : '#fff';
    return group(at, tag('circle', { r: RADIUS, fill, stroke, 'stroke-width': 2 }) + face, {
      'data-kind': kind,
    });
  });
  const labels = placed.map(({ marker, at }) => label(canvas, marker, at));
  return (
    tag('path', { d: leaders, stroke: COLOURS.route, 'stroke-width': 2 }) + [...discs, ...labels].join('')
  );
}
