import type { IncomingMessage } from 'node:http';
import { quote, TikrqError } from '@tikrq/indoor-graph';

const PREFLIGHT_SECONDS = 7200;

/** As browsers send them: in lower case, with no default port and no slash at the end. */
export function readOrigins(texts: readonly string[]): string[] {
  return texts.map((text) => {
    if (text.trim() === '*') return '*';
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // Not `url.origin`, which is "null" for an app's own scheme, such as capacitor://localhost.
    if (url?.host && !url.host.includes('*') && url.pathname.length <= 1)
      return `${url.protocol}//${url.host}`;
    const fix = 'Give a scheme and a host, such as https://app.example, or "*" for all.';
    throw new TikrqError('invalid-argument', `Cannot read ${quote(text)}.`, fix, { field: 'cors' });
  });
}

/** The headers that let a page of one of these origins read the reply. */
export function corsHeaders(origins: readonly string[], request: IncomingMessage): Record<string, string> {
  const { origin, 'access-control-request-headers': wanted } = request.headers;
  if (origins.length === 0) return {};
  const allowed = origins.find((known) => known === '*' || known === origin);
  if (!allowed) return { Vary: 'Origin' };
  const common = { Vary: 'Origin', 'Access-Control-Allow-Origin': allowed };
  if (request.method !== 'OPTIONS') return { ...common, 'Access-Control-Expose-Headers': 'Retry-After' };
  return {
    ...common,
    'Access-Control-Allow-Methods': 'GET, POST',
    'Access-Control-Allow-Headers': wanted ?? 'Content-Type',
    'Access-Control-Max-Age': `${PREFLIGHT_SECONDS}`,
  };
}
