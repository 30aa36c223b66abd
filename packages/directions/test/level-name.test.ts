import { expect, test } from 'vitest';
import { levelName } from '../src/languages/language.js';

test.each([
  [{ id: 'F2', name: 'F2' }, 'F2'],
  [{ id: 'G', name: 'G' }, 'Ebene G'],
  [{ id: '2', name: 'Level 2' }, 'Ebene 2'],
  [{ id: 'B1' }, 'Ebene B1'],
])('the level %j is called %s', (level, called) =>
  expect(levelName({ ordinal: 0, elevation: 0, ...level }, (number) => `Ebene ${number}`)).toBe(called),
);
