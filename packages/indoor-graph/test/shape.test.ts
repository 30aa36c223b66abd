import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkInput, checkShape, shape, toJsonSchema, toValibot } from '../src/index.js';

const { boolean, choice, list, nullish, number, object, oneOf, optional, pair, record, text } = shape;

const id = text(3, 'Give an id.');
const relevance = number(0, 1, { aboveMin: true });
const order = object({
  id,
  kind: optional(oneOf(['room', 'hall'])),
  version: optional(oneOf([1], 'Write 1.')),
  count: optional(number(1, 5, { whole: true }), 2),
  limit: nullish(number(0, undefined, { unit: 'seconds' })),
  open: optional(boolean),
  point: optional(pair(number(0, 5))),
  at: optional(
    choice(
      [
        ['list', list(id, 2, 'Give one at least.')],
        ['object', record(relevance, 2, 'Give numbers by id.')],
      ],
      'Give ids.',
    ),
  ),
  inner: optional(object({ id }, { name: 'Inner' })),
});

function outcome(check) {
  try {
    return { value: check() };
  } catch ({ code, message }) {
    return { code, message };
  }
}
const check = (input) => outcome(() => checkInput(order, input, 'invalid-query'));

it.each([
  [{}, 'id: This field is missing. Add it.'],
  [{ ix: 'a' }, 'ix: Unknown field "ix". Did you mean "id"?'],
  [{ id: undefined }, 'id: This value is missing. Give text in quotes.'],
  [{ id: '' }, 'id: Cannot be "". Give an id.'],
  [{ open: 1, id: 2 }, 'id: Cannot be 2. Give text in quotes.'],
  [{ id: 'a', kind: 'rom' }, 'kind: Cannot be "rom". Did you mean "room"?'],
  [{ id: 'a', count: 1.5 }, 'count: Cannot be 1.5. Give a whole number.'],
  [{ id: 'a', count: NaN }, 'count: Cannot be NaN. Give a number.'],
  [{ id: 'a', limit: -1 }, 'limit: Cannot be -1. Give a number of seconds that is not negative.'],
  [{ id: 'a', limit: Infinity }, 'limit: Cannot be Infinity. Give a finite number of seconds.'],
  [{ id: 'a', point: [1] }, 'point[1]: This value is missing. Give a number.'],
  [{ id: 'a', point: [1, 2, 3] }, 'point[2]: This list has too many items. Give two.'],
  [{ id: 'a', at: { 'a b': 0 } }, 'at["a b"]: Cannot be 0. Give a number above 0 and at most 1.'],
  [{ id: 'a', at: new Map([['a', 1]]) }, 'at: Cannot be a Map. Give numbers by id.'],
  [{ id: 'a', at: 'a' }, 'at: Cannot be "a". Give ids.'],
  [{ id: 'a', inner: ['a'] }, 'inner.id: Expected an object, found a list. Its fields are: id.'],
])('refuses %j', (input, message) => {
  expect(check(input)).toEqual({ code: 'invalid-query', message });
});

it('refuses what is past a limit without reading it', () => {
  for (const at of [[1, 2, 3], { a: 9, b: 9, c: 9 }])
    expect(check({ id: 'a', at })).toEqual({
      code: 'limit-exceeded',
      message: 'at: Too long: 3. The limit is 2.',
    });
});

it('gives a copy in the order declared, with defaults, and takes any id as a key', () => {
  const input = JSON.parse('{"at": {"__proto__": 1, "constructor": 1}, "point": [1, 2], "id": "a"}');
  const { value } = check(input);
  input.point[0] = input.at.constructor = 9;
  expect(JSON.stringify(value)).toBe(
    '{"id":"a","count":2,"point":[1,2],"at":{"__proto__":1,"constructor":1}}',
  );
});

it('reads and checks the getters of a class', () => {
  class Order {
    #count;
    id = 'a';
    constructor(count) {
      this.#count = count;
    }
    get count() {
      return this.#count;
    }
  }
  expect(check(new Order(3)).value).toStrictEqual({ id: 'a', count: 3 });
  expect(check(new Order(6)).message).toBe('count: Cannot be 6. Give a number from 1 to 5.');
});

it('refers to a named shape only when asked', () => {
  expect(toJsonSchema(order).properties.inner.required).toEqual(['id']);
  expect(toJsonSchema(order, (name) => `#/${name}`).properties.inner).toEqual({ $ref: '#/Inner' });
});

it('the JSON Schema and the valibot schema agree with the checker', () => {
  const scalar = fc.constantFrom('a', '', 'room', 'long', true, null, -1, 0, 0.5, 1, 2, 6);
  const keys = fc.constantFrom('id', 'a', 'b');
  const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), fc.dictionary(keys, scalar));
  const [described, valibot] = [new Ajv().compile(toJsonSchema(order)), toValibot(order)];
  const verdicts = [];
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(order.fields), 'other'), value, (key, given) => {
      const input = { id: 'a', [key]: given };
      const checked = check(input);
      expect(outcome(() => checkShape(valibot, input, 'invalid-query'))).toEqual(checked);
      expect(described(input)).toBe('value' in checked);
      verdicts.push('value' in checked);
    }),
    { numRuns: 2000 },
  );
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(50);
});
