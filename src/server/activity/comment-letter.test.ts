import { expect, test } from 'vitest';
import { EDIT, openShop } from '../../device/fixtures/test-shop.ts';
import { execute } from '../company/execute.ts';
import { ADMIN, must } from '../fixtures/test-server.ts';
import { takeMail } from '../mail/fixtures/mailbox.ts';

const shop = openShop();

async function colleague(user, permissions, values) {
  const role = await must(shop.admin.create('Role', { name: user, permissions }));
  const account = { name: user, sendWelcomeEmail: false, roles: [{ role }], ...values };
  return must(shop.admin.create('User', account));
}

async function say(name, text, mentions = []) {
  const command = { doctype: 'Customer', name, comment: crypto.randomUUID() };
  await must(shop.admin.send({ type: 'comment', ...command, text, mentions }));
}

test('mail goes to readers who want it, in their language, with text as text and no hidden field', async () => {
  const zoe = await colleague('zoe@example.com', [EDIT], { language: 'French' });
  const quiet = await colleague('quiet@example.com', [EDIT], { threadNotify: false });
  const outsider = await colleague('outsider@example.com', []);
  const name = await shop.customer('Bakery', { creditLimit: 7_654_321 });

  await say(name, '<b>Look</b>\nBcc: thief@example.com', [zoe, quiet, outsider]);
  const mail = (await takeMail(shop.server)).toSorted((a, b) => a.to.localeCompare(b.to));
  expect(mail).toMatchObject([
    { to: quiet, subject: 'Ada Admin mentioned you on Bakery' },
    { to: zoe, subject: 'Ada Admin vous mentionne sur Bakery' },
  ]);
  expect(mail[0].link).toContain(`/edit/Customer/${name}#activity`);
  expect(mail[0].html).toContain('&lt;b&gt;Look&lt;/b&gt; Bcc:');
  expect(JSON.stringify(mail)).not.toMatch(/7\D?654\D?321/);

  await say(name, 'And again');
  expect(await takeMail(shop.server)).toMatchObject([
    { to: zoe, subject: 'Ada Admin a commenté Bakery' },
  ]);
});

test('mail that waited is dropped if its comment is gone, or its document closed', async () => {
  const ann = await colleague('ann@example.com', [EDIT]);
  const [first, second] = [await shop.customer('First'), await shop.customer('Second')];
  const [kept, removed] = [crypto.randomUUID(), crypto.randomUUID()];
  const on = (name, comment) => ({
    doctype: 'Customer',
    name,
    comment,
    text: name,
    mentions: [ann],
  });
  /** In one write, so that no mail can go in between. */
  const run = (...commands) =>
    shop.server.service.company.write(async (transaction) => {
      const actor = { user: ADMIN, origin: 'test', seriesPart: 'T' };
      for (const each of commands) expect((await execute(transaction, each, actor)).ok).toBe(true);
    });

  await run(
    { type: 'comment', ...on(first, kept) },
    { type: 'comment', ...on(second, removed) },
    { type: 'uncomment', ...on(second, removed) },
  );
  expect(await takeMail(shop.server)).toMatchObject([{ subject: expect.stringMatching(/First$/) }]);

  const { version: base, roles } = await shop.stored('User', ann);
  const edits = [{ op: 'remove-row', table: 'roles', row: roles[0].id, from: roles[0] }];
  await run(
    { type: 'comment', ...on(second, kept) },
    { type: 'update', doctype: 'User', name: ann, base, edits },
  );
  expect(await takeMail(shop.server)).toEqual([]);
});
