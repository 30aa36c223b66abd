import { IndoorGraph, type Venue } from '@tikrq/indoor-graph';
import { findCirculation } from './circulation.js';
import { findMisplacedDoors } from './doors.js';
import { Places, type Finding } from './finding.js';
import { findMissingHolidays, findUnreadableHours } from './hours.js';
import { Links } from './links.js';
import { findOneWay } from './one-way.js';
import { findDeadEnds } from './transports.js';
import { findUnreachable } from './unreachable.js';

export type { Finding };

/** What is wrong with a venue from `readVenue`, `parseVenue` or an import: faults first, then warnings. */
export function checkVenue(venue: Venue): Finding[] {
  const graph = new IndoorGraph(venue);
  const links = new Links(graph);
  const places = new Places(graph);
  const circulation = findCirculation(graph, links);
  const findings = [
    ...findUnreachable(graph, links, places, circulation),
    ...(circulation ? findOneWay(graph, links, places, circulation) : []),
    ...findMisplacedDoors(graph, links, places),
    ...findDeadEnds(graph, places),
    ...findUnreadableHours(graph, places),
    ...findMissingHolidays(graph, places),
  ];
  return ['fault', 'warning'].flatMap((kind) => findings.filter(({ severity }) => severity === kind));
}
