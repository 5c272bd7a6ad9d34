import type { Values } from '../../client/index.ts';

/** What a new provider starts with. The server knows where Google and Microsoft are. */
export const PROVIDER_PRESETS: Readonly<Record<string, Values>> = {
  Google: { name: 'Google', kind: 'Google' },
  Microsoft: { name: 'Microsoft', kind: 'Microsoft' },
  GitHub: {
    name: 'GitHub',
    kind: 'OAuth 2',
    authorizationEndpoint: 'https://github.com/login/oauth/authorize',
    tokenEndpoint: 'https://github.com/login/oauth/access_token',
    userEndpoint: 'https://api.github.com/user',
    emailsEndpoint: 'https://api.github.com/user/emails',
    scope: 'read:user user:email',
  },
  Facebook: {
    name: 'Facebook',
    kind: 'OAuth 2',
    authorizationEndpoint: 'https://www.facebook.com/dialog/oauth',
    tokenEndpoint: 'https://graph.facebook.com/oauth/access_token',
    userEndpoint: 'https://graph.facebook.com/me?fields=id,name,email',
    scope: 'email',
  },
  'OpenID Connect': { kind: 'OpenID Connect' },
  'OAuth 2': { kind: 'OAuth 2' },
};
