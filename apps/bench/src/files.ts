import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';

function onDisk<T>(file: string, verb: 'read' | 'written', act: () => T): T {
  try {
    return act();
  } catch (error) {
    const problem = `This cannot be ${verb} (${(error as NodeJS.ErrnoException).code}).`;
    throw new TikrqError('file-error', problem, 'Check the path and its permissions.', { file });
  }
}

export function isFolder(path: string): boolean {
  return onDisk(path, 'read', () => statSync(path).isDirectory());
}

export function listFolder(path: string): string[] {
  return onDisk(path, 'read', () => readdirSync(path).sort());
}

export function makeFolder(path: string): void {
  onDisk(path, 'written', () => mkdirSync(path, { recursive: true }));
}

export function readBytes(file: string): Uint8Array {
  if (onDisk(file, 'read', () => statSync(file).size) > VENUE_LIMITS.fileBytes) {
    const problem = `The file is over the limit of ${VENUE_LIMITS.fileBytes / 2 ** 20} MiB.`;
    throw new TikrqError('limit-exceeded', problem, 'Split it.', { file });
  }
  return onDisk(file, 'read', () => readFileSync(file));
}

/** An interrupted run leaves the old file whole. */
export function writeAtomically(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  makeFolder(dirname(file));
  onDisk(file, 'written', () => {
    try {
      writeFileSync(draft, text);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** The text is on the disk when this returns. */
export function appendDurably(file: string, text: string): void {
  onDisk(file, 'written', () => {
    const descriptor = openSync(file, 'a');
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function jsonLines(values: readonly unknown[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join('');
}
