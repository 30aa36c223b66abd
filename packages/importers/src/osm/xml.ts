import { decodeText, quote, sniffEncoding, type Point } from '@tikrq/indoor-graph';
import { SaxesParser } from 'saxes';
import { unreadable } from '../input/json.js';
import { checkLimit } from '../limits.js';
import { STEPS_PER_VALUE, type Work } from '../work.js';
import { OsmElements, type Member, type NodeRef } from './elements.js';
import { checkRemark } from './json.js';

type Attributes = Record<string, string | undefined>;

interface Open {
  name: string;
  attributes: Attributes;
  tags: Map<string, string>;
  refs: NodeRef[];
  members: Member[];
  centre?: Point;
}

const AGAIN = 'Export it again from OpenStreetMap, Overpass or JOSM.';

function position({ lon, lat }: Attributes): Point {
  return [parseFloat(lon ?? ''), parseFloat(lat ?? '')];
}

function decodeXml(bytes: Uint8Array): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  // A declaration that can be read as ASCII is not UTF-16, whatever it says.
  return decodeText(bytes, sniffEncoding(bytes) || /^utf/i.test(declared ?? '') ? undefined : declared);
}

function addChild(open: Open, name: string, attributes: Attributes): void {
  const { k, v, ref, type = '', role = '', lat } = attributes;
  if (name === 'tag' && k !== undefined && v?.trim()) open.tags.set(k, v.trim());
  else if (name === 'member') open.members.push({ type, ref: Number(ref), role, geometry: [] });
  else if (name === 'center') open.centre = position(attributes);
  else if (name === 'nd' && open.name === 'relation')
    open.members.at(-1)?.geometry?.push(position(attributes));
  else if (name === 'nd') open.refs.push(lat === undefined ? Number(ref) : position(attributes));
}

function close(elements: OsmElements, { name, attributes, tags, refs, members, centre }: Open): void {
  const isDeleted = attributes.action === 'delete' || attributes.visible === 'false';
  const revision = { version: Number(attributes.version), isDeleted };
  const id = Number(attributes.id);
  if (name === 'node') elements.node(id, position(attributes), tags, revision);
  else if (name === 'way') elements.way(id, refs, tags, revision, centre);
  else if (name === 'relation') elements.relation(id, members, tags, revision, centre);
}

/** Reads `.osm` XML. Entities are never expanded and nothing outside the file is read. */
export function readOsmXml(work: Work, bytes: Uint8Array): OsmElements {
  const elements = new OsmElements(work);
  const parser = new SaxesParser();
  let depth = 0;
  let open: Open | undefined;
  parser.on('error', ({ message }) => {
    throw unreadable(
      `This is not valid XML (${message.replace(/^\d+:\d+: |\.$/g, '')}).`,
      AGAIN,
      parser.line,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    work.spend(STEPS_PER_VALUE);
    checkLimit('nesting', ++depth, 'The nesting of the XML', AGAIN);
    if (depth === 1 && name !== 'osm')
      throw unreadable(`This XML holds ${quote(name)}, not OpenStreetMap data.`, AGAIN, parser.line);
    if (depth === 2) open = { name, attributes, tags: new Map(), refs: [], members: [] };
    else if (open) addChild(open, name, attributes);
  });
  parser.on('text', (text) => checkRemark(open?.name === 'remark' ? text : undefined));
  parser.on('closetag', () => {
    if (depth-- === 2 && open) close(elements, open);
  });
  parser.write(decodeXml(bytes).trimStart()).close();
  return elements;
}
