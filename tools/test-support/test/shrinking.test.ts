import fc from 'fast-check';
import { expect, it } from 'vitest';
import { limitShrinking } from '../../config/limit-shrinking.mjs';

const small = (n) => n < 1000;
const numbers = fc.noBias(fc.nat(1e9));

it.each([
  ['synchronous', fc.property(numbers, small)],
  ['asynchronous', fc.asyncProperty(numbers, async (n) => small(n))],
])('a failing %s property still fails when its time to shrink is over', async (_, property) => {
  const hurried = await fc.check(property, { plugins: [limitShrinking(0)] });
  expect([hurried.failed, hurried.numShrinks, hurried.counterexample[0] > 1000]).toEqual([true, 0, true]);
  const patient = await fc.check(property, { plugins: [limitShrinking(Infinity)] });
  expect(patient.counterexample).toEqual([1000]);
});

it('a passing property has all its runs', () => {
  const property = fc.property(numbers, (n) => fc.pre(n % 2 === 0));
  expect(fc.check(property, { numRuns: 50, plugins: [limitShrinking(0)] })).toMatchObject({
    failed: false,
    numRuns: 50,
  });
});
