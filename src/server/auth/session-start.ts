import { LIMITS } from '../../commands/limits.ts';
import { type AuthPolicy, sessionLifetime } from '../../doctypes/auth-policy.ts';
import { GUEST } from '../../engine/role-names.ts';
import type { SessionStart } from '../../protocol/sessions.ts';
import { establish } from '../company/install.ts';
import type { Transaction } from '../company/transaction.ts';
import { noteConfirmed } from '../devices/contact.ts';
import { SERVER_ORIGIN } from '../storage/log.ts';
import type { Db } from '../storage/tables.ts';
import { type ClientInfo, deviceName } from './client-info.ts';
import type { Enrolment } from './enrolments.ts';
import { endSession, endSessions } from './standing.ts';

export interface NewSession extends SessionStart {
  readonly tokenHash: string;
}

export function findSession(db: Db, id: string) {
  return db.selectFrom('sessions').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Admits a session, or lets one go on. An enrolment has one at a time, and a user a few. */
export async function startSession(
  transaction: Transaction,
  enrolment: Enrolment,
  session: NewSession,
  client: ClientInfo,
  method: string,
): Promise<void> {
  const { db } = transaction;
  const user = enrolment.user_name;
  await endSessions(transaction, enrolment.id, session.id);
  // Visitors share a name, and would push each other out.
  if (user !== GUEST) await makeRoom(transaction, user, session.id);
  if (!(await findSession(db, session.id))) {
    await recordSession(transaction, enrolment, session, client, method);
  }
  await db
    .updateTable('sessions')
    .set({ token_hash: session.tokenHash })
    .where('id', '=', session.id)
    .execute();
  await renewSession(transaction, { session: session.id, user, client });
  await noteConfirmed(transaction, enrolment, client, { isSignIn: true });
}

/** Lists and audits a sign-in. The session has no token until it is admitted. */
export async function recordSession(
  transaction: Transaction,
  { id: enrolment, user_name: user, device }: Enrolment,
  { id, startedAt }: SessionStart,
  { address, userAgent }: ClientInfo,
  method: string,
): Promise<void> {
  const now = transaction.now.toISOString();
  await transaction.db
    .insertInto('sessions')
    .values({ id, enrolment, state: 'live', token_hash: null, lock_order: null, renewed_at: now })
    .execute();
  const values = {
    user,
    enrolment,
    device: deviceName(userAgent),
    userAgent: userAgent.slice(0, LIMITS.lineLength),
    startedAt: startedAt < now ? startedAt : now,
    ...activity(transaction.now, await transaction.authPolicy(), address),
  };
  await establish(transaction, { doctype: 'Session', name: id }, values, user);
  await transaction.annotate(
    { doctype: 'User', name: user },
    { lastLogin: now, lastActive: now, lastIp: address },
  );
  await transaction.audit({
    action: 'sign-in',
    method,
    user,
    device,
    address,
    deviceTime: startedAt,
  });
}

export async function renewSession(
  transaction: Transaction,
  { session, user, client }: { session: string; user: string; client: ClientInfo },
  origin = SERVER_ORIGIN,
): Promise<void> {
  const { db, now } = transaction;
  const renewed = await db
    .updateTable('sessions')
    .set({ state: 'live', renewed_at: now.toISOString() })
    .where('id', '=', session)
    .where('state', 'in', ['live', 'lapsed'])
    // One that this same write has recorded is up to date.
    .where('renewed_at', '!=', now.toISOString())
    .returning('id')
    .execute();
  if (renewed.length === 0) return;
  const values = activity(now, await transaction.authPolicy(), client.address);
  await transaction.annotate(
    { doctype: 'Session', name: session },
    { ...values, isValid: true },
    origin,
  );
  await transaction.annotate(
    { doctype: 'User', name: user },
    { lastActive: values.lastActive },
    origin,
  );
}

/** The sessions that were used longest ago give way, so a lost tablet never keeps its owner out. */
async function makeRoom(transaction: Transaction, user: string, newcomer: string): Promise<void> {
  const policy = await transaction.authPolicy();
  const own = (await transaction.get({ doctype: 'User', name: user }))?.simultaneousSessions;
  const cap = Math.min(policy.maxSessionsPerUser, typeof own === 'number' ? own : Infinity);
  const others = await transaction.db
    .selectFrom('sessions')
    .innerJoin('enrolments', 'enrolments.id', 'sessions.enrolment')
    .select(['sessions.id', 'renewed_at', 'device'])
    .where('user_name', '=', user)
    .where('state', '=', 'live')
    .where('token_hash', 'is not', null)
    .where('sessions.id', '!=', newcomer)
    .orderBy('renewed_at', 'desc')
    .execute();
  const since = +transaction.now - sessionLifetime(policy);
  const running = others.filter(({ renewed_at }) => Date.parse(renewed_at) > since);
  for (const { id, device } of running.slice(cap - 1)) {
    await endSession(transaction, id, 'displaced');
    await transaction.audit({ action: 'sign-out', user, device, code: 'session-displaced' });
  }
}

function activity(now: Date, policy: AuthPolicy, ipAddress: string) {
  const expiry = +now + sessionLifetime(policy);
  return {
    ipAddress,
    lastActive: now.toISOString(),
    expiresAt: Number.isFinite(expiry) ? new Date(expiry).toISOString() : undefined,
  };
}
