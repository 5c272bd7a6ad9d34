import { expect, test } from 'vitest';
import { PASSWORD, must } from '../fixtures/test-server.ts';
import { DAY } from '../fixtures/times.ts';
import { outcomeOf, setUpBench } from './fixtures/bench.ts';

const bench = setUpBench();

test('a long password counts in full, and in its own case', async () => {
  const password = PASSWORD.padEnd(1_024, ' and so on');
  const user = await bench.addUser({ password });
  for (const typed of [password.slice(0, -1), password.toLowerCase()]) {
    expect(outcomeOf(await bench.signIn(user, typed))).toBe('wrong-credentials');
  }
  expect(outcomeOf(await bench.signIn(user, password))).toBe('ok');
});

test('a token has 256 bits, and disabling a user ends their session', async () => {
  const session = await bench.server.signIn(await bench.addUser());
  expect(Buffer.from(session.session.token, 'base64url')).toHaveLength(32);
  expect(outcomeOf(await session.post('session-check', {}))).toBe('ok');
  await must(bench.admin.update('User', session.user, { enabled: false }));
  expect(outcomeOf(await session.post('session-check', {}))).toBe('session-ended');
});

test('a password does not expire', async () => {
  const user = await bench.addUser();
  bench.server.skew += 3_650 * DAY;
  expect(outcomeOf(await bench.signIn(user))).toBe('ok');
});
