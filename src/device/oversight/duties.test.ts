import { beforeAll, expect, test } from 'vitest';
import { PASSWORD, must } from '../../server/fixtures/test-server.ts';
import { restClient } from '../../server/rest/fixtures/rest-client.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { openShop } from '../fixtures/test-shop.ts';

const shop = openShop();
const SETTINGS = ['OversightSettings', 'OversightSettings'];
const POST = { docType: 'JournalEntry', writePerm: true, createPerm: true, submitPerm: true };
const ENTRY = { title: 'Rent', lines: [{ id: 'one', account: 'Rent', debit: '5' }] };
const SECOND = { code: 'needs-second-person' };

const entry = (name) => ({ doctype: 'JournalEntry', name });
const submit = async ({ tab }, name) => tab.submit((await tab.open(entry(name))).doc);
const keepSecondPerson = (...doctypes) =>
  shop.admin.update(...SETTINGS, { secondPerson: doctypes.map((docType) => ({ docType })) });

async function manager(name, more = []) {
  const roles = ['System Manager', ...more].map((role) => ({ role }));
  await must(shop.admin.create('User', { name, password: PASSWORD, roles }));
  const device = createTestDevice(shop.server);
  return { device, tab: await device.signIn(name) };
}

async function applyInReview({ tab }, author) {
  const items = (await tab.reviewList()).items.filter((item) => item.author === author.user);
  const [{ enrolment, id, digest }] = items;
  await tab.review({ action: 'apply', enrolment, items: [{ id, digest }] });
}

beforeAll(async () => {
  const rolePairs = [{ first: 'Purchase User', second: 'Accounts Manager' }];
  await must(shop.admin.update(...SETTINGS, { rolePairs }));
  await must(keepSecondPerson('JournalEntry'));
});

test('of two offline edits that together make a pair, the second is refused and kept', async () => {
  const user = await must(shop.admin.create('User', { name: 'pat@example.com' }));
  await must(
    shop.admin.create('Team', { name: 'Accounts', roles: [{ role: 'Accounts Manager' }] }),
  );
  const [one, other] = [await manager('one@example.com'), await manager('other@example.com')];
  one.device.isOnline = other.device.isOnline = false;
  await one.tab.edit('User', user, { roles: [{ id: 'a', role: 'Purchase User' }] });
  await other.tab.edit('Team', 'Accounts', { members: [{ id: 'b', user }] });
  await expect(
    one.tab.edit('Team', 'Accounts', { members: [{ id: 'c', user }] }),
  ).rejects.toMatchObject({
    code: 'roles-kept-apart',
  });

  for (const { device, tab } of [one, other]) {
    device.isOnline = true;
    await tab.syncNow();
  }
  expect(await other.tab.problems()).toMatchObject([{ error: { code: 'roles-kept-apart' } }]);
  expect((await shop.stored('Team', 'Accounts')).members).toEqual([]);
});

test('a creator is told offline that someone else must submit, and someone else can', async () => {
  const [maker, checker] = [await shop.clerk([POST]), await shop.clerk([POST])];
  expect(maker.received()).not.toContain('"first":"Purchase User"');
  maker.device.isOnline = false;
  const name = await maker.create('JournalEntry', ENTRY);
  expect((await maker.tab.open(entry(name))).needsSecondPerson).toBe(true);
  await expect(submit(maker, name)).rejects.toMatchObject(SECOND);

  await maker.reconnect();
  await checker.tab.syncNow();
  expect((await checker.tab.open(entry(name))).needsSecondPerson).toBe(false);
  await submit(checker, name);
  await checker.tab.syncNow();
  expect(await shop.stored('JournalEntry', name)).toMatchObject({ docstatus: 1 });
});

test('it binds an Administrator, outlasts a change of owner, and holds over REST', async () => {
  const { user } = await shop.clerk([POST]);
  const name = await must(shop.admin.create('JournalEntry', ENTRY));
  await must(shop.admin.act('assign', 'JournalEntry', name, { owner: user }));
  expect((await shop.admin.act('submit', 'JournalEntry', name)).error).toMatchObject(SECOND);
  const rest = restClient(shop.server, await shop.admin.post('generate-api-key', { user }));
  const { data } = await rest.post('JournalEntry', ENTRY);
  expect((await rest.post(`JournalEntry/${data.name}/submit`, {})).error).toMatchObject(SECOND);
});

test('in review, the creator is neither the author of a submit nor its reviewer', async () => {
  await must(keepSecondPerson());
  const [maker, other, third] = [
    await shop.clerk([POST]),
    await shop.clerk([POST]),
    await shop.clerk([POST]),
  ];
  const [own, theirs] = [
    await maker.create('JournalEntry', ENTRY),
    await maker.create('JournalEntry', ENTRY),
  ];
  await maker.tab.syncNow();
  await other.tab.syncNow();
  maker.device.isOnline = other.device.isOnline = false;
  await submit(maker, own);
  await submit(other, theirs);
  await must(keepSecondPerson('JournalEntry'));
  await other.loseRole();
  await maker.reconnect();
  await other.reconnect();

  await expect(applyInReview(third, maker)).rejects.toMatchObject(SECOND);
  await expect(applyInReview(maker, other)).rejects.toMatchObject(SECOND);
  await applyInReview(third, other);
  const statusOf = async (name) => (await shop.stored('JournalEntry', name)).docstatus;
  expect([await statusOf(own), await statusOf(theirs)]).toEqual([0, 1]);
});

test('the rule is for submittable doctypes, and nobody lifts it for themselves', async () => {
  const { error } = await keepSecondPerson('JournalEntry', 'Customer');
  expect(error.details.mistakes).toMatchObject([{ code: 'not-submittable' }]);
  const lift = ({ tab }) => tab.edit(...SETTINGS, { secondPerson: [] });
  await expect(lift(await manager('both@example.com', ['Accounts Manager']))).rejects.toMatchObject(
    {
      code: 'widens-own-access',
    },
  );
  await lift(await manager('plain@example.com'));
});
