/** Kept small, so that the worker opens storage while the page is still evaluating React. */
import { createClient } from '../client/index.ts';
import { fetchEarlyLanguage } from './i18n/locales.ts';
import { watchInstallOffer } from './updates/install-offer.ts';

const worker = (): Worker =>
  new Worker(new URL('../../workers/access-worker.ts', import.meta.url), { type: 'module' });

// Outside a secure context there is no Web Crypto, Web Lock or service worker to start with.
const client = isSecureContext ? createClient({ worker }) : undefined;

watchInstallOffer();

void Promise.all([import('./show-app.tsx'), fetchEarlyLanguage()]).then(([{ showApp }, language]) =>
  showApp(client, language),
);
