import { expect, test, vi } from 'vitest';
import { outcomeOf, setUpBench } from '../server/auth/fixtures/bench.ts';
import { everythingKept } from '../server/fixtures/everything-kept.ts';
import { ADMIN, PASSWORD, must } from '../server/fixtures/test-server.ts';
import { hour } from '../server/fixtures/times.ts';
import { restClient } from '../server/rest/fixtures/rest-client.ts';
import { adminCommand } from './admin-command.ts';

const CHOSEN = 'Plum-Orbit-Canoe-71';
const bench = setUpBench();
const addOwner = () => bench.addUser({ roles: [{ role: 'Administrator' }] });

let printed;

/** Runs it beside the running server, and resolves with the password and code that it printed. */
async function recover(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await adminCommand().parseAsync(['recover', ...args, '--data', bench.server.data], {
      from: 'user',
    });
    [[printed]] = log.mock.calls;
    return printed.match(/(?<=^ {2})\S+$/gm);
  } finally {
    log.mockRestore();
  }
}

test('recover reopens an account that is shut in every way, and is audited', async () => {
  const user = await addOwner();
  const pair = await bench.admin.post('generate-api-key', { user });
  const shut = { enabled: false, restrictIp: '192.0.2.1', twoFactorEnabled: true };
  await bench.server.service.company.write((transaction) =>
    transaction.annotate(
      { doctype: 'User', name: user },
      { ...shut, loginAfter: hour(2), loginBefore: hour(3) },
    ),
  );
  await bench.configure({ maxLoginAttempts: 1 });
  await bench.signIn(user, 'wrong');
  expect(outcomeOf(await bench.signIn(user))).toBe('locked-out');

  const [password, ...more] = await recover(user.toUpperCase());
  expect(more).toEqual([]);
  const step = await bench.signIn(user, password);
  expect(outcomeOf(step)).toBe('new-password');
  expect(outcomeOf(await bench.answer(step, { password: CHOSEN }))).toBe('ok');
  expect(outcomeOf(await bench.signIn(user, PASSWORD))).toBe('wrong-credentials');
  expect((await restClient(bench.server, pair).list('User')).status).toBe(401);

  const entry = (await bench.audit(null)).find(({ action }) => action === 'admin-recover');
  expect(entry.fields).toContainEqual({ field: 'restrictIp', before: '192.0.2.1', after: null });
  expect(await everythingKept(bench.server)).not.toContain(password);
});

test('recover gives a code when everyone needs one by mail, which may be broken', async () => {
  const user = await addOwner();
  await bench.configure({ requireTwoFactor: true, twoFactorMethod: 'Email' });
  const [password, code] = await recover(user);
  const step = await bench.signIn(user, password);
  expect(outcomeOf(step)).toBe('code');
  expect(outcomeOf(await bench.answer(step, { code }))).toBe('new-password');
});

test('recover names any roles kept apart that the account comes back with', async () => {
  const pair = { first: 'Sales User', second: 'Accounts Manager' };
  const roles = ['Administrator', ...Object.values(pair)].map((role) => ({ role }));
  const user = await bench.addUser({ enabled: false, roles });
  await recover(await addOwner());
  expect(printed).not.toContain('kept apart');
  await must(bench.admin.update('OversightSettings', 'OversightSettings', { rolePairs: [pair] }));
  await recover(user);
  expect(printed).toContain('both Sales User and Accounts Manager, which are kept apart');
});

test('recover makes an Administrator only with --promote', async () => {
  const user = await bench.addUser({ enabled: false });
  await expect(recover('nobody@example.com')).rejects.toThrow(ADMIN);
  await expect(recover(user)).rejects.toThrow('--promote');
  expect((await bench.server.stored('User', user)).enabled).toBe(false);
  await recover(user, '--promote');
  expect((await bench.server.stored('User', user)).roles).toMatchObject([
    { role: 'Administrator' },
  ]);
});
