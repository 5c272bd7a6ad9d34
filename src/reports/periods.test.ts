import { expect, test } from 'vitest';
import { daysOf, periodBefore, periodReader } from './periods.ts';

test('an instant falls on the viewer’s day, and a date on its own', () => {
  const midnight = '2025-12-31T23:30:00.000Z';
  expect(periodReader('day', 'Africa/Douala')(midnight)).toBe('2026-01-01');
  expect(periodReader('year', 'America/Toronto')(midnight)).toBe('2025');
  expect(periodReader('month', 'America/Toronto')('2026-01-01')).toBe('2026-01');
});

test.each([
  ['2024', '2024-01-01', '2024-12-31', '2023'],
  ['2024-02', '2024-02-01', '2024-02-29', '2024-01'],
  ['2026-01', '2026-01-01', '2026-01-31', '2025-12'],
  ['2026-03-01', '2026-03-01', '2026-03-01', '2026-02-28'],
])('%s runs from %s to %s, and follows %s', (key, first, last, before) => {
  expect([...daysOf(key), periodBefore(key)]).toEqual([first, last, before]);
});
