import { straight } from '@tikrq/indoor-graph';
import { best, groupBy, runsOf } from './collections.js';
import { doorRow, isCell, type Draft } from './draft.js';
import { isSolid } from './layout.js';
import { last, rightOf, spanOf, step } from './lines.js';
import type { Outlook, Storey } from './storey.js';
import type { Piece } from './types.js';

/** Metres. Outlines further apart than this have a wall or a drop between them. */
const TOUCHING = 0.15;
const NARROWEST = 0.5;

/** A stretch along which two pieces touch. */
export interface Contact {
  from: Piece;
  to: Piece;
  run: Outlook[];
}

/** The runs of an outline that face one piece. A run may pass the point where its ring starts. */
export function frontsOf(rings: Outlook[][], facing: (outlook: Outlook) => Piece | undefined): Outlook[][] {
  return rings.flatMap((ring) => {
    const start = Math.max(
      0,
      ring.findIndex((outlook) => facing(outlook) !== facing(last(ring))),
    );
    return runsOf([...ring.slice(start), ...ring.slice(0, start)], facing).filter(
      (run) => spanOf(run) >= NARROWEST,
    );
  });
}

function joinAlong(draft: Draft, { from, to, run }: Contact): void {
  for (const { at, heading, gap } of doorRow(run, from.area, to.area)) {
    const [id, level] = [`${from.id}:open`, from.area.level];
    draft.join({ id, level, at: step(at, rightOf(heading), gap / 2), from, to, inferred: 'open boundary' });
  }
}

/** A door implies a wall for it to be in. */
function hasDoor(draft: Draft, { from, to, run }: Contact, doorless: Set<string>): boolean {
  return [
    ...draft.between(from, to).filter(({ id, inferred }) => !inferred && !doorless.has(id)),
    ...draft.locked.filter(({ sides }) => sides.includes(from) && sides.includes(to)),
  ].some((door) => run.some(({ at }) => straight(at, door.at) < 1));
}

/** Joins the pieces that touch with no wall between them. Returns the contacts that may or may not be walls. */
export function joinOpenSides(draft: Draft, storey: Storey, doorless: Set<string>): Contact[] {
  const pieces = storey.pieces.filter(({ area }) => area.role === 'hallway' || area.role === 'room');
  // Each contact is seen from its earlier piece, so a whole walled room, coming last, need not look at all.
  const parts = groupBy(pieces, ({ area }) => area);
  const isSealed = ({ area }: Piece): boolean => area.edge === 'wall' && parts.get(area)?.length === 1;
  pieces.sort((a, b) => Number(isSealed(a)) - Number(isSealed(b)));
  const order = new Map(pieces.map((piece, i) => [piece, i]));
  const unsure: Contact[] = [];
  for (const [i, from] of pieces.entries()) {
    if (isSealed(from)) break;
    const facing = ({ facing: to, outlines }: Outlook): Piece | undefined =>
      to && (order.get(to) ?? -1) > i && !outlines.some((area) => area.edge === 'wall' || isSolid(area))
        ? to
        : undefined;
    const fronts = groupBy(
      frontsOf(storey.outlooks(from, TOUCHING), facing),
      ([first]) => first.facing as Piece,
    );
    for (const [to, runs] of fronts) {
      const stall = from.area.destination || to.area.destination;
      const settings = new Set([from.area.setting, to.area.setting]);
      for (const run of stall && from.area !== to.area ? [best(runs, spanOf) as Outlook[]] : runs) {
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
export function joinUnsure(draft: Draft, contacts: Contact[]): void {
  const isLocked = ({ from, to }: Contact): boolean =>
    draft.locked.some(({ sides }) => sides.includes(from) && sides.includes(to));
  const bare = contacts.filter(
    (contact) => !draft.between(contact.from, contact.to).length && !isLocked(contact),
  );
  const pairs = (list: { from: { id: string }; to: { id: string } }[]): number =>
    new Set(list.map(({ from, to }) => [from.id, to.id].sort().join('\n'))).size;
  const drawn = [...draft.joins].filter(
    ({ from, to, inferred }) =>
      !inferred && [from, to].every((side) => isCell(side) && side.area.role === 'hallway'),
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
