import type { Venue } from '@tikrq/indoor-graph';
import { groupBy } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { inRegion, middleOf } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { partsOf, type DraftPartition, type Space } from '../draft/spaces.js';
import { isSolid } from '../model/areas.js';
import type { FloorPlan, Path } from '../model/types.js';
import { STREETS } from '../prune/strays.js';

/** A footway is used if it runs over floor of the venue, whether its own strip or a hallway. */
function tracePaths(paths: Path[], partitions: DraftPartition[], { work, features }: ImportContext): void {
  const byLevel = groupBy(partitions, ({ area }) => area.level);
  for (const [level, own] of groupBy(paths, (path) => path.level)) {
    const polygons = (byLevel.get(level) ?? []).flatMap(({ polygon }) => (polygon ? [polygon] : []));
    const floor = new BoxIndex(work, polygons, ([outline]) => outline);
    for (const { id, line, restriction, isSteps } of own) {
      const isOnFloor = (): boolean =>
        [middleOf(line), ...line].some((at) => inRegion(work, floor.near([at]), at));
      if (restriction?.closed) features.leave(id, 'ways and places closed to the public');
      else if (!isSteps && isOnFloor()) features.use(id);
      else if (!isSteps) features.leave(id, STREETS);
    }
  }
}

/** Marks as used each feature that can be traced in the finished venue. */
export function traceFeatures(venue: Venue, draft: VenueDraft, plan: FloorPlan): void {
  const { features } = draft.context;
  const written = new Set([...venue.partitions, ...(venue.transports ?? [])].map(({ id }) => id));
  const isWritten = ({ id }: Space): boolean => written.has(id);
  const partitions = [...draft.partitions].filter(isWritten);
  for (const space of [...partitions, ...[...draft.transports].filter(isWritten)])
    for (const { id } of partsOf(space)) features.use(id);
  for (const { id, from, to } of draft.doors) if (isWritten(from) && isWritten(to)) features.use(id);
  tracePaths(plan.paths, partitions, draft.context);
  const { security, fares } = plan;
  const shaping = [
    plan.areas.filter(isSolid),
    plan.outlines,
    plan.walls,
    plan.tracks,
    ...(security ? [security.before, security.after, security.screening, security.checkpoints] : []),
    ...(fares ? [fares.paid, fares.gates] : []),
  ];
  for (const { id } of shaping.flat()) features.useUnlessLeft(id);
}
