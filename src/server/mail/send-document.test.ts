import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { LIMITS, openShop } from '../../device/fixtures/test-shop.ts';
import { restoreInto, takeBackup } from '../backup/fixtures/backups.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { startSmtp, takeMail } from './fixtures/mailbox.ts';

const MARKER = '987654.32';
const SEEN = /987.?654/;
const SEND = { docType: 'Customer', writePerm: true, createPerm: true, emailPerm: true };
const BUYER = 'buyer@client.test';

const shop = openShop();
let smtp;
beforeAll(async () => {
  smtp = await startSmtp();
  await must(shop.admin.update('MailSettings', 'MailSettings', smtp.settings));
});
afterAll(() => smtp.close());

const letter = (name, more) => ({
  doctype: 'Customer',
  name,
  to: [BUYER],
  cc: [],
  subject: 'Your account',
  message: 'Good morning',
  locale: 'en',
  withConfidential: false,
  ...more,
});

/** The documents that have reached the mail server since the last look. */
async function delivered() {
  await shop.server.service.mailer.flush();
  return smtp.messages.splice(0).filter(({ subject }) => !subject.startsWith('Welcome'));
}

test('a message written offline is sent once, after the edits before it, signed and copied', async () => {
  const { user, tab, device, create, reconnect } = await shop.clerk([SEND]);
  const profile = { firstName: 'Zoé', emailSignature: 'Zoé\nSales desk', sendMeCopy: true };
  await must(shop.admin.update('User', user, profile));
  await tab.syncNow();
  device.isOnline = false;
  const name = await create('Customer', { customerName: 'First name' });
  await tab.edit('Customer', name, { customerName: 'Chez Awa', customerGroup: 'Wholesale' });
  const to = [BUYER, BUYER.toUpperCase()];
  await tab.email(letter(name, { to, cc: ['boss@client.test'], locale: 'fr' }));
  await tab.edit('Customer', name, { customerName: 'Later name' });
  expect(await delivered()).toEqual([]);

  const { transport } = device;
  device.transport = async (path, init) => {
    const reply = await transport(path, init);
    if (!path.endsWith('/push') || !init.body.includes('"seq"')) return reply;
    device.transport = transport;
    throw new TypeError('The reply was lost');
  };
  await reconnect();
  await tab.syncNow();
  expect(device.transport).toBe(transport);

  const messages = await delivered();
  expect(messages.flatMap(({ recipients }) => recipients).toSorted()).toEqual(
    ['boss@client.test', BUYER, user].toSorted(),
  );
  expect(new Set(messages.map(({ messageId }) => messageId)).size).toBe(1);
  expect(messages[0]).toMatchObject({
    from: { name: 'Zoé · Test Company', address: 'office@example.com' },
    replyTo: [{ address: user }],
    to: BUYER,
    cc: [{ address: 'boss@client.test' }, { address: user }],
    subject: 'Your account',
  });
  expect(messages[0].text).toContain(
    `Good morning\n\nZoé\nSales desk\n\n―――\n\nTest Company\nClient ${name}\nChez Awa\n\nClient\nGroupe: Gros`,
  );
  expect((await shop.audit(name)).filter(({ action }) => action === 'email')).toMatchObject([
    { user, recipients: [BUYER, 'boss@client.test'] },
  ]);
});

test('the server renders only what the sender may read and select when it arrives', async () => {
  const invoices = { docType: 'SalesInvoice', emailPerm: true };
  const costs = { docType: 'SalesInvoice', permLevel: 1 };
  const items = { docType: 'Item', readPerm: false };
  const { tab, role, device, reconnect } = await shop.clerk([invoices, costs, items]);
  const customer = await shop.customer('Unselectable Ltd');
  const item = await must(shop.admin.create('Item', { itemName: 'Green tea' }));
  const rows = [{ item, qty: 3, rate: '1000.10', unitCost: MARKER }];
  const name = await must(shop.admin.create('SalesInvoice', { customer, items: rows }));
  await tab.syncNow();
  const send = async (withConfidential) => {
    await tab.email(letter(name, { doctype: 'SalesInvoice', withConfidential }));
  };

  await send(false);
  await reconnect();
  const [plain] = await delivered();
  expect(plain.text).toContain('DRAFT');
  expect(plain.text).toContain('Green tea | 3 | 1,000.10 | 3,000.30\nTotal: 3,000.30');
  expect(plain.text).toContain(`Customer: ${customer}`);
  expect(plain.text + plain.html).not.toMatch(/987.?654|Unselectable|Unit Cost/);

  await send(true);
  await reconnect();
  expect((await delivered())[0].html).toMatch(SEEN);

  device.isOnline = false;
  await send(true);
  const { permissions } = await shop.stored('Role', role);
  await must(shop.admin.update('Role', role, { permissions: permissions.slice(0, 1) }));
  await reconnect();
  const [later] = await delivered();
  expect(later.text).toContain(`${item} | 3`);
  expect(later.text + later.html).not.toMatch(/987.?654|Green tea|Unit Cost/);
});

