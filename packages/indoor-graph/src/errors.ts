import type { Position } from './route.js';

/** Stable: a program may branch on these. */
export type ErrorCode =
  | 'invalid-json'
  | 'invalid-encoding'
  | 'invalid-venue'
  | 'invalid-query'
  | 'invalid-session'
  | 'invalid-import'
  | 'invalid-argument'
  | 'unsupported-version'
  | 'unknown-place'
  | 'ambiguous-place'
  | 'outside-venue'
  | 'unknown-id'
  | 'venue-changed'
  | 'limit-exceeded'
  | 'file-error';

export interface ErrorPlace {
  file?: string;
  line?: number;
  /** A path into the JSON, such as `doors[3].connects[1]`, or a flag. */
  field?: string;
}

const BRAND = Symbol.for('tikrq.error');

/** Bad input. The message names the place, the problem and the fix; each is also a field. */
export class TikrqError extends Error {
  override readonly name = 'TikrqError';
  readonly code: ErrorCode;
  readonly problem: string;
  readonly fix: string;
  readonly file?: string;
  readonly line?: number;
  readonly field?: string;
  /** With `outside-venue`: the nearest usable position on that level, which is a place to ask from instead. */
  declare readonly nearest?: Position;

  constructor(
    code: ErrorCode,
    problem: string,
    fix: string,
    { file, line, field, nearest }: ErrorPlace & { nearest?: Position } = {},
  ) {
    const place = [file, line && `line ${line}`, field].filter(Boolean).join(', ');
    super(`${place && `${place}: `}${problem} ${fix}`);
    this.code = code;
    this.problem = problem;
    this.fix = fix;
    this.file = file;
    this.line = line;
    this.field = field;
    if (nearest) this.nearest = nearest;
  }

  /** A program may hold two copies of this class, such as its ESM and its CJS build; `instanceof` holds across them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  get [BRAND](): true {
    return true;
  }

  /** The same error, with what a caller further out knows of its place. */
  at({ file = this.file, line = this.line, field = this.field }: ErrorPlace): TikrqError {
    return new TikrqError(this.code, this.problem, this.fix, { file, line, field, nearest: this.nearest });
  }
}

/** Runs `read`, naming the file in any input error that names none. */
export function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ file: error.file ?? file }) : error;
  }
}
