import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { everythingKept } from '../fixtures/everything-kept.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';
import { MINUTE } from '../fixtures/times.ts';
import { startSmtp, takeMail } from './fixtures/mailbox.ts';
import { Mailer } from './mailer.ts';
import { queueMail } from './queue.ts';

const CODE = { kind: 'code', code: '918273', minutes: 10 };

let server, admin;
beforeAll(async () => {
  server = await startTestServer();
  admin = await server.signIn(ADMIN);
  await must(admin.update('AuthSettings', 'AuthSettings', { sessionTimeout: 0 }));
});
afterAll(() => server.close());

const queue = (mail, to = ADMIN) =>
  server.service.company.write(async (transaction) => (await queueMail(transaction, to, mail)).id);
const row = (id) =>
  server.service.company.read(({ db }) =>
    db.selectFrom('mail').selectAll().where('id', '=', id).executeTakeFirst(),
  );
const configure = (values) => admin.update('MailSettings', 'MailSettings', values);
const addUser = (name, values) =>
  must(admin.create('User', { name, sendWelcomeEmail: false, ...values }));

describe('with no mail server', () => {
  test('the company’s language is for users who have chosen none', async () => {
    await must(admin.update('SystemSettings', 'SystemSettings', { language: 'French' }));
    const values = { sendWelcomeEmail: true, password: PASSWORD };
    await addUser('aucune@example.com', values);
    await addUser('chosen@example.com', { ...values, language: 'English' });
    const subjects = (await takeMail(server)).map(({ to, subject }) => `${to} ${subject}`);
    await must(admin.update('SystemSettings', 'SystemSettings', { language: null }));
    expect(subjects.toSorted()).toEqual([
      'aucune@example.com Bienvenue chez Test Company',
      'chosen@example.com Welcome to Test Company',
    ]);
  });

  test('a new user is welcomed in their language, unless sendWelcomeEmail is off', async () => {
    await addUser('quiet@example.com');
    const values = { sendWelcomeEmail: true, password: PASSWORD, language: 'French' };
    await addUser('zoe@example.com', { firstName: 'Zoé', ...values });
    const mail = await takeMail(server);
    expect(mail).toMatchObject([{ to: 'zoe@example.com', subject: 'Bienvenue chez Test Company' }]);
    expect(mail[0].text).toContain('Bonjour Zoé,');
    expect(mail[0].link).toBe(`http://localhost:${server.port}/`);

    await must(admin.act('rename', 'User', 'zoe@example.com', { newName: 'zoey@example.com' }));
    expect(await takeMail(server)).toEqual([]);
  });

  test('mail whose cause did not commit is not sent', async () => {
    const failing = server.service.company.write(async (transaction) => {
      await queueMail(transaction, ADMIN, CODE);
      throw new Error('undone');
    });
    await expect(failing).rejects.toThrow('undone');
    expect(await takeMail(server)).toEqual([]);
  });

  test('the queue outlives a restart, and keeps no code once it is sent', async () => {
    const id = await queue(CODE);
    await server.stop();
    await server.start();
    expect(await takeMail(server)).toMatchObject([{ to: ADMIN, code: CODE.code }]);
    expect(await row(id)).toMatchObject({ status: 'sent', content: null });
  });

  test('a share notice follows notifyByEmail, and names only what its reader may see', async () => {
    await addUser('ben@example.com');
    const customerName = '<b>Acme</b> & Co';
    const share = async (values) => {
      const shareName = await must(admin.create('Customer', { customerName }));
      const target = { shareDocType: 'Customer', shareName, user: 'ben@example.com' };
      return must(admin.create('DocShare', { ...target, ...values }));
    };
    const [told, silent] = [await share(), await share({ notifyByEmail: false })];
    await must(admin.act('delete', 'DocShare', await share()));

    // Ben has no role, and so may not look up his colleagues.
    const mail = await takeMail(server);
    expect(mail).toMatchObject([{ subject: `A colleague shared ${customerName} with you` }]);
    expect(mail[0].html).toContain('&lt;b&gt;Acme&lt;/b&gt; &amp; Co');
    expect((await server.stored('DocShare', told)).notifyByEmailSent).toBe(true);
    expect((await server.stored('DocShare', silent)).notifyByEmailSent).toBeFalsy();
  });

  test('a share with a team tells each member but the sharer', async () => {
    await addUser('cy@example.com', { roles: [{ role: 'Sales User' }] });
    const members = [{ user: ADMIN }, { user: 'cy@example.com' }];
    const team = await must(admin.create('Team', { name: 'Desk', members }));
    const shareName = await must(admin.create('Customer', { customerName: 'Bolt' }));
    await must(admin.create('DocShare', { shareDocType: 'Customer', shareName, team }));
    expect(await takeMail(server)).toMatchObject([
      { to: 'cy@example.com', subject: 'Ada Admin shared Bolt with you' },
    ]);
  });
});

