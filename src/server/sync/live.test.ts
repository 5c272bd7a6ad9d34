import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createTestDevice } from '../../device/fixtures/test-device.ts';
import { EDIT } from '../../device/fixtures/test-shop.ts';
import { DIALECTS } from '../fixtures/test-database.ts';
import { ADMIN, PASSWORD, must, startTestServer } from '../fixtures/test-server.ts';

describe.each(DIALECTS)('on %s', (dialect) => {
  test('a refusal and its discarding reach reviewer and author at once, and nobody else', async () => {
    const server = await startTestServer({ dialect });
    // Only PostgreSQL serves through several processes.
    const other = server.database ? await startTestServer({ database: server.database }) : server;
    onTestFinished(() => other.stop().then(server.close));
    const admin = await server.signIn(ADMIN);
    const role = await must(admin.create('Role', { name: 'Clerk', permissions: [EDIT] }));
    const [author, bystander] = ['author@example.com', 'bystander@example.com'];
    await must(admin.create('User', { name: author, password: PASSWORD, roles: [{ role }] }));
    await must(admin.create('User', { name: bystander, password: PASSWORD }));
    const device = createTestDevice(server);
    const tab = await device.signIn(author);
    device.isOnline = false;
    await tab.save({ doctype: 'Customer', values: { customerName: 'Refused' } });
    await must(admin.update('User', author, { roles: [] }));
    await tab.lock();
    await tab.syncNow();
    // Its lock is reported first, so that the refusal is all that the push brings.
    const { transport } = device;
    device.transport = (path, init) =>
      path.endsWith('/push')
        ? Response.json({ standing: 'active', received: 0 })
        : transport(path, init);
    device.isOnline = true;
    await tab.syncNow();
    device.transport = transport;

    const { live, company } = other.service;
    const enrolments = await company.read(({ db }) =>
      db.selectFrom('enrolments').selectAll().execute(),
    );
    const [reviewer, own, idle] = [ADMIN, author, bystander].map((user) => {
      const enrolment = enrolments.find(({ user_name }) => user_name === user)?.id ?? '';
      const listener = { user, enrolment, notify: vi.fn(), close() {} };
      live.add(listener);
      return listener.notify;
    });
    await live.logGrew();
    const next = (notify) => new Promise((heard) => notify.mockImplementation(heard));
    const head = () => company.read(async (snapshot) => snapshot.head.position);

    let heard = Promise.all([reviewer, own].map(next));
    await tab.syncNow();
    await heard;
    const position = await head();
    const { items } = await admin.post('review-list', {});
    heard = Promise.all([reviewer, own].map(next));
    await admin.post('review', { action: 'discard', enrolment: items[0].enrolment, items });
    await heard;
    await live.logGrew();
    expect(await head()).toBe(position);
    expect(idle).toHaveBeenCalledOnce();
  });
});
