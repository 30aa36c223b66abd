import { decodeBinary, type Unpacker } from './packed.js';
import { unreadable } from './json.js';
import { decodeNames } from './zip-names.js';

// A zip is read by its central directory (PKWARE's APPNOTE, section 4.3). Scanning for local headers, as streaming
// readers do, also finds the files of a zip that is stored inside it, and those that were deleted from it.

export interface ZipEntry {
  /** The path, with `/` between folders. */
  name: string;
  /** The size that the zip states, which may be false. */
  size: number;
  read(): Uint8Array;
}

export interface Zip {
  /** The files, without the folders. */
  entries: ZipEntry[];
  /** Set where the zip does not say how its names are encoded, and they are not UTF-8. */
  assumedEncoding?: string;
}

const SIGNATURES = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const EXTRA_FIELDS = { zip64: 0x0001, unicodePath: 0x7075 };
const METHODS = { stored: 0, deflate: 8 };
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
/** A size or an offset with this value is in the ZIP64 field instead. */
const IN_ZIP64 = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** What the central directory says of one file. */
interface DirectoryRecord {
  rawName: Uint8Array;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** Little-endian fields of a zip. Reading past its end throws, which `decodeBinary` reports as damage. */
class ZipReader {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** `checkCount` is told the number of entries before any is read. */
  directory(checkCount: (count: number) => void): DirectoryRecord[] {
    let end = this.bytes.length - END_LENGTH;
    const earliest = end - LONGEST_COMMENT;
    while (end > earliest && this.u32(end) !== SIGNATURES.end) end--;
    this.expect(end, SIGNATURES.end);
    const end64 = end >= 20 && this.u32(end - 20) === SIGNATURES.locator64 ? this.u64(end - 12) : undefined;
    const count = end64 === undefined ? this.u16(end + 10) : this.u64(end64 + 32);
    checkCount(count);
    let at = end64 === undefined ? this.u32(end + 16) : this.u64(end64 + 48);
    return Array.from({ length: count }, () => {
      const record = this.record(at);
      at += 46 + this.u16(at + 28) + this.u16(at + 30) + this.u16(at + 32);
      return record;
    });
  }

  packedData({ offset, packedSize }: DirectoryRecord): Uint8Array {
    this.expect(offset, SIGNATURES.file);
    return this.slice(offset + 30 + this.u16(offset + 26) + this.u16(offset + 28), packedSize);
  }

  private record(at: number): DirectoryRecord {
    this.expect(at, SIGNATURES.entry);
    let rawName = this.slice(at + 46, this.u16(at + 28));
    let extents = [this.u32(at + 24), this.u32(at + 20), this.u32(at + 42)];
    const extras = at + 46 + rawName.length;
    for (let field = extras; field + 4 <= extras + this.u16(at + 30); field += 4 + this.u16(field + 2)) {
      let next = field + 4;
      if (this.u16(field) === EXTRA_FIELDS.zip64)
        extents = extents.map((value) => (value === IN_ZIP64 ? this.u64((next += 8) - 8) : value));
      // The checksum tells whether a program that does not know this field has renamed the file since.
      if (this.u16(field) === EXTRA_FIELDS.unicodePath && this.u32(field + 5) === crc32(rawName))
        rawName = this.slice(field + 9, this.u16(field + 2) - 5);
    }
    const [size, packedSize, offset] = extents;
    const isEncrypted = (this.u16(at + 8) & 1) === 1;
    return {
      rawName,
      isEncrypted,
      method: this.u16(at + 10),
      crc: this.u32(at + 16),
      size,
      packedSize,
      offset,
    };
  }

  private expect(at: number, signature: number): void {
    if (this.u32(at) !== signature) throw new RangeError('The zip has no such record here.');
  }

  private slice(at: number, length: number): Uint8Array {
    return this.bytes.subarray(at, at + length);
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

function checkReadable({ isEncrypted, method }: DirectoryRecord): void {
  if (isEncrypted) throw unreadable('The zip has a password.', 'Unpack it, or zip it again without one.');
  if (!Object.values(METHODS).includes(method))
    throw unreadable(
      `The zip is compressed by method ${method}, which is not read.`,
      'Unpack it, or zip it again with the usual method, Deflate.',
    );
}

/** Lists a zip. A file is unpacked, and its checksum tested, only when it is read. `format` names the zip in errors. */
export function openZip(
  bytes: Uint8Array,
  format: string,
  unpacker: Unpacker,
  checkCount: (count: number) => void,
): Zip {
  const reader = new ZipReader(bytes);
  const records = decodeBinary(format, () => reader.directory(checkCount));
  const { names, assumedEncoding } = decodeNames(records.map(({ rawName }) => rawName));
  const unpack = (record: DirectoryRecord): Uint8Array => {
    checkReadable(record);
    unpacker.checkRoomFor(record.size);
    const packed = reader.packedData(record);
    const data = record.method === METHODS.stored ? unpacker.count(packed) : unpacker.inflateRaw(packed);
    if (crc32(data) !== record.crc) throw new RangeError('The checksum differs.');
    return data;
  };
  const entries = records.map((record, i) => ({
    name: names[i].replaceAll('\\', '/').replace(/^(?:\.?\/)+/, ''),
    size: record.size,
    read: () => decodeBinary(format, () => unpack(record)),
  }));
  return { entries: entries.filter(({ name }) => name && !name.endsWith('/')), assumedEncoding };
}
