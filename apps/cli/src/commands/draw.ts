import { routeToGeoJson, routeToSvg, type RouteOptions } from '@tikrq/directions';
import type { Answer, Venue } from '@tikrq/planner';
import { jsonLine, printLines } from '../io/output.js';

export function draw(venue: Venue, answer: Answer, chosen: RouteOptions, format: 'geojson' | 'svg'): void {
  if (!answer.proven) printLines(['Not proven best: the search was cut short.'], process.stderr);
  process.stdout.write(
    format === 'svg' ? routeToSvg(venue, answer, chosen) : jsonLine(routeToGeoJson(venue, answer, chosen)),
  );
}
