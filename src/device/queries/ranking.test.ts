import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ranking } from './ranking.ts';

const ascending = (a, b) => a - b;
const scattered = (length) => Array.from({ length }, (_, index) => (index * 7_919) % length);
const inGroups = (items, size) =>
  Array.from({ length: items.length / size }, (_, at) => items.slice(at * size, (at + 1) * size));

test('any windows, between any changes of groups, are those of the sorted whole', () => {
  const step = fc.record({
    toggled: fc.uniqueArray(fc.nat(39), { maxLength: 6 }),
    copied: fc.nat(39),
    offset: fc.oneof({ arbitrary: fc.nat(150), weight: 5 }, { arbitrary: fc.nat(999), weight: 1 }),
  });
  fc.assert(
    fc.property(fc.boolean(), fc.array(step, { minLength: 8 }), (isScattered, steps) => {
      const items = scattered(10_000);
      const all = inGroups(isScattered ? items : items.toSorted(ascending), 250);
      const absent = new Set();
      const ranking = new Ranking(ascending);
      for (const { toggled, copied, offset } of steps) {
        for (const index of toggled) if (!absent.delete(index)) absent.add(index);
        all[copied] = all[copied].slice(1);
        const groups = all.filter((_, index) => !absent.has(index));
        const sorted = groups.flat().toSorted(ascending);
        ranking.update(groups);
        expect(ranking.total).toBe(sorted.length);
        expect(ranking.slice(offset, 50)).toEqual(sorted.slice(offset, offset + 50));
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('scrolling sorts once, and a new group costs only its own items', () => {
  let comparisons = 0;
  const groups = inGroups(scattered(5_000), 250);
  const ranking = new Ranking((a, b) => (comparisons++, a - b));
  ranking.update(groups);
  ranking.slice(1_000, 50);
  comparisons = 0;
  expect([0, 4_950].map((offset) => ranking.slice(offset, 50)[0])).toEqual([0, 4_950]);
  expect(comparisons).toBe(0);
  ranking.update([...groups, [2_000.5]]);
  expect(ranking.slice(2_000, 3)).toEqual([2_000, 2_000.5, 2_001]);
  expect(comparisons).toBeLessThan(20);
});
