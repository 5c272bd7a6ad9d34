import { expect, test } from 'vitest';
import { against, settled } from './conflicts.ts';

const inRow = (row, field, to) => ({ op: 'set-in-row', table: 'items', row, field, from: 1, to });
const update = (...edits) => ({ type: 'update', doctype: 'Sale', name: 'S', base: 3, edits });

test('the other side is read from the document: a field, a column, a row, or nothing', () => {
  const view = { title: 'Theirs', items: [{ id: 'a', qty: 5 }] };
  const places = [
    { field: 'title' },
    { field: 'items.qty', row: 'a' },
    { field: 'items', row: 'a' },
    { field: 'items', row: 'gone' },
  ];
  const sides = against(places, view).map(({ theirs }) => theirs);
  expect(sides).toEqual(['Theirs', 5, view.items[0], null]);
});

test('a choice decides its own row alone', () => {
  const command = update(inRow('a', 'qty', 2), inRow('b', 'qty', 2), inRow('c', 'qty', 2));
  const choices = [
    { field: 'items.qty', row: 'a', theirs: 5, keep: 'mine' },
    { field: 'items.qty', row: 'b', theirs: 6, keep: 'theirs' },
  ];
  expect(settled(command, choices, 9)).toEqual({
    ...update({ ...inRow('a', 'qty', 2), from: 5 }, inRow('c', 'qty', 2)),
    base: 9,
  });
});

test('keeping edits to a row that was removed adds it again, and never drops them unseen', () => {
  const command = update(inRow('a', 'qty', 2), inRow('a', 'rate', 7));
  const choices = [{ field: 'items', row: 'a', theirs: null, keep: 'mine' }];
  expect(settled(command, choices, 9).edits).toEqual([
    { op: 'add-row', table: 'items', row: 'a', values: { qty: 2, rate: 7 } },
  ]);
});
