import { expect, onTestFinished, test } from 'vitest';
import { CLUSTER } from '../fixtures/test-database.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { startSmtp } from './fixtures/mailbox.ts';

test.runIf(CLUSTER)('two servers on one PostgreSQL database send each message once', async () => {
  const smtp = await startSmtp();
  const first = await startTestServer({ dialect: 'postgres' });
  const second = await startTestServer(first.place);
  onTestFinished(async () => {
    await second.stop();
    await Promise.all([first.close(), smtp.close()]);
  });
  const admin = await first.signIn(ADMIN);
  await must(admin.update('MailSettings', 'MailSettings', smtp.settings));
  const users = ['a', 'b', 'c', 'd'].map((name) => `${name}@example.com`);
  for (const name of users) await must(admin.create('User', { name }));

  await Promise.all([first, second].map(({ service }) => service.mailer.flush()));
  expect(smtp.messages.map(({ to }) => to).toSorted()).toEqual(users);
  expect((await second.post('open-link', { token: smtp.messages[0].token })).status).toBe(200);
});