test('a right lost meanwhile keeps the message in view, and a reviewer lends it no field', async () => {
  const clerk = await shop.clerk([SEND]);
  const name = await shop.customer('Chez Awa', { creditLimit: MARKER });
  await clerk.tab.syncNow();
  clerk.device.isOnline = false;
  await clerk.tab.email(letter(name, { withConfidential: true }));
  await must(shop.admin.update('Role', clerk.role, { permissions: [{ docType: 'Customer' }] }));
  await clerk.reconnect();
  expect(await delivered()).toEqual([]);
  expect(await clerk.tab.problems()).toMatchObject([
    {
      error: { code: 'forbidden', details: { right: 'email' } },
      command: letter(name, { withConfidential: true }),
    },
  ]);
  await expect(clerk.tab.email(letter(name))).rejects.toMatchObject({ code: 'forbidden' });

  const manager = await shop.clerk([SEND, LIMITS]);
  const [{ id, digest, enrolment }] = (await manager.tab.reviewList()).items;
  await manager.tab.review({ action: 'apply', enrolment, items: [{ id, digest }] });
  const [message] = await delivered();
  expect(message.replyTo[0].address).toBe(manager.user);
  expect(message.text).toContain('Chez Awa');
  expect(message.text + message.html).not.toMatch(SEEN);
});

test('a message waits for an edit that was refused', async () => {
  const { tab, role, device, reconnect } = await shop.clerk([SEND]);
  const name = await shop.customer('Old name');
  await tab.syncNow();
  device.isOnline = false;
  await tab.edit('Customer', name, { customerName: 'New name' });
  await tab.email(letter(name));
  await must(shop.admin.update('Role', role, { permissions: [{ ...SEND, writePerm: false }] }));
  await reconnect();
  expect(await delivered()).toEqual([]);
  const problems = await tab.problems();
  expect(problems.map(({ status }) => status)).toEqual(['refused', 'waiting']);

  await must(shop.admin.update('Role', role, { permissions: [SEND] }));
  await tab.retry([problems[0].id]);
  await tab.syncNow();
  expect(await delivered()).toMatchObject([{ text: expect.stringContaining('New name') }]);
});

test('what users typed stays text, in the body and in the headers', async () => {
  const { user, tab } = await shop.clerk([SEND]);
  const tag = '<img src=x onerror="go()">';
  const firstName = 'Eve", <eve@evil.test>';
  await must(shop.admin.update('User', user, { firstName, emailSignature: tag }));
  const name = await shop.customer(tag, { address: `${tag}\r\n.\r\nBcc: eve@evil.test` });
  await tab.syncNow();
  const subject = `${tag} =?utf-8?B?DQpCY2M6IGV2ZUBldmlsLnRlc3Q=?=`;
  await tab.email(letter(name, { subject, message: `${tag}\r\n.\r\nRCPT TO:<eve@evil.test>` }));
  await tab.syncNow();

  const [message, ...others] = await delivered();
  expect(others).toEqual([]);
  expect(message).toMatchObject({
    subject,
    recipients: [BUYER],
    from: { name: `${firstName} · Test Company`, address: 'office@example.com' },
    replyTo: [{ address: user }],
  });
  expect(message.bcc).toBeUndefined();
  expect(message.html).not.toContain('<img');
  expect(message.html.match(/&lt;img src=x/g)).toHaveLength(4);
});

