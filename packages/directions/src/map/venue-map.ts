import { containsPoint, type Venue } from '@tikrq/indoor-graph';
import type { Instruction, LanguageOptions } from '../instruction.js';
import { chooseLanguage } from '../languages/choose.js';
import { nameOf, Site } from '../site.js';
import { Categories } from './categories.js';
import { floorLayer, landingLayer } from './floor-layer.js';
import { floorPlan, type FloorPlan } from './floor-plan.js';
import { markerLayer } from './marker-layer.js';
import { tag } from './markup.js';
import { routeLayer } from './route-layer.js';
import { scaleBar } from './scale-bar.js';
import { signLayer } from './sign-layer.js';
import { COLOURS, SVG_ROOT } from './theme.js';
import { Canvas, type Bounds, type MapView } from './view.js';

/** What a map shows over the floor. */
export interface MapOverlay {
  /** A route, from `directions`. */
  instructions?: readonly Instruction[];
  /** One of them, to be picked out. */
  highlight?: Instruction;
  /** Boxes of pixels that labels keep clear of, such as those under buttons. */
  reserved?: readonly Bounds[];
}

/** A venue drawn one level at a time, at any scale. Labels are placed anew for each view. */
export interface VenueMap {
  /** One `<svg>` element. */
  draw(view: MapView, overlay?: MapOverlay): string;
  /** The level's extent in metres: west, south, east, north. */
  bounds(level: string): Bounds;
  /** What directions call the level. */
  levelName(level: string): string;
  /** The colours of the categories on these levels. */
  legend(levels: readonly string[]): { name: string; colour: string }[];
}

/** The partitions whose names the route's markers show. */
function namedByRoute({ signs }: FloorPlan, instructions: readonly Instruction[]): Set<string> {
  const named = new Set<string>();
  for (const step of instructions) {
    if (step.kind === 'stop') named.add(step.partition);
    if (step.kind !== 'start' && step.kind !== 'arrive') continue;
    for (const { partition, point } of signs) {
      if (nameOf(partition) !== step.name || partition.level !== step.level) continue;
      if (containsPoint(partition.polygon ?? [[point]], step.point)) named.add(partition.id);
    }
  }
  return named;
}

export function createVenueMap(venue: Venue, { language }: LanguageOptions = {}): VenueMap {
  const { phrases, labels: words } = chooseLanguage(language);
  const site = Site.of(venue);
  const categories = new Categories(venue);
  const plans = new Map<string, FloorPlan>();
  const planOf = (level: string): FloorPlan => {
    const plan = plans.get(level) ?? floorPlan(site, site.level(level).id, categories);
    plans.set(level, plan);
    return plan;
  };
  const levelName = (level: string): string => phrases.level(site.level(level));
  return {
    bounds: (level) => [...planOf(level).bounds],
    levelName,
    legend: (levels) => categories.legend(venue.partitions.filter(({ level }) => levels.includes(level))),
    draw(view, { instructions = [], highlight, reserved = [] } = {}) {
      const { width, height, level } = view;
      const plan = planOf(level);
      const canvas = new Canvas(view);
      for (const box of reserved) canvas.take(box);
      // What matters most claims its room first, and is painted last.
      const floor = floorLayer(canvas, plan);
      const route = routeLayer(canvas, instructions, highlight);
      const labels = [
        scaleBar(canvas),
        markerLayer(canvas, instructions, { ...words, level: levelName }),
        landingLayer(canvas, plan),
        signLayer(canvas, plan, namedByRoute(plan, instructions)),
      ].reverse();
      const ground = tag('rect', { width, height, fill: COLOURS.ground });
      const layers = [ground, floor, route, ...labels];
      return tag('svg', { ...SVG_ROOT, width, height, 'data-level': level }, layers.join(''));
    },
  };
}
