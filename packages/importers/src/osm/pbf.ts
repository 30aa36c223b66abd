import { quote, type Point } from '@tikrq/indoor-graph';
import { PbfReader } from 'pbf';
import { unreadable } from '../input/json.js';
import { decodeBinary, Unpacker } from '../input/packed.js';
import { STEPS_PER_VALUE, type Work } from '../work.js';
import { OsmElements, type Revision, type Tags } from './elements.js';

const LENGTH_DELIMITED = 2;
const STEPS_PER_NUMBER = 8;
const MEMBER_TYPES = ['node', 'way', 'relation'];
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'HistoricalInformation'];
const REWRITE = 'Rewrite it with: osmium cat IN -o OUT.osm.pbf';
const NO_BYTES = new Uint8Array();
const NO_TAGS: Tags = new Map();
const utf8 = new TextDecoder();

/** A protocol buffer's fields by number. Each length is checked, which the library leaves to its caller. */
class Message {
  private readonly work: Work;
  private readonly parts: Uint8Array[][] = [];

  constructor(work: Work, bytes: Uint8Array = NO_BYTES) {
    this.work = work;
    const reader = new PbfReader(bytes);
    while (reader.pos < bytes.length) {
      work.spend(STEPS_PER_VALUE);
      const key = reader.readVarint();
      const length = (key & 7) === LENGTH_DELIMITED ? reader.readVarint() : undefined;
      const start = reader.pos;
      if (length === undefined) reader.skip(key);
      else reader.pos += length;
      if (!(reader.pos >= start && reader.pos <= bytes.length)) throw new RangeError('A field overruns.');
      (this.parts[key >>> 3] ??= []).push(bytes.subarray(start, reader.pos));
    }
  }

  all(field: number): Uint8Array[] {
    return this.parts[field] ?? [];
  }

  /** A field's integers, packed or not. */
  numbers(field: number, zigzag = false): number[] {
    const values: number[] = [];
    for (const bytes of this.all(field)) {
      const reader = new PbfReader(bytes);
      while (reader.pos < bytes.length) {
        values.push(zigzag ? reader.readSVarint() : reader.readVarint(true));
        this.work.spend(STEPS_PER_NUMBER);
      }
    }
    return values;
  }

  /** Integers that are stored as differences. */
  running(field: number): number[] {
    let sum = 0;
    return this.numbers(field, true).map((step) => (sum += step));
  }
}

function readBlock(work: Work, block: Message, elements: OsmElements): void {
  const strings = new Message(work, block.all(1)[0]).all(1).map((bytes) => utf8.decode(bytes).trim());
  const [granularity = 100] = block.numbers(17);
  const [[north = 0], [east = 0]] = [block.numbers(19), block.numbers(20)];
  const position = (lon: number, lat: number): Point => [
    (east + granularity * lon) / 1e9,
    (north + granularity * lat) / 1e9,
  ];
  const tagsOf = (keys: number[], values: number[]): Tags =>
    keys.length
      ? new Map(
          keys.flatMap((key, i) => (strings[values[i]] ? [[strings[key] ?? '', strings[values[i]]]] : [])),
        )
      : NO_TAGS;
  const ownTags = (item: Message): Tags => tagsOf(item.numbers(2), item.numbers(3));
  /** The revisions in an Info or a DenseInfo, by position. */
  const revisions = (item: Message, field: number): ((i: number) => Revision) => {
    const info = new Message(work, item.all(field)[0]);
    const [versions, visible] = [info.numbers(1), info.numbers(6)];
    return (i) => ({ version: versions[i], isDeleted: visible[i] === 0 });
  };

  for (const bytes of block.all(2)) {
    const group = new Message(work, bytes);
    const each = (field: number, read: (item: Message) => void): void =>
      group.all(field).forEach((item) => read(new Message(work, item)));
    each(1, (node) => {
      const [id, lat, lon] = [1, 8, 9].map((field) => node.running(field)[0]);
      elements.node(id, position(lon, lat), ownTags(node), revisions(node, 4)(0));
    });
    each(2, (dense) => {
      const [lats, lons, pairs] = [dense.running(8), dense.running(9), dense.numbers(10)];
      const revisionAt = revisions(dense, 5);
      let at = 0;
      dense.running(1).forEach((id, i) => {
        const [keys, values]: number[][] = [[], []];
        for (; pairs[at++]; at++) {
          keys.push(pairs[at - 1]);
          values.push(pairs[at]);
        }
        elements.node(id, position(lons[i], lats[i]), tagsOf(keys, values), revisionAt(i));
      });
    });
    each(3, (way) => {
      // With the LocationsOnWays feature a way carries its own positions.
      const lats = way.running(9);
      const refs = lats.length ? way.running(10).map((lon, i) => position(lon, lats[i])) : way.running(8);
      elements.way(way.numbers(1)[0], refs, ownTags(way), revisions(way, 4)(0));
    });
    each(4, (relation) => {
      const [roles, types] = [relation.numbers(8), relation.numbers(10)];
      const members = relation
        .running(9)
        .map((ref, i) => ({ ref, role: strings[roles[i]], type: MEMBER_TYPES[types[i]] }));
      elements.relation(relation.numbers(1)[0], members, ownTags(relation), revisions(relation, 4)(0));
    });
  }
}

function checkHeader(header: Message): void {
  for (const feature of header.all(4).map((bytes) => utf8.decode(bytes))) {
    if (!KNOWN_FEATURES.includes(feature))
      throw unreadable(`The PBF file needs the feature ${quote(feature)}.`, 'Give a plain, current extract.');
  }
}

export function isPbf(bytes: Uint8Array): boolean {
  return utf8.decode(bytes.subarray(6, 15)) === 'OSMHeader';
}

/** Reads `.osm.pbf`: a series of blobs, each after a header that gives its type and size. */
export function readOsmPbf(work: Work, bytes: Uint8Array): OsmElements {
  const elements = new OsmElements(work);
  const unpacker = new Unpacker();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const take = (length: number): Message => {
    if (!(length >= 0 && at + length <= bytes.length)) throw new RangeError('A blob overruns.');
    return new Message(work, bytes.subarray(at, (at += length)));
  };
  decodeBinary('PBF', () => {
    while (at < bytes.length) {
      const header = take(view.getUint32((at += 4) - 4));
      const blob = take(header.numbers(3)[0]);
      const [[raw], [zlib]] = [blob.all(1), blob.all(3)];
      if (!raw && !zlib)
        throw unreadable('The PBF file is compressed with something other than zlib.', REWRITE);
      const block = new Message(work, raw ?? unpacker.inflate(zlib));
      const type = utf8.decode(header.all(1)[0]);
      if (type === 'OSMHeader') checkHeader(block);
      if (type === 'OSMData') readBlock(work, block, elements);
    }
  });
  return elements;
}
