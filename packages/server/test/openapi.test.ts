import { Validator } from '@seriousme/openapi-schema-validator';
import { demoAirport, demoQuery } from '@tikrq/datasets';
import { checkInput } from '@tikrq/indoor-graph';
import { createPlanner, QUERY_LIMITS } from '@tikrq/planner';
import { progressShape } from '@tikrq/sessions';
import { changeShape, queryShape } from '@tikrq/variants';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { openApiDocument } from '../src/openapi/document.js';
import types from '../src/openapi/types.generated.json';
import { served } from './support.js';

/** The document allows an answer more fields, for later releases. Here it does not, so that none goes undescribed. */
const closed = JSON.parse(JSON.stringify(openApiDocument()), (_, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value,
);
const ajv = new Ajv({ strict: false }).addSchema(closed, 'api');

function faults(path, value) {
  const check = ajv.getSchema(`api#/${path.map((key) => String(key).replaceAll('/', '~1')).join('/')}`);
  return check(value) ? [] : check.errors;
}

function passes(shape, value) {
  try {
    checkInput(shape, value, 'invalid-query');
    return true;
  } catch {
    return false;
  }
}

const { source: position } = createPlanner(demoAirport()).plan(demoQuery);
const point = { level: position.level, x: position.x, y: position.y };
const places = ['Check-in', point, { level: 'L0', lon: 1, lat: 2 }, { ...point, accuracy: 3 }, position];
const errand = {
  word: 'coffee',
  stay: 60,
  optional: true,
  priority: 2,
  after: ['atm'],
  notBefore: 0,
  notAfter: '2026-12-21T19:00',
  notAt: [position.partition],
  exact: true,
};
const everything = {
  source: point,
  target: { anyOf: ['Gate B12', 'Gate B11'] },
  keywords: [
    'atm',
    errand,
    { word: 'a', at: [position.partition] },
    { word: 'b', at: { [position.partition]: 1 } },
    { word: 'unicorn', optional: true },
  ],
  timeLimit: 7200,
  k: 2,
  alpha: 0.5,
  ordered: false,
  minRelevance: 0.1,
  walkingSpeed: 1.2,
  departAt: '2026-12-21T17:30',
  stepFree: true,
  avoid: ['stairs'],
  closed: [],
  waits: { [position.partition]: 5 },
  timeWeight: 1,
  costs: { [position.partition]: 2 },
  hours: { [position.partition]: '24/7' },
  budget: { ms: 1, work: 1 },
};

/** The value, and each that differs from it in one place. */
function* edits(value) {
  yield* [
    value,
    null,
    true,
    '',
    'x'.repeat(QUERY_LIMITS.textLength + 1),
    -1,
    0,
    0.5,
    2,
    1001,
    2e9,
    {},
    ['a'],
  ];
  if (Array.isArray(value)) {
    for (const length of [0, QUERY_LIMITS.keywords, QUERY_LIMITS.keywords + 1, 1001])
      yield Array(length).fill(value[0] ?? 'a');
    for (const [n, item] of value.entries()) for (const edit of edits(item)) yield value.with(n, edit);
  } else if (typeof value === 'object') {
    yield { ...value, unheardOf: 1 };
    for (const key of Object.keys(value))
      for (const edit of [undefined, ...edits(value[key])]) yield { ...value, [key]: edit };
  }
}

test('is valid OpenAPI 3.1', async () => {
  expect(await new Validator().validate(JSON.parse(JSON.stringify(openApiDocument())))).toEqual({
    valid: true,
  });
});

test("takes just what the planner's checks take", () => {
  expect(Object.keys(everything).sort()).toEqual(Object.keys(types.Query.properties).sort());
  const queries = [
    everything,
    ...[...places, { nearest: 'gate' }].map((target) => ({ source: 'a', target })),
  ];
  const verdicts = [
    ['Query', queryShape, queries],
    ['QueryChange', changeShape, queries],
    ['Progress', progressShape, places.map((at) => ({ at, elapsed: 1, done: ['a'] }))],
  ].flatMap(([name, check, samples]) =>
    JSON.parse(JSON.stringify(samples.flatMap((sample) => [...edits(sample)]))).map((value) => ({
      value,
      checked: passes(check, value),
      documented: !faults(['components', 'schemas', name], value).length,
    })),
  );
  expect(verdicts.filter(({ checked, documented }) => checked !== documented).slice(0, 3)).toEqual([]);
  for (const taken of [true, false])
    expect(verdicts.filter(({ checked }) => checked === taken).length).toBeGreaterThan(200);
});

// If this fails after a change to an answer's types, run `npm run api`.
test('describes real requests, and every field of their answers', async () => {
  const { ask, post } = await served();
  const json = ['content', 'application/json', 'schema'];
  const call = async (url, status, sent) => {
    const operation = ['paths', url.split('?')[0], sent ? 'post' : 'get'];
    const reply = await (sent ? post(url, sent) : ask(url));
    expect(reply.status).toBe(status);
    if (sent) expect(faults([...operation, 'requestBody', ...json], sent)).toEqual([]);
    expect(faults([...operation, 'responses', status, ...json], reply.body)).toEqual([]);
    return reply.body;
  };
  const include = ['directions', 'geojson'];
  const answers = [];
  for (const query of [
    everything,
    closed.paths['/plan'].post.requestBody.content['application/json'].example.query,
    { source: 'Check-in', keywords: ['coffees', 'cofee'] },
    { ...demoQuery, timeLimit: 60 },
    { ...demoQuery, departAt: '2026-12-21T03:30', timeLimit: null },
    { ...demoQuery, keywords: ['Gadget Gate'], alpha: 1 },
  ])
    answers.push(await call('/plan', 200, { query, include }));
  for (const field of ['readAs', 'advice', 'exactMatches', 'skipped', 'waited', 'toLevelName'])
    expect(JSON.stringify(answers)).toContain(`"${field}":`);
  const text = 'I am at check-in: cofee, a book, then gate B12 in 40 minutes';
  expect((await call('/plan', 200, { text })).understood.unread).toHaveLength(1);
  await call('/session', 200, { text, query: { k: 1 } });
  const { saved } = await call('/session', 200, { query: demoQuery });
  await call('/session', 200, { saved, progress: { elapsed: 60 }, change: { k: null }, include });
  await call('/session', 409, { saved: { ...saved, venue: 'other' } });
  await call('/plan', 400, { query: { source: { ...point, x: 1e6 } } });
  await call('/plan', 413, { query: { source: 'a', closed: Array(100).fill('a'.repeat(1000)) } });
  await call('/search?text=co', 200);
  await call('/venue.geojson', 200);
  await call('/health', 200);
  expect((await ask('/openapi.json')).body).toEqual(JSON.parse(JSON.stringify(openApiDocument())));
});

test('keeps the order of the forms of a place, by which generated clients name them', () => {
  const { Place, Target } = openApiDocument().components.schemas;
  const forms = ({ anyOf }) => anyOf.map(({ required, type, $ref }) => required?.at(-1) ?? type ?? $ref);
  expect(forms(Place)).toEqual(['string', 'y', 'lat']);
  expect(forms(Target)).toEqual(['#/components/schemas/Place', 'nearest', 'anyOf']);
});