describe('over SMTP', () => {
  let smtp;
  const use = async (options, settings) => {
    smtp = await startSmtp(options);
    await must(configure({ username: null, ...smtp.settings, ...settings }));
  };
  const flush = () => server.service.mailer.flush();
  const busy = () => Object.assign(new Error('Busy'), { responseCode: 451 });
  afterEach(() => smtp.close());

  test('it signs in with the write-only password, as the sender that is set', async () => {
    const password = 'MARKER-smtp';
    await use({ password }, { username: 'post', password, senderName: 'Desk", <x@example.org>' });
    await queue({ kind: 'test' });
    await flush();
    const from = { name: 'Desk", <x@example.org>', address: 'office@example.com' };
    expect(smtp.messages).toMatchObject([{ user: 'post', recipients: [ADMIN], from }]);
    expect(await takeMail(server)).toEqual([]);
    const device = createTestDevice(server);
    await device.signIn(ADMIN);
    expect(JSON.stringify(device.wire)).toContain('office@example.com');
    expect(JSON.stringify(device.wire)).not.toContain(password);
    expect(await everythingKept(server, { except: ['secrets'] })).not.toContain(password);

    const { error } = await configure({ host: 'localhost' });
    expect(error.details.mistakes).toEqual([{ field: 'password', code: 'required' }]);
  });

  test.each(['STARTTLS', 'TLS'])('%s never falls back to the clear', async (security) => {
    await use({}, { security });
    const id = await queue({ kind: 'test' });
    await flush();
    expect(smtp.messages).toEqual([]);
    expect(await row(id)).toMatchObject({ status: 'failed', error: expect.any(String) });
  });

  test('a busy server is tried again after ever longer waits', async () => {
    await use();
    smtp.refuse = busy;
    const id = await queue({ kind: 'welcome' });
    const attempts = [];
    for (const seconds of [0, 20, 10, 50, 10]) {
      server.skew += seconds * 1_000;
      await flush();
      attempts.push((await row(id)).attempts);
    }
    expect(attempts).toEqual([1, 1, 2, 2, 3]);

    smtp.refuse = undefined;
    await must(configure({ senderName: 'Mended' }));
    await flush();
    expect(smtp.messages).toHaveLength(1);
  });

  test('a code that has run out is never sent', async () => {
    await use();
    const id = await queue(CODE);
    server.skew += 10 * MINUTE;
    await flush();
    expect(smtp.messages).toEqual([]);
    expect(await row(id)).toMatchObject({ status: 'failed', content: null });
  });

  test('a final refusal is kept without the code that it quotes', async () => {
    await use();
    smtp.refuse = ({ code }) => Object.assign(new Error(`Spam: ${code}`), { responseCode: 550 });
    const id = await queue(CODE);
    await flush();
    expect(await row(id)).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('Spam'),
      attempts: 1,
    });
    expect(JSON.stringify([await row(id), server.faults])).not.toContain(CODE.code);
  });

  test('Settings shows an Administrator what failed, and nobody else anything', async () => {
    await use();
    smtp.refuse = busy;
    const { to, error } = await admin.post('mail-test', {});
    expect([to, error]).toEqual([ADMIN, expect.stringContaining('451 Busy')]);
    const { folder, troubles } = await admin.post('mail-status', {});
    expect(folder).toBeUndefined();
    expect(troubles[0]).toMatchObject({ kind: 'test', recipient: ADMIN, error });

    const clerk = await server.signIn(await addUser('clerk@example.com', { password: PASSWORD }));
    expect((await clerk.post('mail-status', {})).error.code).toBe('forbidden');
    expect((await clerk.post('mail-test', {})).error.code).toBe('administrator-setting');
  });

  test('two mailers on one queue send each message once, by themselves', async () => {
    await use();
    const codes = ['111111', '222222', '333333', '444444'];
    for (const code of codes.slice(1)) await queue({ ...CODE, code });
    const other = new Mailer(server.service.company, server.service.mailer.folder);
    await Promise.all([other.flush(), flush()]);
    // Its timer never fires, so only the write itself can wake it.
    vi.useFakeTimers({ toFake: ['setInterval'] });
    server.service.mailer.start();
    vi.useRealTimers();
    await flush();
    const arrived = new Promise((resolve) => (smtp.refuse = () => resolve()));
    await queue({ ...CODE, code: codes[0] });
    await arrived;
    expect(smtp.messages.map(({ code }) => code).toSorted()).toEqual(codes);
  });
});

test('only an Administrator changes the mail server, whatever a role allows', async () => {
  const permissions = [{ docType: 'MailSettings', readPerm: true, writePerm: true }];
  await must(admin.create('Role', { name: 'Postmaster', permissions }));
  const roles = [{ role: 'Postmaster' }, { role: 'System Manager' }];
  await addUser('sam@example.com', { roles, password: PASSWORD });
  const sam = await server.signIn('sam@example.com');
  for (const values of [{ port: 25 }, { password: 'another' }]) {
    const { error } = await sam.update('MailSettings', 'MailSettings', values);
    expect(error.code).toBe('administrator-setting');
  }
});
