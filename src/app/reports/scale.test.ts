import { expect, test } from 'vitest';
import { scaleFor } from './scale.ts';

test.each([
  [
    [120, 730],
    [0, 200, 400, 600, 800],
  ],
  [
    [1, 2],
    [0, 1, 2],
  ],
  [
    [0, 0],
    [0, 1],
  ],
  [
    [-30, 50],
    [-40, -20, 0, 20, 40, 60],
  ],
])('the ticks for %j are round and hold zero', (values, ticks) => {
  expect(scaleFor(values, true).ticks).toEqual(ticks);
});

test('a negative bar ends where a positive one starts', () => {
  const { extent } = scaleFor([-25, 75], false);
  expect([extent(-25), extent(75)]).toEqual([
    ['0%', '25%'],
    ['25%', '75%'],
  ]);
});
