import type { Line } from './line.js';

const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\n\r ",\\');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');

/** Whether the input is an array of objects; undefined until enough of it has come. */
export function startsArray(head: Buffer): boolean | undefined {
  const text = head.toString().replace(/^\ufeff/, '');
  return /^\s*(\[\s*|\ufffd)?$/.test(text) ? undefined : /^\s*\[\s*[{\]]/.test(text);
}

/**
 * Cuts a JSON array into its items as it arrives, by counting brackets. Each is numbered by the line that it starts on,
 * and is parsed apart, so that a bad one spoils no other.
 */
export class ArraySplitter {
  private readonly mostBytes: number;
  private line = 1;
  private previous = 0;
  private isOpen = false;
  private item?: {
    number: number;
    parts: Buffer[];
    length: number;
    depth: number;
    quoted: boolean;
    escaped: boolean;
  };

  constructor(mostBytes: number) {
    this.mostBytes = mostBytes;
  }

  push(chunk: Buffer): Line[] {
    const lines: Line[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; this.previous = chunk[at++]) {
      const byte = chunk[at];
      const endsLine = byte === CR || byte === LF;
      if (endsLine && !(byte === LF && this.previous === CR)) this.line++;
      if (!this.item) {
        const isBetween = !this.isOpen || byte <= SPACE || byte === COMMA || byte === CLOSE_LIST;
        this.isOpen ||= byte === OPEN_LIST;
        if (isBetween) continue;
        this.item = { number: this.line, parts: [], length: 0, depth: 0, quoted: false, escaped: false };
        start = at;
      }
      const { item } = this;
      // No string holds a line break, so a lost quote ends there.
      if (item.quoted) {
        item.quoted = !endsLine && (item.escaped || byte !== QUOTE);
        item.escaped = !item.escaped && byte === BACKSLASH;
        // A lost quote hides the brackets after it, and an item that has only its own line ends with it.
        if (!endsLine || item.number < this.line - 1) continue;
        item.depth = 0;
      }
      const closes = byte === CLOSE_LIST || byte === CLOSE_OBJECT;
      const endsBare = item.depth === 0 && (closes || endsLine || byte === COMMA);
      if (byte === QUOTE) item.quoted = true;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) item.depth++;
      else if (endsBare || (closes && --item.depth === 0)) {
        this.extend(chunk.subarray(start, endsBare ? at : at + 1));
        lines.push(...this.end());
      }
    }
    this.extend(chunk.subarray(start));
    return lines;
  }

  end(): Line[] {
    const { item } = this;
    this.item = undefined;
    return item
      ? [{ number: item.number, bytes: item.length > this.mostBytes ? undefined : Buffer.concat(item.parts) }]
      : [];
  }

  private extend(part: Buffer): void {
    if (this.item && (this.item.length += part.length) <= this.mostBytes) this.item.parts.push(part);
  }
}
