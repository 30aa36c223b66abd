import { quote, type IndoorGraph, type Partition } from '@tikrq/indoor-graph';
import { isShop } from '../shops/shop.js';
import type { Circulation } from './circulation.js';
import { count, type Finding, type Places } from './finding.js';
import type { Links } from './links.js';

/** For each space that doors join to the reached ones, but that cannot be reached: what is in the way. */
function barriers(
  graph: IndoorGraph,
  links: Links,
  places: Places,
  reached: Set<number>,
): Map<number, string> {
  const causes = new Map<number, string>([...reached].map((space) => [space, '']));
  // A map that is added to while it is read serves as the queue. Closed rooms are tried before wrong-way doors.
  for (const [from, cause] of causes) {
    for (const { space } of links.forwards[from]) {
      if (causes.has(space)) continue;
      const fix = 'Let that be walked through, or add a door that avoids it.';
      causes.set(
        space,
        cause || `the way to it is through ${places.label(from)}, which has "through": false. ${fix}`,
      );
    }
  }
  for (const [from, cause] of causes) {
    for (const { space, door } of links.either[from]) {
      if (causes.has(space)) continue;
      const { id, oneWay } = graph.venue.doors[door];
      const against = oneWay && links.sides[door][0] === space;
      const fix = 'Turn that door round, make it two-way, or add a way in.';
      causes.set(space, against ? `the way to it is against the one-way door ${quote(id)}. ${fix}` : cause);
    }
  }
  return causes;
}

/** An import notes in `properties` why it gave a place no door. */
function whyNoDoor({ properties: { access, x } = {} }: Partition): string {
  if (typeof access === 'string') {
    return `the map has it closed to the public (access ${quote(access)}). If it is open, mend that and import again.`;
  }
  if (typeof x === 'number')
    return 'it has no door, as no floor is mapped near it on its level. Map one, or mend its level.';
  return 'it has no door. Add one where it meets a hallway.';
}

/** Shops that nobody can get to, each with its cause; and hallways and whole levels that are cut off. */
export function findUnreachable(
  graph: IndoorGraph,
  links: Links,
  places: Places,
  circulation?: Circulation,
): Finding[] {
  const { partitions, levels } = graph.venue;
  const reached = circulation?.reached ?? new Set<number>();
  const causes = barriers(graph, links, places, reached);
  const linkedLevels = new Set([...causes.keys()].map((space) => partitions[space]?.level));
  const findings: Finding[] = [];

  const usedLevels = new Set(partitions.map(({ level }) => level));
  for (const { id } of circulation ? levels : []) {
    if (linkedLevels.has(id) || !usedLevels.has(id)) continue;
    const message = `Nothing links level ${quote(id)} to the main area. Add its stairs or lift, with a door on each level.`;
    findings.push({ code: 'unlinked-level', severity: 'fault', message, level: id });
  }

  for (const island of links.groups([...graph.spaces.keys()].filter((space) => !causes.has(space)))) {
    const size = count(island.length, 'space');
    const own = island.filter((space) => !graph.transport(space));
    const linked = own.some((space) => linkedLevels.has(partitions[space].level));
    const fix = linked ? 'Add the door or corridor that joins them.' : 'Link its level to the others.';
    const cause = `it is on an island of ${size} that no door joins to the main area. ${fix}`;
    for (const space of own) causes.set(space, cause);
    const hallway = own.find((space) => partitions[space].kind === 'hallway');
    if (hallway === undefined || !linked || own.some((space) => isShop(partitions[space]))) continue;
    const message = `The hallway ${places.label(hallway)} is cut off: ${island.length > 1 ? cause : 'it has no door. Add one, or remove it.'}`;
    findings.push({ code: 'isolated-area', severity: 'warning', message, ...places.space(hallway) });
  }

  partitions.forEach((partition, space) => {
    if (!isShop(partition) || reached.has(space)) return;
    const cause = links.either[space].length ? causes.get(space) : whyNoDoor(partition);
    const message = `${places.label(space)} cannot be reached: ${cause}`;
    // What the map closes to the public is as the map wants it.
    const severity =
      typeof partition.properties?.access === 'string' && !links.either[space].length ? 'warning' : 'fault';
    findings.push({ code: 'unreachable-shop', severity, message, ...places.space(space) });
  });
  return findings;
}
