import { describe, expect, test } from 'vitest';
import { must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
const clerk = (rights, ...more) => company.holderOf(row('Order', rights), ...more);
const restrict = (who, values) =>
  company.make('UserPermission', { user: who.user, allow: 'Shop', forValue: 'North', ...values });

describe('fields', () => {
  test('a level binds in rows too, and is refused by name', async () => {
    const plain = await clerk('read write create', row('Order', 'read', { permLevel: 1 }));
    const trusted = await clerk('read write create', row('Order', 'read write', { permLevel: 1 }));
    const values = { margin: 1, lines: [{ cost: 2 }] };
    const order = await company.make('Order');
    for (const send of [
      (who) => who.create('Order', values),
      (who) => who.update('Order', order, values),
    ]) {
      const { code, details } = (await send(plain)).error;
      expect([code, details.fields.toSorted()]).toEqual([
        'field-forbidden',
        ['lines.cost', 'margin'],
      ]);
      expect(await outcome(send(trusted))).toBe('ok');
    }
  });

  test('a save keeps what its author cannot see, and works the totals out exactly', async () => {
    const order = await company.make('Order', {
      margin: 5,
      lines: [{ id: 'a', rate: 0.1, cost: 7 }],
    });
    const lines = [
      { id: 'b', rate: '0.2' },
      { id: 'a', qty: 3 },
    ];
    await must((await clerk('read write')).update('Order', order, { lines }));
    expect(await company.stored('Order', order)).toMatchObject({
      margin: '5.00',
      total: '0.50',
      lines: [
        { id: 'b', amount: '0.20' },
        { id: 'a', amount: '0.30', cost: '7.00' },
      ],
    });
    const edits = [{ op: 'set', field: 'total', from: '0.50', to: '0' }];
    expect(await outcome(company.admin.act('update', 'Order', order, { edits }))).toBe(
      'field-forbidden',
    );
  });

  test('create alone makes a document, and never changes it', async () => {
    const adder = await clerk('read create');
    const order = await must(adder.create('Order', { title: 'New' }));
    expect(await outcome(adder.update('Order', order, { title: 'Changed' }))).toBe('forbidden');
  });

  test.each([
    ['Memo', { subject: '' }, 'subject required'],
    ['Memo', { subject: 5 }, 'subject not-text'],
    ['Memo', { subject: 'a\nb' }, 'subject not-single-line'],
    ['Memo', { subject: 'a'.repeat(1001) }, 'subject too-long'],
    ['Memo', { kind: 'Letter' }, 'kind not-an-option'],
    ['Memo', { day: '2026-02-30' }, 'day not-a-date'],
    ['Memo', { at: 'noon' }, 'at not-a-datetime'],
    ['Memo', { time: '24:00' }, 'time not-a-time'],
    ['Memo', { done: 'yes' }, 'done not-a-check'],
    ['Memo', { photo: 'data:image/svg+xml;base64,AA==' }, 'photo not-an-image'],
    ['Memo', { aboutType: 'Line' }, 'aboutType not-a-doctype'],
    ['Memo', { aboutType: 'Shop', about: 'Nowhere' }, 'about missing-link'],
    ['Memo', { docstatus: 1 }, 'docstatus unknown-field'],
    ['Memo', { name: 'MEMO-OTHER-0001' }, 'name not-in-series'],
    ['Shop', { name: ' padded' }, 'name bad-name'],
    ['Shop', { name: 'North' }, 'name-taken'],
    ['Order', { margin: '1,5' }, 'margin not-a-number'],
    ['Order', { margin: '0.1234567' }, 'margin too-precise'],
    ['Order', { lines: 'many' }, 'lines not-a-table'],
    ['Order', { lines: [{ qty: 1.5 }] }, 'lines.qty not-whole'],
    ['Order', { lines: [{ qty: -1 }, { qty: 1000 }] }, 'lines.qty too-small, lines.qty too-large'],
    ['Order', { lines: [{ id: 'a' }, { id: 'a' }] }, 'lines duplicate-row'],
    ['Order', { lines: Array.from({ length: 5001 }, () => ({})) }, 'lines too-many-rows'],
    ['Order', { note: 'a'.repeat(1_000_001) }, 'document-too-large'],
    ['Line', { name: 'a' }, 'unknown-doctype'],
    ['SystemSettings', { name: 'Second' }, 'is-single'],
  ])('a bad value %# in %s is refused', async (doctype, values, expected) => {
    const given = doctype === 'Memo' ? { subject: 'Hello', ...values } : values;
    expect(await outcome(company.admin.create(doctype, given))).toBe(expected);
  });

  test('a tree has no cycle', async () => {
    expect(await outcome(company.admin.update('Region', 'World', { parent: 'Port' }))).toBe(
      'parent cycle',
    );
  });
});

describe('restrictions', () => {
  test('fill a new link with the only allowed value, or the default', async () => {
    const who = await clerk('read create');
    const made = async () =>
      company.stored('Order', await must(who.create('Order', { lines: [{}] })));
    await restrict(who);
    expect(await made()).toMatchObject({ shop: 'North', lines: [{ shop: 'North' }] });
    expect(await outcome(who.create('Order', { lines: [{ shop: 'South' }] }))).toBe('forbidden');
    await restrict(who, { forValue: 'South', isDefault: true });
    expect(await made()).toMatchObject({ shop: 'South' });
  });

  test('bind each link that an update changes, even under a share', async () => {
    const [who, shareName] = [
      await company.person(),
      await company.make('Order', { shop: 'South' }),
    ];
    await restrict(who, { strict: true });
    await company.make('DocShare', {
      shareDocType: 'Order',
      shareName,
      user: who.user,
      writeAccess: true,
    });
    const update = (values) => outcome(who.update('Order', shareName, values));
    expect(await update({ title: 'Untouched link' })).toBe('ok');
    expect(await update({ lines: [{ shop: 'South' }] })).toBe('link-restricted');
    expect(await update({ shop: null })).toBe('link-restricted');
    expect(await update({ shop: 'North' })).toBe('ok');
  });
});

describe('status', () => {
  test('goes from draft to submitted to cancelled to one amendment, each by its right', async () => {
    const [writer, boss] = [
      await clerk('read write create'),
      await clerk('read write create delete submit cancel amend'),
    ];
    const order = await company.make('Order', { title: 'First', margin: 4 });
    const act = (who, type) =>
      outcome(who.act(type, 'Order', order, { newName: who.nextName('Order') }));
    expect(await act(boss, 'cancel')).toBe('not-submitted');
    expect([await act(writer, 'submit'), await act(boss, 'submit')]).toEqual(['forbidden', 'ok']);
    expect(await act(boss, 'submit')).toBe('not-draft');
    expect(await act(boss, 'delete')).toBe('is-submitted');
    expect(await act(boss, 'amend')).toBe('not-cancelled');

    expect(await outcome(writer.update('Order', order, { note: 'Late' }))).toBe('forbidden');
    expect(await outcome(company.admin.update('Order', order, { title: 'Late' }))).toBe(
      'fixed-after-submit',
    );
    expect(await outcome(boss.update('Order', order, { lines: [{}] }))).toBe('fixed-after-submit');
    expect(await outcome(boss.update('Order', order, { note: 'Late' }))).toBe('ok');

    expect([await act(writer, 'cancel'), await act(boss, 'cancel')]).toEqual(['forbidden', 'ok']);
    expect(await outcome(boss.update('Order', order, { note: 'Later' }))).toBe('is-cancelled');
    expect(await act(writer, 'amend')).toBe('forbidden');
    const copy = await must(boss.act('amend', 'Order', order, { newName: boss.nextName('Order') }));
    const expected = {
      title: 'First',
      margin: '4.00',
      docstatus: 0,
      amendedFrom: order,
      owner: boss.user,
    };
    expect(await company.stored('Order', copy)).toMatchObject(expected);
    expect(await act(boss, 'amend')).toBe('already-amended');
    await must(boss.act('delete', 'Order', copy));
    expect(await act(boss, 'amend')).toBe('ok');
  });

  test('delete needs its right and no links, and takes the shares along', async () => {
    const shop = await company.make('Shop', { name: 'Kiosk' });
    const shareName = await company.make('Order', { lines: [{ shop }] });
    const share = await company.make('DocShare', {
      shareDocType: 'Order',
      shareName,
      everyone: true,
    });
    expect(await outcome(company.admin.act('delete', 'Shop', shop))).toBe('linked-to');
    expect(await outcome((await clerk('read write')).act('delete', 'Order', shareName))).toBe(
      'forbidden',
    );
    await must((await clerk('read delete')).act('delete', 'Order', shareName));
    expect(await company.stored('DocShare', share)).toBeUndefined();
    expect(await outcome(company.admin.act('delete', 'Shop', shop))).toBe('ok');
  });
});

test.each([
  ['no', row('Order', 'read create'), ['forbidden', 'forbidden', 'forbidden', 'forbidden']],
  [
    'user',
    row('Order', 'read create assign', { ifOwner: true }),
    Array(4).fill('assign-out-of-scope'),
  ],
  [
    'team',
    row('Order', 'read create assign', { ifTeam: true }),
    ['ok', 'ok', 'assign-out-of-scope', 'assign-out-of-scope'],
  ],
  ['system', row('Order', 'read create assign'), ['ok', 'ok', 'ok', 'ok']],
])('assigning at %s level', async (_level, permission, expected) => {
  const [who, mate] = [await company.holderOf(permission), await company.user()];
  const [first, second] = [await company.team([who.user, mate]), await company.team([who.user])];
  const outcomes = [];
  for (const owners of [
    { owner: mate },
    { ownerTeam: second },
    { owner: await company.user() },
    { ownerTeam: await company.team() },
  ]) {
    const order = await must(who.create('Order', { ownerTeam: first }));
    outcomes.push(await outcome(who.act('assign', 'Order', order, owners)));
    expect(await company.stored('Order', order)).toMatchObject({ createdBy: who.user });
  }
  expect(outcomes).toEqual(expected);
  const made = await outcome(who.create('Order', { owner: mate, ownerTeam: first }));
  expect(made).toBe(expected[0] === 'ok' ? 'ok' : 'forbidden');
});

test('a document always has an owner who exists', async () => {
  const order = await company.make('Order');
  const assign = (owner) => outcome(company.admin.act('assign', 'Order', order, { owner }));
  expect(await assign(null)).toBe('owner required');
  expect(await assign('nobody@example.com')).toBe('owner missing-link');
});
