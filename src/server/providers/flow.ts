import { AuthorizationResponseError, ResponseBodyError } from 'openid-client';
import { causeOf, fail } from '../../errors/failure.ts';
import type { SignInOutcome } from '../../protocol/auth.ts';
import type { ReplyOf, RequestOf } from '../../protocol/routes.ts';
import { randomToken } from '../../protocol/seal.ts';
import type { Vouched } from '../../protocol/ways-in.ts';
import { admit } from '../auth/admission.ts';
import type { ClientInfo } from '../auth/client-info.ts';
import { fingerprint } from '../auth/fingerprint.ts';
import type { Company } from '../company/company.ts';
import { readSecret } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { readEmail } from '../onboarding/password-links.ts';
import { getDocument } from '../storage/documents.ts';
import { matchAccount } from './match-account.ts';
import { type Checks, type Provider, authorizationUrl, identify, newChecks } from './provider.ts';

export interface ProviderTables {
  /** A sign-in under way: with `checks` until the provider answers, then with `user_name`. */
  provider_flows: {
    token_hash: string;
    provider: string;
    checks: string | null;
    user_name: string | null;
    expires_at: string;
  };
  /** Who each user is at a provider, since their first sign-in through it. */
  provider_subjects: { user_name: string; provider: string; subject: string };
}

type Flow = Omit<ProviderTables['provider_flows'], 'token_hash' | 'expires_at'>;

const FLOW_LIFETIME = 10 * 60_000;

/** The token stays in the tab that asked, so an answer led into another browser is worth nothing. */
export async function startWithProvider(
  company: Company,
  { provider: name }: RequestOf<'provider-start'>,
): Promise<ReplyOf<'provider-start'>> {
  const provider = await findProvider(company, name);
  const checks = newChecks();
  const url = await talkTo(company, name, authorizationUrl(provider, checks));
  const flow = { provider: name, checks: JSON.stringify(checks), user_name: null };
  return { url, token: await company.write((transaction) => putFlow(transaction, flow)) };
}

export async function returnFromProvider(
  company: Company,
  { token, query }: RequestOf<'provider-return'>,
  { address }: ClientInfo,
): Promise<Vouched> {
  const { provider: name, checks } = await takeFlow(company, token);
  if (checks === null) fail('provider-flow-lapsed');
  const asking = identify(await findProvider(company, name), JSON.parse(checks) as Checks, query);
  const person = await talkTo(company, name, asking);
  const user = readEmail(person.email ?? fail('provider-email-unverified', { provider: name }));

  const vouched = await company.write(async (transaction) => {
    if (!(await matchAccount(transaction, name, { ...person, email: user }, address))) {
      return undefined;
    }
    return {
      user,
      token: await putFlow(transaction, { provider: name, checks: null, user_name: user }),
    };
  });
  return vouched ?? fail('provider-no-account', { email: user });
}

export async function signInByProvider(
  company: Company,
  request: RequestOf<'provider-sign-in'>,
  client: ClientInfo,
): Promise<SignInOutcome> {
  const { provider: name, user_name: user } = await takeFlow(company, request.token);
  if (user === null) fail('provider-flow-lapsed');
  const holds = async (transaction: Transaction) =>
    (await transaction.get({ doctype: 'SignInProvider', name }))?.enabled === true;
  return admit(company, { user, method: 'provider', holds }, request, client);
}

function findProvider(company: Company, name: string): Promise<Provider> {
  const ref = { doctype: 'SignInProvider', name };
  return company.read(async ({ db }) => {
    const doc = await getDocument(db, ref);
    if (!doc?.enabled) fail('not-found', ref);
    const secret = (await readSecret(db, ref, 'clientSecret')) ?? '';
    return { doc, secret, redirectUri: `${company.origin}/provider` };
  });
}

/** Only messages are logged: the errors themselves carry the provider's tokens. */
async function talkTo<Value>(company: Company, provider: string, talk: Promise<Value>) {
  try {
    return await talk;
  } catch (error) {
    if (error instanceof AuthorizationResponseError && error.error === 'access_denied') {
      fail('provider-declined', { provider });
    }
    const isCoded =
      error instanceof ResponseBodyError || error instanceof AuthorizationResponseError;
    const inner = error instanceof Error && error.cause instanceof Error ? error.cause : undefined;
    const detail = isCoded
      ? error.error
      : inner instanceof SyntaxError
        ? 'not JSON'
        : inner?.message;
    company.logger.warn({ provider, cause: causeOf(error), detail }, 'A provider failed');
    return fail('provider-failed', { provider });
  }
}

async function putFlow({ db, now }: Transaction, flow: Flow): Promise<string> {
  const token = randomToken();
  const expires_at = new Date(+now + FLOW_LIFETIME).toISOString();
  await db.deleteFrom('provider_flows').where('expires_at', '<=', now.toISOString()).execute();
  await db
    .insertInto('provider_flows')
    .values({ ...flow, token_hash: fingerprint(token), expires_at })
    .execute();
  return token;
}

/** Each token is used once, whatever comes of it. */
async function takeFlow(company: Company, token: string): Promise<Flow> {
  const flow = await company.write(({ db, now }) =>
    db
      .deleteFrom('provider_flows')
      .where('token_hash', '=', fingerprint(token))
      .where('expires_at', '>', now.toISOString())
      .returningAll()
      .executeTakeFirst(),
  );
  return flow ?? fail('provider-flow-lapsed');
}
