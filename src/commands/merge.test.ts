import { beforeAll, expect, test } from 'vitest';
import { must, outcome, row, shopCompany } from './fixtures/shop-company.ts';

const company = shopCompany();
let clerk;
beforeAll(async () => {
  clerk = await company.person([
    'System Manager',
    await company.role([row('Order', 'read write delete submit')]),
  ]);
});

/** The Administrator changes a document after the clerk has seen it. Resolves with the clerk's sender. */
async function overtaken(doctype, name, ...changes) {
  const base = (await company.stored(doctype, name)).version;
  for (const values of changes) await must(company.admin.update(doctype, name, values));
  return (type, ...edits) => clerk.send({ type, doctype, name, base, edits });
}

const order = () => company.make('Order', { title: 'Old', lines: [{ id: 'a', rate: 2, cost: 1 }] });
const setQty = { op: 'set-in-row', table: 'lines', row: 'a', field: 'qty', from: 1, to: 4 };

test('edits to different places merge, and totals follow', async () => {
  const name = await order();
  const send = await overtaken('Order', name, {
    title: 'New',
    lines: [{ id: 'a', rate: 3 }, { rate: 1 }],
  });
  await must(send('update', setQty, { op: 'set', field: 'note', from: null, to: 'Mine' }));
  expect(await company.stored('Order', name)).toMatchObject({
    title: 'New',
    note: 'Mine',
    total: '13.00',
  });
});

test('edits to one place conflict, unless they agree', async () => {
  const send = await overtaken('Order', await order(), { title: 'Theirs' });
  const title = (to) => send('update', { op: 'set', field: 'title', from: 'Old', to });
  expect((await title('Mine')).error.details.conflicts).toEqual([
    { field: 'title', mine: 'Mine', theirs: 'Theirs' },
  ]);
  expect(await outcome(title('Theirs'))).toBe('ok');
});

test('a conflict over a row shows no hidden column', async () => {
  const send = await overtaken('Order', await order(), { lines: [{ id: 'a', cost: 987 }] });
  const { error } = await send('update', { op: 'remove-row', table: 'lines', row: 'a', from: {} });
  expect(error.details.conflicts).toMatchObject([{ theirs: { rate: '2.00' } }]);
  expect(JSON.stringify(error)).not.toContain('987');
});

test('an edit of a removed row conflicts', async () => {
  const send = await overtaken('Order', await order(), { lines: [] });
  expect(await outcome(send('update', setQty))).toBe('conflict');
});

test('nobody submits or deletes what they have not seen', async () => {
  const send = await overtaken('Order', await order(), { note: 'New' });
  expect(await outcome(send('submit'))).toBe('changed-meanwhile');
  expect(await outcome(send('delete'))).toBe('changed-meanwhile');
});

test('a stale edit never brings back a revoked grant', async () => {
  const values = { role: 'Sales User' };
  const send = await overtaken('User', await company.user(), { roles: [values] }, { roles: [] });
  expect(await outcome(send('update', { op: 'add-row', table: 'roles', row: 'r', values }))).toBe(
    'conflict',
  );
});
