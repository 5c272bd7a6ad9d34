import { createHash } from 'node:crypto';
import { LIMITS } from '../../commands/limits.ts';
import { type AuthPolicy, authPolicyOf } from '../../doctypes/auth-policy.ts';
import { fail } from '../../errors/failure.ts';
import { type ResumeProof, type ResumeRequest, resumeProof } from '../../protocol/auth.ts';
import { unseal } from '../../protocol/seal.ts';
import type { Company } from '../company/company.ts';
import { establish } from '../company/install.ts';
import type { Transaction } from '../company/transaction.ts';
import { getDocument } from '../storage/documents.ts';
import { type ClientInfo, deviceName } from './client-info.ts';
import { type Enrolment, enrolmentOf, requireTicket } from './enrolments.ts';
import { endSessions } from './standing.ts';

export interface Caller {
  readonly session: string;
  readonly user: string;
  readonly enrolment: Enrolment;
  readonly client: ClientInfo;
}

const MINUTE = 60_000;
/** Noting every request would flood the log. */
const RENEW_EVERY = 5 * MINUTE;

/** An enrolment has one session at a time. */
export async function startSession(
  transaction: Transaction,
  enrolment: Enrolment,
  session: ResumeProof,
  client: ClientInfo,
): Promise<void> {
  const { user_name: user, device } = enrolment;
  const now = transaction.now.toISOString();
  await endSessions(transaction, enrolment.id);
  await transaction.db
    .insertInto('sessions')
    .values({
      id: session.id,
      enrolment: enrolment.id,
      token_hash: hashOf(session.token),
      renewed_at: now,
    })
    .execute();
  const values = {
    user,
    device: deviceName(client.userAgent),
    userAgent: client.userAgent.slice(0, LIMITS.lineLength),
    ...(await activity(transaction, client)),
  };
  await establish(transaction, { doctype: 'Session', name: session.id }, values, user);
  const { address } = client;
  await transaction.annotate(
    { doctype: 'User', name: user },
    { lastLogin: now, lastActive: now, lastIp: address },
  );
  await transaction.audit({
    action: 'sign-in',
    user,
    device,
    address,
    deviceTime: session.startedAt,
  });
}

/** The enrolment proves itself for a session that began offline, or whose token ran out meanwhile. */
export async function resume(company: Company, request: ResumeRequest, client: ClientInfo) {
  const ticket = await requireTicket(company, request.ticket);
  const key = await company.keys.enrolmentKey(ticket.id);
  const proof = resumeProof.safeParse(await unseal(request.proof, 'resume', key)).data;
  if (!proof) fail('malformed-request', { problem: 'its proof does not open.' });

  await company.write(async (transaction) => {
    const enrolment = await enrolmentOf(transaction, ticket);
    const isMember = transaction.accessOf(enrolment.user_name).profile.status === 'member';
    if (enrolment.standing !== 'active' || !isMember) fail('sign-in-required');
    const known = await transaction.db
      .selectFrom('sessions')
      .selectAll()
      .where('id', '=', proof.id)
      .executeTakeFirst();
    if (!known) return startSession(transaction, enrolment, proof, client);
    if (known.enrolment !== enrolment.id || known.token_hash !== hashOf(proof.token)) {
      fail('session-ended');
    }
    return renew(transaction, { session: proof.id, user: enrolment.user_name, enrolment, client });
  });
}

/** Finds whose bearer token this is, and counts the request as activity. */
export async function authenticate(company: Company, token: string, client: ClientInfo) {
  const { caller, isDue } = await company.read(async ({ db, now, releaseEngine }) => {
    releaseEngine();
    const row = await db
      .selectFrom('sessions')
      .innerJoin('enrolments', 'enrolments.id', 'sessions.enrolment')
      .selectAll('enrolments')
      .select(['sessions.id as session', 'renewed_at'])
      .where('token_hash', '=', hashOf(token))
      .executeTakeFirst();
    if (row?.standing !== 'active') fail('session-ended');
    const { session, renewed_at, ...enrolment } = row;
    const settings = await getDocument(db, { doctype: 'AuthSettings', name: 'AuthSettings' });
    const lifetime = lifetimeOf(authPolicyOf(settings));
    const age = +now - Date.parse(renewed_at);
    if (age >= lifetime) fail('session-ended');
    return {
      caller: { session, user: enrolment.user_name, enrolment, client } satisfies Caller,
      isDue: age >= Math.min(RENEW_EVERY, lifetime / 2),
    };
  });
  if (isDue) await company.write((transaction) => renew(transaction, caller));
  return caller;
}

export async function signOut(company: Company, { user, enrolment, client }: Caller) {
  await company.write(async (transaction) => {
    await endSessions(transaction, enrolment.id);
    const { address } = client;
    await transaction.audit({ action: 'sign-out', user, device: enrolment.device, address });
  });
}

async function renew(transaction: Transaction, { session, user, client }: Caller): Promise<void> {
  const now = transaction.now.toISOString();
  await transaction.db
    .updateTable('sessions')
    .set({ renewed_at: now })
    .where('id', '=', session)
    .execute();
  await transaction.annotate(
    { doctype: 'Session', name: session },
    await activity(transaction, client),
  );
  await transaction.annotate({ doctype: 'User', name: user }, { lastActive: now });
}

async function activity(transaction: Transaction, client: ClientInfo) {
  const expiry = +transaction.now + lifetimeOf(await transaction.authPolicy());
  return {
    ipAddress: client.address,
    lastActive: transaction.now.toISOString(),
    expiresAt: Number.isFinite(expiry) ? new Date(expiry).toISOString() : undefined,
  };
}

function lifetimeOf({ sessionTimeout }: AuthPolicy): number {
  return sessionTimeout === 0 ? Infinity : sessionTimeout * MINUTE;
}

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
