import { LANGUAGES } from '@tikrq/directions';
import { checkInput, decodeText, parseJson, shape, TikrqError, type Checked } from '@tikrq/indoor-graph';
import { QUERY_LIMITS } from '@tikrq/planner';
import { LONGEST_SENTENCE } from '@tikrq/sentences';

export const MOST_BODY_BYTES = 64 * 1024;
/** Describing a route is outside the search's budget, so a large `k` must not multiply it. */
export const MOST_DESCRIBED_ROUTES = 10;

/** What a worker is asked, still unread. */
export type Task = { kind: 'plan' | 'session'; body: Uint8Array } | { kind: 'search'; parameters: string };

const { anything, list, nullish, number, object, oneOf, optional } = shape;

/** The planner checks these parts itself. */
const part = optional(anything);
const text = shape.text(QUERY_LIMITS.textLength);

/** The fields that go with any query. */
export const EXTRAS = {
  include: {
    ...nullish(list(oneOf(['directions', 'geojson']), 10)),
    description: `What to add to each of the first ${MOST_DESCRIBED_ROUTES} routes.`,
  },
  language: {
    ...nullish(text),
    description: `Of what is included: a tag such as de-CH. Any but ${LANGUAGES.join(', ')} gives English.`,
  },
};

export const carryOverShape = {
  ...nullish(shape.boolean),
  description: 'Goes on even if `saved` is of another version of the venue, without what no longer exists.',
};

export const sentenceShape = {
  ...shape.text(LONGEST_SENTENCE),
  description:
    'The trip in English, German, French or Chinese. The fields of `query` win over it, and its keywords are added.',
};

const planBody = object({ query: part, text: nullish(sentenceShape), ...EXTRAS });
const sessionBody = object({
  query: part,
  text: nullish(sentenceShape),
  saved: part,
  progress: part,
  change: part,
  carryOver: carryOverShape,
  ...EXTRAS,
});
export const searchParameters = object({
  text: optional(text, ''),
  limit: optional(number(1, 100, { whole: true }), 8),
});

export type SessionBody = Checked<typeof sessionBody>;

/** A misspelt field is refused: ignoring it would answer another question. */
export function parseBody(kind: 'plan' | 'session', bytes: Uint8Array): SessionBody {
  const body: SessionBody = checkInput(
    kind === 'plan' ? planBody : sessionBody,
    parseJson(decodeText(bytes)),
    'invalid-query',
  );
  if (typeof body.text === 'string' && body.saved) {
    const fix = 'Leave out "saved" to start afresh, or send a "change".';
    throw new TikrqError('invalid-query', 'A sentence starts a session, and cannot change one.', fix, {
      field: 'text',
    });
  }
  return body;
}

export function parseSearch(parameters: string): { text: string; limit: number } {
  const { limit, ...rest } = Object.fromEntries(new URLSearchParams(parameters));
  const given = { ...rest, limit: /^\d+$/.test(limit) ? Number(limit) : limit };
  // Both have defaults.
  return checkInput(searchParameters, given, 'invalid-query') as { text: string; limit: number };
}
