import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ranking } from './ranking.ts';

const ascending = (a, b) => a - b;

test('any windows, in any order, are those of the sorted whole', () => {
  const items = fc.uniqueArray(fc.integer(), { maxLength: 1_500, size: 'max' });
  const windows = fc.array(fc.tuple(fc.nat(300), fc.nat(100)));
  fc.assert(
    fc.property(items, windows, (given, asked) => {
      const ranking = new Ranking(given, ascending);
      const sorted = given.toSorted(ascending);
      for (const [offset, limit] of asked)
        expect(ranking.slice(offset, limit)).toEqual(sorted.slice(offset, offset + limit));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('scrolling sorts once', () => {
  let comparisons = 0;
  const items = Array.from({ length: 5_000 }, (_, index) => (index * 7_919) % 5_000);
  const ranking = new Ranking(items, (a, b) => (comparisons++, a - b));
  ranking.slice(1_000, 50);
  const once = comparisons;
  expect([0, 4_950].map((offset) => ranking.slice(offset, 50)[0])).toEqual([0, 4_950]);
  expect(comparisons).toBe(once);
});
