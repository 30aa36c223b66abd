import { straight } from '@tikrq/indoor-graph';
import { groupBy, maxBy, runsOf } from '../../collections.js';
import { advance, last, rightOf, spanOf } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import { isPartition, type Piece } from '../draft/spaces.js';
import type { EdgeSample, Storey } from '../draft/storey.js';
import { isSolid } from '../model/areas.js';
import { doorRow } from './rows.js';

/** Metres. Outlines further apart than this have a wall or a drop between them. */
const TOUCHING = 0.15;
const NARROWEST = 0.5;

/** A stretch along which two pieces touch. */
export interface Contact {
  from: Piece;
  to: Piece;
  run: EdgeSample[];
}

/** The runs of an outline that face one piece. A run may pass the point where its ring starts. */
export function frontsOf(
  rings: EdgeSample[][],
  facing: (edge: EdgeSample) => Piece | undefined,
): EdgeSample[][] {
  return rings.flatMap((ring) => {
    const start = Math.max(
      0,
      ring.findIndex((edge) => facing(edge) !== facing(last(ring))),
    );
    return runsOf([...ring.slice(start), ...ring.slice(0, start)], facing).filter(
      (run) => spanOf(run) >= NARROWEST,
    );
  });
}

function joinAlong(draft: VenueDraft, { from, to, run }: Contact): void {
  for (const { at, heading, gap } of doorRow(run, from.area, to.area)) {
    const [id, level] = [`${from.id}:open`, from.area.level];
    draft.addDoor({
      id,
      level,
      at: advance(at, rightOf(heading), gap / 2),
      from,
      to,
      inferred: 'open boundary',
    });
  }
}

/** Whether a mapped door lies on the contact, which shows that the rest of it is a wall. */
function hasDoor(draft: VenueDraft, { from, to, run }: Contact, doorless: Set<string>): boolean {
  return [
    ...draft.doorsBetween(from, to).filter(({ id, inferred }) => !inferred && !doorless.has(id)),
    ...draft.locked.filter(({ sides }) => sides.includes(from) && sides.includes(to)),
  ].some((door) => run.some(({ at }) => straight(at, door.at) < 1));
}

/** Joins the pieces that touch with no wall between them. Returns the contacts that may or may not be walls. */
export function joinOpenSides(draft: VenueDraft, storey: Storey, doorless: Set<string>): Contact[] {
  const pieces = storey.pieces.filter(({ area }) => area.role === 'hallway' || area.role === 'room');
  // Each contact is found from the earlier of its two pieces. Walled rooms are sorted last, so they need no scan.
  const parts = groupBy(pieces, ({ area }) => area);
  const isSealed = ({ area }: Piece): boolean => area.edge === 'wall' && parts.get(area)?.length === 1;
  pieces.sort((a, b) => Number(isSealed(a)) - Number(isSealed(b)));
  const order = new Map(pieces.map((piece, i) => [piece, i]));
  const unsure: Contact[] = [];
  for (const [i, from] of pieces.entries()) {
    if (isSealed(from)) break;
    const facing = ({ facing: to, outlines }: EdgeSample): Piece | undefined =>
      to && (order.get(to) ?? -1) > i && !outlines.some((area) => area.edge === 'wall' || isSolid(area))
        ? to
        : undefined;
    const fronts = groupBy(
      frontsOf(storey.edgeSamples(from, TOUCHING), facing),
      ([first]) => first.facing as Piece,
    );
    for (const [to, runs] of fronts) {
      const stall = from.area.destination || to.area.destination;
      const settings = new Set([from.area.setting, to.area.setting]);
      for (const run of stall && from.area !== to.area ? [maxBy(runs, spanOf) as EdgeSample[]] : runs) {
        const contact = { from, to, run };
        const facade = settings.has('indoor') && settings.has('outdoor');
        if (hasDoor(draft, contact, doorless)) continue;
        if (facade || run.some(({ outlines }) => outlines.length)) unsure.push(contact);
        else joinAlong(draft, contact);
      }
    }
  }
  return unsure;
}

/**
 * Where a map draws openings between its hallways, two that touch without one have a wall between them, unless
 * nothing else leads from one to the other. Where it draws few or none, touching hallways are open to each other.
 */
export function joinUnsure(draft: VenueDraft, contacts: Contact[]): void {
  const isLocked = ({ from, to }: Contact): boolean =>
    draft.locked.some(({ sides }) => sides.includes(from) && sides.includes(to));
  const bare = contacts.filter(
    (contact) => !draft.doorsBetween(contact.from, contact.to).length && !isLocked(contact),
  );
  const pairs = (list: { from: { id: string }; to: { id: string } }[]): number =>
    new Set(list.map(({ from, to }) => [from.id, to.id].sort().join('\n'))).size;
  const drawn = [...draft.doors].filter(
    ({ from, to, inferred }) =>
      !inferred && [from, to].every((side) => isPartition(side) && side.area.role === 'hallway'),
  );
  const drawsOpenings = pairs(drawn) >= pairs(bare);
  const components = draft.components();
  for (const contact of bare) {
    const { from, to } = contact;
    const indoors = from.area.setting !== 'outdoor' && to.area.setting !== 'outdoor';
    if ((indoors && !drawsOpenings) || components.find(from) !== components.find(to))
      joinAlong(draft, contact);
  }
}
