import { LANGUAGES } from '@tikrq/directions';
import { between, checkShape, decodeText, fields, list, parseJson } from '@tikrq/indoor-graph';
import { QUERY_LIMITS } from '@tikrq/planner';
import * as v from 'valibot';

export const MOST_BODY_BYTES = 64 * 1024;
/** Describing a route is outside the search's budget, so a large `k` must not multiply it. */
export const MOST_DESCRIBED_ROUTES = 10;

/** What a worker is asked, still unread. */
export type Task = { kind: 'plan' | 'session'; body: Uint8Array } | { kind: 'search'; parameters: string };

/** The planner checks these parts itself. */
const part = v.optional(v.unknown());
const text = v.pipe(v.string(), v.maxLength(QUERY_LIMITS.textLength));
const extras = {
  include: v.pipe(
    v.nullish(list(v.picklist(['directions', 'geojson']), 10)),
    v.description(`What to add to each of the first ${MOST_DESCRIBED_ROUTES} routes.`),
  ),
  language: v.pipe(
    v.nullish(text),
    v.description(`Of what is included: a tag such as de-CH. Any but ${LANGUAGES.join(', ')} gives English.`),
  ),
};

export const planBody = fields({ query: part, ...extras });
export const sessionBody = fields({ query: part, saved: part, progress: part, change: part, ...extras });
export const searchParameters = fields({
  text: v.optional(text, ''),
  limit: v.optional(v.pipe(between(1, 100), v.integer('Give a whole number.')), 8),
});

export type SessionBody = v.InferOutput<typeof sessionBody>;

/** A misspelt field is refused: ignoring it would answer another question. */
export function parseBody(kind: 'plan' | 'session', bytes: Uint8Array): SessionBody {
  return checkShape(kind === 'plan' ? planBody : sessionBody, parseJson(decodeText(bytes)), 'invalid-query');
}

export function parseSearch(parameters: string): v.InferOutput<typeof searchParameters> {
  const { limit, ...rest } = Object.fromEntries(new URLSearchParams(parameters));
  const given = { ...rest, limit: /^\d+$/.test(limit) ? Number(limit) : limit };
  return checkShape(searchParameters, given, 'invalid-query');
}
