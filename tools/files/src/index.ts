import {
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { decodeText, inFile, parseJson, TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';

const CAUSES: Record<string, [problem: string, fix: string]> = {
  ENOENT: ['There is no such file or folder.', 'Check the path.'],
  ENOTDIR: ['A part of the path is not a folder.', 'Check the path.'],
  EISDIR: ['This is a folder.', 'Name a file.'],
  EACCES: ['Permission is denied.', 'Change its permissions, or use another path.'],
  ENOSPC: ['The disk is full.', 'Make room and try again.'],
};

/** A system error as an input error that names the file. Any other is returned as it is. */
export function fileError(error: unknown, file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!syscall || !code) return error;
  const [problem, fix] = CAUSES[code] ?? [`The system refused with ${code}.`, 'Check the path.'];
  return new TikrqError('file-error', problem, fix, { file });
}

export function onFile<T>(file: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw fileError(error, file);
  }
}

/** Reads a file, or a pipe, but no more of it than the limit. */
export function readFile(file: string, mostBytes: number): Buffer {
  return onFile(file, () => {
    const descriptor = openSync(file, 'r');
    try {
      const { size } = fstatSync(descriptor);
      const chunks: Buffer[] = [];
      for (let total = 0; Math.max(size, total) <= mostBytes;) {
        const chunk = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
        const count = readSync(descriptor, chunk);
        if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, count));
        total += count;
      }
      const problem = `The file is over the limit of ${mostBytes / 2 ** 20} MiB.`;
      throw new TikrqError('limit-exceeded', problem, 'Check that it is the right file, or cut it down.', {
        file,
      });
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readJson(file: string, mostBytes: number): unknown {
  return inFile(file, () => parseJson(decodeText(readFile(file, mostBytes)), VENUE_LIMITS.values));
}

function replaceFile(file: string, old: Stats | undefined, text: string | Buffer): void {
  onFile(file, () => {
    const target = old ? realpathSync(file) : file;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      const descriptor = openSync(draft, 'w', old?.mode);
      try {
        writeFileSync(descriptor, text);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Whatever happens, the file holds all of its old content or all of the new. An interrupt waits until no draft is left. */
export async function writeFileAtomically(file: string, text: string | Buffer): Promise<void> {
  const old = onFile(file, () => statSync(file, { throwIfNoEntry: false }));
  // Such as /dev/stdout, which must not be replaced.
  if (old && !old.isFile()) return onFile(file, () => writeFileSync(file, text));
  const release = (): void => INTERRUPTS.forEach((signal) => process.off(signal, obey));
  const obey = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  INTERRUPTS.forEach((signal) => process.on(signal, obey));
  try {
    replaceFile(file, old, text);
  } finally {
    // Signals are heard between turns of the event loop, and the first may be the one in hand.
    await nextTurn();
    await nextTurn();
    release();
  }
}
