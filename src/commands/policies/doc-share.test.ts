import { beforeAll, expect, test } from 'vitest';
import { inDays } from '../../server/fixtures/times.ts';
import { ADMIN, must, outcome, row, shopCompany } from '../fixtures/shop-company.ts';

const company = shopCompany();
let ann, bob, cy;
beforeAll(async () => {
  ann = await company.holderOf(row('Order', 'read write share'));
  bob = await company.holderOf(row('Order', 'read'));
  cy = await company.person();
});

const share = (who, shareName, terms) =>
  who.create('DocShare', { shareDocType: 'Order', shareName, ...terms });

test('sharing needs the share right on that document, and notes who shared', async () => {
  const order = await company.make('Order');
  expect(await outcome(share(bob, order, { user: cy.user }))).toBe('forbidden');
  const made = await must(share(ann, order, { user: cy.user }));
  expect(await company.stored('DocShare', made)).toMatchObject({ sharedBy: ann.user });
  expect(await company.can(cy.user, 'read', 'Order', order)).toBe(true);
  expect(await company.can(ann.user, 'read', 'DocShare', made)).toBe(true);
  expect(await company.can(bob.user, 'read', 'DocShare', made)).toBe(false);
  expect(await outcome(share(ann, order, { user: bob.user, sharedBy: ADMIN }))).toBe(
    'field-forbidden',
  );
});

test('a hidden document answers as one that does not exist', async () => {
  const owner = await company.holderOf(row('Order', 'read share', { ifOwner: true }));
  for (const order of [await company.make('Order'), 'ORD-NONE-0001']) {
    expect(await outcome(share(owner, order, { user: cy.user }))).toBe('not-found');
    expect(await outcome(owner.act('unshare', 'Order', order))).toBe('not-found');
  }
});

test('a share names one holder, never its maker, and gives something', async () => {
  const [order, team] = [await company.make('Order'), await company.team()];
  expect(await outcome(share(ann, order, {}))).toBe('share-needs-one-holder');
  expect(await outcome(share(ann, order, { team, everyone: true }))).toBe('share-needs-one-holder');
  expect(await outcome(share(ann, order, { user: ann.user }))).toBe('share-with-self');
  expect(await outcome(share(company.admin, order, { user: ADMIN }))).toBe('share-with-self');
  expect(await outcome(share(ann, order, { team, readAccess: false }))).toBe('share-gives-nothing');
  expect(await outcome(share(ann, undefined, { team }))).toBe('shareName required');
  expect(await outcome(share(ann, order, { team }))).toBe('ok');
});

test('a share gives only what its maker holds, when made and when edited', async () => {
  const order = await company.make('Order');
  const { error } = await share(ann, order, { user: cy.user, submitAccess: true });
  expect(error).toMatchObject({ code: 'share-exceeds-own', details: { rights: ['submit'] } });
  const made = await must(share(ann, order, { user: cy.user }));
  expect(await outcome(ann.update('DocShare', made, { submitAccess: true }))).toBe(
    'share-exceeds-own',
  );
  const elsewhere = { shareDocType: 'Shop', shareName: 'North' };
  expect(await outcome(ann.update('DocShare', made, elsewhere))).toBe('forbidden');
  expect(await outcome(ann.update('DocShare', made, { writeAccess: true }))).toBe('ok');
});

test('what was lent for a time is lent on for no longer', async () => {
  const [order, expiresAt] = [await company.make('Order'), inDays(2)];
  await must(share(ann, order, { user: cy.user, shareAccess: true, expiresAt }));
  const { error } = await share(cy, order, { user: bob.user });
  expect(error).toMatchObject({ code: 'share-outlasts-own', details: { until: expiresAt } });
  const made = await must(
    share(cy, order, { team: await company.team([cy.user]), shareAccess: true, expiresAt }),
  );
  expect(await outcome(cy.update('DocShare', made, { expiresAt: inDays(3) }))).toBe(
    'share-outlasts-own',
  );
});

test('a share that reaches its maker ends with their role', async () => {
  const [order, validUntil] = [await company.make('Order'), inDays(2)];
  const role = await company.role([row('Order', 'read share')]);
  const temp = await company.person([{ role, validUntil }]);
  const team = await company.team([temp.user]);
  expect(await outcome(share(temp, order, { team }))).toBe('share-outlasts-own');
  expect(await outcome(share(temp, order, { everyone: true }))).toBe('share-outlasts-own');
  expect(await outcome(share(temp, order, { team, expiresAt: validUntil }))).toBe('ok');
  expect(await outcome(share(temp, order, { user: cy.user }))).toBe('ok');
});

test('unshare removes the matching shares, whoever made them', async () => {
  const [order, team] = [await company.make('Order'), await company.team()];
  const shares = [];
  for (const holder of [{ user: cy.user }, { team }, { everyone: true }]) {
    shares.push(await must(share(company.admin, order, holder)));
  }
  const left = () =>
    Promise.all(shares.map(async (name) => !!(await company.stored('DocShare', name))));
  expect(await outcome(bob.act('unshare', 'Order', order))).toBe('forbidden');
  await must(ann.act('unshare', 'Order', order, { user: cy.user }));
  expect(await left()).toEqual([false, true, true]);
  await must(ann.act('unshare', 'Order', order, { everyone: true }));
  expect(await left()).toEqual([false, true, false]);
  await must(ann.act('unshare', 'Order', order));
  expect(await left()).toEqual([false, false, false]);
});

test('a System Manager removes shares, and makes none', async () => {
  const manager = await company.person(['System Manager']);
  const order = await company.make('Order');
  const [first, second] = [
    await must(share(ann, order, { user: cy.user })),
    await must(share(ann, order, { user: bob.user })),
  ];
  expect(await outcome(share(manager, order, { everyone: true }))).toBe('forbidden');
  expect(await outcome(manager.update('DocShare', first, { user: manager.user }))).toBe(
    'forbidden',
  );
  expect(await outcome(cy.act('delete', 'DocShare', first))).toBe('forbidden');
  expect(await outcome(manager.act('delete', 'DocShare', first))).toBe('ok');
  await must(manager.act('unshare', 'Order', order, { user: bob.user }));
  expect(await company.stored('DocShare', second)).toBeUndefined();
});
