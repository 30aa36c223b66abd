import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { listFolder, readBytes } from './files.js';
import type { Inputs } from './inputs.js';
import type { Mall } from './work/mall.js';

const DIGITS = 12;

export function hashOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, DIGITS);
}

/** Hashes the scripts of a built program. A bundle holds the packages that it uses, so this covers them too. */
export function hashOfCode(folder: string): string {
  const scripts = listFolder(folder).filter((name) => /\.[cm]?js$/.test(name));
  return hashOf(...scripts.map((name) => readBytes(join(folder, name))));
}

/** Hashes the inputs by content, so that a run never resumes on a file that was edited. */
export function hashOfInputs({ malls, replayed, lists = [] }: Inputs): string {
  const describe = ({ id, venue, stored }: Mall): unknown => [id, venue, [...stored]];
  return hashOf(...[...[...malls, ...replayed].map(describe), ...lists].map((part) => JSON.stringify(part)));
}
