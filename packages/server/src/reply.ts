import { jsonLine, type TikrqError } from '@tikrq/indoor-graph';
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

export function badInput({ code, message, line, field, fix, nearest }: TikrqError): Reply {
  const body = jsonLine({
    status: 'error',
    error: { code, message, line, field, fix, nearest },
  } satisfies Failure);
  return { status: code === 'venue-changed' ? 409 : 400, body };
}
