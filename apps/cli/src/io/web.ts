import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

/** What the page may load: nothing from another host. */
export const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:";

/** The files of the built page, by their paths in its address. */
export function readWeb(): Map<string, Buffer | string> {
  const root = join(__dirname, 'web');
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => extname(file));
  return new Map(files.map((file) => [file.split(sep).join('/'), readFileSync(join(root, file))]));
}
