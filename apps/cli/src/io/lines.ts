import { createReadStream } from 'node:fs';
import { fileError } from '@tikrq/files';
import { sniffEncoding } from '@tikrq/indoor-graph';
import { ArraySplitter, startsArray } from './array.js';
import { MOST_LINE_BYTES, type Line } from './line.js';

const [LF, CR] = [10, 13];

/** UTF-16 is turned into UTF-8, so that lines can be cut by the byte. */
async function* asUtf8(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (let chunk of input) {
    if (head) {
      chunk = head = Buffer.concat([head, chunk]);
      if (chunk.length < 2) continue;
      const encoding = sniffEncoding(chunk);
      if (encoding?.startsWith('utf-16')) decoder = new TextDecoder(encoding);
      head = undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (head) yield head;
}

function isBlank(bytes: Buffer): boolean {
  return bytes[0] !== 0x7b && bytes.toString().trim() === '';
}

/** Cuts bytes into lines as they arrive. */
class LineSplitter {
  private parts: Buffer[] = [];
  private length = 0;
  private number = 0;
  private previous = 0;
  private lines: Line[] = [];

  push(chunk: Buffer): Line[] {
    let start = 0;
    for (let at = 0; at < chunk.length; this.previous = chunk[at++]) {
      if (chunk[at] !== LF && chunk[at] !== CR) continue;
      this.extend(chunk.subarray(start, at));
      start = at + 1;
      if (chunk[at] === CR || this.previous !== CR) this.endLine();
    }
    this.extend(chunk.subarray(start));
    return this.lines.splice(0);
  }

  end(): Line[] {
    this.endLine();
    return this.lines.splice(0);
  }

  private extend(part: Buffer): void {
    const refused = this.length > MOST_LINE_BYTES;
    this.length += part.length;
    if (this.length <= MOST_LINE_BYTES) this.parts.push(part);
    else if (!refused) this.lines.push({ number: this.number + 1 });
  }

  private endLine(): void {
    const bytes = Buffer.concat(this.parts);
    this.number++;
    if (this.length <= MOST_LINE_BYTES && !isBlank(bytes)) this.lines.push({ number: this.number, bytes });
    [this.parts, this.length] = [[], 0];
  }
}

/**
 * The lines of a file, or of standard input, in the lots in which they arrive. If it is one JSON array, each item is a
 * line. Memory is bounded by the line limit.
 */
export async function* readLines(file: string | undefined): AsyncGenerator<Line[]> {
  const input = file === undefined || file === '-' ? process.stdin : createReadStream(file);
  let splitter: LineSplitter | ArraySplitter | undefined;
  let head = Buffer.alloc(0);
  try {
    for await (const chunk of asUtf8(input)) {
      if (splitter) {
        yield splitter.push(chunk);
        continue;
      }
      head = Buffer.concat([head, chunk]);
      const isArray = startsArray(head);
      if (isArray === undefined && head.length <= MOST_LINE_BYTES) continue;
      splitter = isArray ? new ArraySplitter(MOST_LINE_BYTES) : new LineSplitter();
      yield splitter.push(head);
    }
  } catch (error) {
    throw fileError(error, file ?? 'standard input');
  }
  if (!splitter) yield (splitter = new LineSplitter()).push(head);
  yield splitter.end();
}
