import { decodeText } from '@tikrq/indoor-graph';
import { SaxesParser } from 'saxes';
import { decodeBinary } from '../../input/packed.js';
import { checkLimit } from '../../limits.js';
import { STEPS_PER_VALUE, type Work } from '../../work.js';

export type Attributes = Record<string, string | undefined>;

export interface XmlHandlers {
  /** Names come without their prefix. `path` has the elements round this one. */
  open?(name: string, attributes: Attributes, path: readonly string[]): void;
  /** `text` is the element's own. */
  close?(name: string, text: string, path: readonly string[]): void;
}

/** Streams one part of a workbook through the handlers. A part that is absent is empty. */
export function parseXml(work: Work, bytes: Uint8Array | undefined, { open, close }: XmlHandlers): void {
  if (!bytes) return;
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = '';
  parser.on('opentag', ({ name: prefixed, attributes }) => {
    const name = prefixed.slice(prefixed.indexOf(':') + 1);
    work.spend(STEPS_PER_VALUE);
    text = '';
    open?.(name, attributes, path);
    checkLimit('nesting', path.push(name), 'The nesting of the workbook', 'Save it again.');
  });
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('closetag', () => {
    const name = path.pop() as string;
    close?.(name, text, path);
  });
  decodeBinary('.xlsx', () => parser.write(decodeText(bytes)).close());
}

/** XML Schema's boolean. */
export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}
