import * as client from 'openid-client';
import { isValues } from '../../commands/relink.ts';
import { type Document, type Values, textOf } from '../../engine/document.ts';

/** A SignInProvider with its secret. */
export interface Provider {
  readonly doc: Document;
  readonly secret: string;
  readonly redirectUri: string;
}

/** What ties a provider's answer to the request that this server made. */
export interface Checks {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

export interface Person {
  readonly subject: string;
  /** Only an address that the provider says it has verified. */
  readonly email: string | undefined;
  readonly firstName: string | undefined;
  readonly lastName: string | undefined;
}

const TIMEOUT_SECONDS = 10;

/** Undefined for plain OAuth 2, which has no discovery and no ID token. */
export function issuerOf(doc: Values): string | undefined {
  if (doc.kind === 'Google') return 'https://accounts.google.com';
  if (doc.kind === 'Microsoft') {
    return `https://login.microsoftonline.com/${encodeURIComponent(String(doc.tenant))}/v2.0`;
  }
  return doc.kind === 'OAuth 2' ? undefined : String(doc.issuer);
}

export function newChecks(): Checks {
  return {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
  };
}

export async function authorizationUrl(provider: Provider, checks: Checks): Promise<string> {
  const { doc, redirectUri } = provider;
  const scope = textOf(doc, 'scope');
  return client.buildAuthorizationUrl(await configure(provider), {
    redirect_uri: redirectUri,
    state: checks.state,
    code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
    code_challenge_method: 'S256',
    // On a shared tablet the provider may still remember the last person, so it must ask again.
    prompt: doc.kind === 'Google' || doc.kind === 'OAuth 2' ? 'select_account' : 'login',
    ...(issuerOf(doc)
      ? { scope: 'openid email profile', nonce: checks.nonce }
      : scope && { scope }),
  }).href;
}

/** Trades the code in the provider's answer for who the person is. Its tokens are not kept. */
export async function identify(provider: Provider, checks: Checks, query: string): Promise<Person> {
  const { doc, redirectUri } = provider;
  const config = await configure(provider);
  const answer = Object.assign(new URL(redirectUri), { search: query });
  // A plain provider may name itself in its answer, and there is no known name to hold that to.
  if (!issuerOf(doc)) answer.searchParams.delete('iss');
  const tokens = await client.authorizationCodeGrant(config, answer, {
    expectedState: checks.state,
    pkceCodeVerifier: checks.verifier,
    expectedNonce: issuerOf(doc) && checks.nonce,
  });
  const claims = issuerOf(doc) ? tokens.claims() : undefined;
  if (!claims) return fromEndpoints(doc, config, tokens.access_token);

  const facts: Values =
    claims.email === undefined && config.serverMetadata().userinfo_endpoint
      ? await client.fetchUserInfo(config, tokens.access_token, claims.sub)
      : claims;
  // Microsoft has no email_verified: xms_edov says that the tenant owns the address's domain.
  const isVerified = facts[doc.kind === 'Microsoft' ? 'xms_edov' : 'email_verified'] === true;
  return personFrom(claims.sub, facts, isVerified ? textOf(facts, 'email') : undefined);
}

async function fromEndpoints(doc: Document, config: client.Configuration, token: string) {
  const get = async (address: unknown): Promise<unknown> => {
    const url = new URL(String(address));
    const response = await client.fetchProtectedResource(config, token, url, 'GET');
    if (!response.ok) throw new Error(`${url.origin}${url.pathname} answered ${response.status}.`);
    return response.json();
  };
  const facts = await get(doc.userEndpoint);
  const subject = isValues(facts) && (facts.sub ?? facts.id);
  if (!isValues(facts) || !subject) throw new Error('The user endpoint gave no id.');
  if (!doc.emailsEndpoint) {
    const isVerified = (facts.email_verified ?? facts.verified ?? doc.trustEmails) === true;
    return personFrom(String(subject), facts, isVerified ? textOf(facts, 'email') : undefined);
  }
  const emails = [await get(doc.emailsEndpoint)].flat().filter(isValues);
  const primary = emails.find((each) => each.primary === true && each.verified === true);
  return personFrom(String(subject), facts, textOf(primary, 'email'));
}

function personFrom(subject: string, facts: Values, email: string | undefined): Person {
  const firstName = textOf(facts, 'given_name') ?? textOf(facts, 'name');
  return { subject, email, firstName, lastName: textOf(facts, 'family_name') };
}

async function configure({ doc, secret }: Provider): Promise<client.Configuration> {
  const issuer = issuerOf(doc);
  const clientId = String(doc.clientId);
  const authenticate: client.ClientAuth = (server, ...rest) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const method = takesPost || !issuer ? client.ClientSecretPost : client.ClientSecretBasic;
    method(secret)(server, ...rest);
  };
  if (issuer) {
    const execute = [client.enableNonRepudiationChecks];
    // Saving a provider allows plain HTTP only on loopback.
    if (new URL(issuer).protocol === 'http:') execute.push(client.allowInsecureRequests);
    const options = { execute, timeout: TIMEOUT_SECONDS };
    return client.discovery(new URL(issuer), clientId, undefined, authenticate, options);
  }
  const server = {
    issuer: new URL(String(doc.authorizationEndpoint)).origin,
    authorization_endpoint: String(doc.authorizationEndpoint),
    token_endpoint: String(doc.tokenEndpoint),
  };
  const config = new client.Configuration(server, clientId, undefined, authenticate);
  config.timeout = TIMEOUT_SECONDS;
  client.allowInsecureRequests(config);
  return config;
}
