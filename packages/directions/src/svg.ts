import { polygonArea, type Trip, type Venue } from '@tikrq/indoor-graph';
import { directions } from './directions.js';
import type { Instruction, LanguageOptions, RouteOptions } from './instruction.js';
import { chooseLanguage } from './languages/choose.js';
import { Sheet } from './map/sheet.js';
import { createVenueMap, type VenueMap } from './map/venue-map.js';
import { boundsOf, type Bounds, type MapView } from './map/view.js';
import { tracks } from './tracks.js';

/** Pixels. */
const PADDING = 48;
const LEAST_WIDTH = 760;
const LONGEST_SIDE = 2000;
/** The side of a middling shop, in pixels, at which most names fit. */
const SHOP_SIDE = 68;
/** Metres shown round a route. */
const SURROUNDINGS = 70;

function readableScale({ partitions }: Venue, panels: readonly Bounds[]): number {
  const areas = partitions
    .flatMap(({ name, kind, polygon }) => (name && polygon && kind === 'room' ? [polygonArea(polygon)] : []))
    .sort((a, b) => a - b);
  const side = Math.max(1, ...panels.flatMap(([west, south, east, north]) => [east - west, north - south]));
  const forNames = SHOP_SIDE / Math.sqrt(areas[areas.length >> 1] ?? Infinity);
  return Math.min(LONGEST_SIDE / side, Math.max(forNames, (LEAST_WIDTH - 2 * PADDING) / side));
}

/** The route and its surroundings; with no route on it, the whole level. */
function panelBounds(map: VenueMap, level: string, instructions: readonly Instruction[]): Bounds {
  const whole = map.bounds(level);
  const points = instructions.flatMap((step) => (step.level === level ? [step.point, ...step.line] : []));
  if (!points.length) return whole;
  const route = boundsOf(points);
  return route.map((edge, side) => {
    const outwards = side < 2 ? -1 : 1;
    const beyond = Math.max(0, outwards * (whole[side] - edge));
    // A sliver is not worth cutting off.
    return edge + outwards * (beyond < 1.5 * SURROUNDINGS ? beyond : SURROUNDINGS);
  }) as Bounds;
}

function drawLevels(
  venue: Venue,
  levels: readonly string[],
  instructions: readonly Instruction[],
  { language }: LanguageOptions,
): string {
  const map = createVenueMap(venue, { language });
  const panels = levels.map((level) => panelBounds(map, level, instructions));
  const scale = readableScale(venue, panels);
  const widest = Math.max(0, ...panels.map(([west, , east]) => east - west));
  const width = Math.ceil(Math.max(LEAST_WIDTH, widest * scale + 2 * PADDING));
  const sheet = new Sheet(width);
  sheet.heading(venue.name, 22);
  sheet.flow(
    instructions.flatMap((step) =>
      step.kind === 'stop' ? [{ name: `${step.number}. ${step.name} (${step.keywords.join(', ')})` }] : [],
    ),
  );
  const [start] = instructions;
  if (start?.kind === 'start' && start.skipped)
    sheet.paragraph(chooseLanguage(language).labels.skipped(start.skipped));
  levels.forEach((level, i) => {
    const [west, south, east, north] = panels[i];
    const height = Math.ceil((north - south) * scale + 2 * PADDING);
    const left = (width - (west + east) * scale) / 2;
    const view: MapView = { level, width, height, scale, left, top: PADDING + north * scale };
    sheet.heading(map.levelName(level), 16);
    sheet.block(map.draw(view, { instructions }), height);
  });
  sheet.flow(map.legend(levels));
  sheet.paragraph(venue.attribution ?? '');
  return sheet.toSvg(venue.name, instructions.map(({ text }) => text).join('\n'));
}

/** The levels that a route uses, in the order that it reaches them. With no route, the levels of the trip's ends. */
export function routeToSvg(venue: Venue, trip: Trip, { route = 0, language }: RouteOptions = {}): string {
  const instructions = directions(venue, trip, { route, language });
  const ends = [trip.source.level, (trip.routes[route]?.target ?? trip.target ?? trip.source).level];
  return drawLevels(venue, [...new Set([...tracks(instructions).keys(), ...ends])], instructions, {
    language,
  });
}

/** The levels with these ids; by default all, the highest first. */
export function venueToSvg(
  venue: Venue,
  { levels, language }: { levels?: readonly string[] } & LanguageOptions = {},
): string {
  const all = [...venue.levels].sort((a, b) => b.ordinal - a.ordinal).map(({ id }) => id);
  return drawLevels(venue, levels ?? all, [], { language });
}
