import { describe, expect, test } from 'vitest';
import { follow, isEdited, rebase, toSave, unedited, withoutSecrets } from './edits.ts';

const editable = [
  { fieldname: 'title' },
  { fieldname: 'note' },
  { fieldname: 'password', isSecret: true },
  { fieldname: 'items', columns: ['qty', 'rate'] },
];
const a = { id: 'a', qty: 1, rate: '2.00', amount: '2.00' };
const b = { id: 'b', qty: 3, rate: '1.00', amount: '3.00' };
const base = { doctype: 'Invoice', name: 'I-1', version: 1, title: 'One', items: [a, b] };
const typed = (values) => ({ base, values: { ...unedited(editable, base).values, ...values } });
const stored = (values) => ({ ...base, version: 2, ...values });

test('typing a value back as it was is no edit', () => {
  expect(isEdited(editable, typed({ note: '', items: [{ ...a, qty: '1' }, b] }))).toBe(false);
  expect(isEdited(editable, typed({ items: [{ ...a, qty: '2' }, b] }))).toBe(true);
  expect(isEdited(editable, typed({ items: [a] }))).toBe(true);
});

describe('following the stored document', () => {
  test('takes up a change to another field, and its version', () => {
    const live = stored({ note: 'Theirs' });
    const edits = follow(editable, typed({ title: 'Mine' }), live);
    expect(edits.base).toEqual(live);
    expect(edits.values).toMatchObject({ title: 'Mine', note: 'Theirs' });
  });

  test('keeps the old value and version under a field that both changed', () => {
    const edits = follow(
      editable,
      typed({ title: 'Mine' }),
      stored({ title: 'Theirs', note: 'N' }),
    );
    expect(edits.base).toMatchObject({ title: 'One', note: 'N', version: 1 });
    expect(edits.values).toMatchObject({ title: 'Mine', note: 'N' });
  });

  test('drops what a draft holds for a field that can no longer be written', () => {
    const edits = follow(editable.slice(1), typed({ title: 'Mine' }), stored({}));
    expect(edits.values).not.toHaveProperty('title');
  });
});

describe('settling a conflict', () => {
  const mine = typed({
    title: 'Mine',
    items: [{ ...a, qty: '5' }, { ...b, qty: '6' }, { id: 'm' }],
  });
  const live = stored({ title: 'Theirs', items: [{ ...a, qty: 9, rate: '7.00' }, { id: 't' }] });

  test("keeps my values, and both people's rows", () => {
    expect(rebase(editable, mine, live).values).toMatchObject({
      title: 'Mine',
      items: [{ id: 'a', qty: '5', rate: '7.00' }, { id: 't' }, { id: 'b', qty: '6' }, { id: 'm' }],
    });
  });

  test('takes theirs where I yield', () => {
    const yielded = [
      { field: 'title' },
      { field: 'items.qty', row: 'a' },
      { field: 'items', row: 'b' },
    ];
    expect(rebase(editable, mine, live, yielded).values).toMatchObject({
      title: 'Theirs',
      items: [{ id: 'a', qty: 9 }, { id: 't' }, { id: 'm' }],
    });
  });

  test('does not bring back a row that they removed and I left alone', () => {
    expect(rebase(editable, typed({ title: 'Mine' }), stored({ items: [b] })).values.items).toEqual(
      [b],
    );
  });
});

test('a save carries only writable columns, and a password only if one was typed', () => {
  expect(toSave(editable, typed({ items: [a] }).values)).toEqual({
    title: 'One',
    note: null,
    items: [{ id: 'a', qty: 1, rate: '2.00' }],
  });
  expect(toSave(editable, typed({ password: 'secret' }).values).password).toBe('secret');
});

test('a draft carries no password', () => {
  expect(withoutSecrets(editable, { title: 'T', password: 'secret' })).toEqual({
    title: 'T',
    password: null,
  });
});
