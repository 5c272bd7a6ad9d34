import { expect, test, vi } from 'vitest';
import { Schema } from '../engine/schema.ts';
import { matchersFor } from './filter.ts';

const Job = { name: 'Job', fields: [{ fieldname: 'title', fieldtype: 'Data' }] };

test('a run of wildcards costs each document no more than one does', () => {
  const run = '%'.repeat(1_000);
  const [{ holds }] = matchersFor(new Schema([Job]), Job, [['title', 'like', `r${run}c${run}`]]);
  const indexOf = vi.spyOn(String.prototype, 'indexOf');
  const found = [holds({ title: 'Rice' }), holds({ title: 'Rye' })];
  const searches = indexOf.mock.calls.length;
  indexOf.mockRestore();
  expect(found).toEqual([true, false]);
  expect(searches).toBeLessThan(10);
});
