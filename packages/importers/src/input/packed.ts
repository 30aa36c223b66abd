import { TikrqError } from '@tikrq/indoor-graph';
import { Decompress, Inflate } from 'fflate';
import { checkLimit } from '../limits.js';
import { unreadable } from './json.js';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** Deflate expands about a thousandfold at most, so a step of this size overshoots a limit by little. */
const STEP = 16_384;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Runs a decoder of binary data, whose own errors all mean that the file is damaged. */
export function decodeBinary<T>(format: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof TikrqError) throw error;
    throw unreadable(`The ${format} file is damaged or cut short.`, 'Download or export it again.');
  }
}

function join(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function feed(stream: { push(chunk: Uint8Array, final: boolean): void }, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += STEP)
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
}

/** Unpacks the parts of one input and counts what really comes out: the sizes that an archive states may be false. */
export class Unpacker {
  private total = 0;

  /** Gzip or zlib data. */
  inflate(bytes: Uint8Array): Uint8Array {
    const chunks: Uint8Array[] = [];
    feed(new Decompress((chunk) => chunks.push(this.count(chunk))), bytes);
    return join(chunks);
  }

  /** Deflate data with no header, as a zip holds it. */
  inflateRaw(bytes: Uint8Array): Uint8Array {
    const chunks: Uint8Array[] = [];
    feed(new Inflate((chunk) => chunks.push(this.count(chunk))), bytes);
    return join(chunks);
  }

  /** Refuses early what an archive itself says is too big. */
  checkRoomFor(size: number): void {
    const fix = 'Leave out what is not needed, or cut the file down.';
    checkLimit('unpackedBytes', this.total + size, 'The unpacked size', fix);
  }

  count(unpacked: Uint8Array): Uint8Array {
    this.checkRoomFor(unpacked.length);
    this.total += unpacked.length;
    return unpacked;
  }
}