test.each([
  [{ to: [] }, 'to', 'required'],
  [{ to: [`${BUYER}\r\nBcc: eve@evil.test`] }, 'to', 'not-a-mailbox'],
  [{ to: [`${BUYER}\n`] }, 'to', 'not-a-mailbox'],
  [{ to: [`${BUYER},eve@evil.test`] }, 'to', 'not-a-mailbox'],
  [{ to: ['eve%evil.test@client.test'] }, 'to', 'not-a-mailbox'],
  [{ cc: ['root@localhost'] }, 'cc', 'not-a-mailbox'],
  [{ cc: Array.from({ length: 10 }, (_, n) => `n${n}@client.test`) }, 'to', 'too-many-recipients'],
  [{ subject: ' ' }, 'subject', 'required'],
  [{ subject: 'Hi\r\nBcc: eve@evil.test' }, 'subject', 'not-single-line'],
  [{ subject: 'x'.repeat(201) }, 'subject', 'too-long'],
  [{ message: 'x'.repeat(10_001) }, 'message', 'too-long'],
  [{ locale: 'en-' }, 'locale', 'not-an-option'],
])('the server refuses bad input %#, and names the field', async (bad, field, code) => {
  const name = await shop.customer('Chez Awa');
  const { error } = await shop.admin.send({ type: 'email', ...letter(name, bad) });
  expect(error).toMatchObject({ code: 'email-invalid', details: { mistakes: [{ field, code }] } });
  expect(await delivered()).toEqual([]);
});

test('a recipient whom the mail server refuses stops no other, and the sender is told', async () => {
  const name = await shop.customer('Chez Awa');
  const strict = await startSmtp({
    onRcptTo: ({ address }, _session, done) =>
      done(
        address.startsWith('gone') && Object.assign(new Error('Unknown'), { responseCode: 550 }),
      ),
  });
  await must(shop.admin.update('MailSettings', 'MailSettings', strict.settings));
  const to = ['gone@client.test', BUYER];
  await must(shop.admin.send({ type: 'email', ...letter(name, { to }) }));
  await shop.server.service.mailer.flush();
  await must(shop.admin.update('MailSettings', 'MailSettings', smtp.settings));
  await strict.close();

  expect(shop.server.faults.splice(0)).toHaveLength(1);
  const subjects = strict.messages.map(({ recipients, subject }) => `${recipients} ${subject}`);
  expect(subjects.toSorted()).toEqual([
    `${ADMIN} Not delivered: Your account`,
    `${BUYER} Your account`,
  ]);
});

async function startAlone(dialect) {
  const server = await startTestServer({ dialect });
  onTestFinished(() => server.close());
  const admin = await server.signIn(ADMIN);
  return { server, admin, name: await must(admin.create('Customer', { customerName: 'Awa' })) };
}

test.each(DIALECTS)('a day’s allowance binds each user and the company, on %s', async (dialect) => {
  const { server, admin, name } = await startAlone(dialect);
  const allow = (values) => must(admin.update('MailSettings', 'MailSettings', values));
  const send = async (...to) =>
    (await admin.send({ type: 'email', ...letter(name, { to }) })).error;
  await must(admin.update('AuthSettings', 'AuthSettings', { sessionTimeout: 0 }));
  await allow({ recipientsPerUser: 3, recipientsPerCompany: 4 });

  expect(await send('a@client.test', 'b@client.test')).toBeUndefined();
  expect(await send('c@client.test', 'd@client.test')).toMatchObject({
    code: 'email-allowance-spent',
    details: { limit: 3 },
  });
  await allow({ recipientsPerUser: 10 });
  expect(await send('c@client.test', 'd@client.test')).toBeUndefined();
  expect(await send('e@client.test')).toMatchObject({ code: 'company-email-allowance-spent' });
  expect(await takeMail(server)).toHaveLength(4);

  server.skew = 24 * 3_600_000;
  const again = await server.signIn(ADMIN);
  await must(again.send({ type: 'email', ...letter(name) }));
});

test('a restore does not send a message a second time', async () => {
  const { server, name } = await startAlone();
  const device = createTestDevice(server);
  const tab = await device.signIn(ADMIN);
  const backup = await takeBackup(server.place);
  await tab.email(letter(name));
  await tab.syncNow();
  expect(await takeMail(server)).toHaveLength(1);

  await restoreInto(server.place, backup);
  await tab.syncNow();
  const again = await device.signIn(ADMIN);
  expect(await again.problems()).toMatchObject([{ error: { code: 'emailed-before-restore' } }]);
  expect(await takeMail(server)).toEqual([]);
});
