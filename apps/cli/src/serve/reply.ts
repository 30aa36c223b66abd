import { TikrqError } from '@tikrq/indoor-graph';
import { errorAnswer, jsonLine, printLines } from '../io/output.js';
import type { Failure } from './types.js';

/** The body is text already, so that a worker does the serialising and the main thread stays free. */
export interface Reply {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

export function success(value: object): Reply {
  return { status: 200, body: jsonLine(value) };
}

export function failure(status: number, code: Failure['error']['code'], message: string): Reply {
  return { status, body: jsonLine({ status: 'error', error: { code, message } } satisfies Failure) };
}

/** Bad input is explained to the caller. Any other error is for the log alone. */
export function replyToError(error: unknown): Reply {
  if (error instanceof TikrqError)
    return { status: error.code === 'venue-changed' ? 409 : 400, body: jsonLine(errorAnswer(error)) };
  printLines([`A request failed: ${String(error).split('\n')[0]}`], process.stderr);
  return failure(500, 'internal', 'The server failed.');
}
