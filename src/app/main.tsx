import './design/tokens.css';
import './design/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createClient } from '../client/index.ts';
import { KeywardProvider } from '../react/index.ts';
import { CrashBoundary, InsecureScreen } from './entry/fault-screens.tsx';
import { Gate } from './entry/gate.tsx';
import { speak, startLanguages } from './i18n/languages.ts';
import { WordingProvider } from './i18n/use-wording.tsx';
import { watchInstallOffer } from './updates/install-offer.ts';
import { UpdatePrompt } from './updates/update-prompt.tsx';

const worker = (): Worker =>
  new Worker(new URL('../../workers/access-worker.ts', import.meta.url), { type: 'module' });

// Outside a secure context there is no Web Crypto, Web Lock or service worker to start with.
const client = isSecureContext ? createClient({ worker }) : undefined;

watchInstallOffer();
startLanguages();
void speak(undefined);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <WordingProvider>
      {client ? (
        <KeywardProvider client={client}>
          <CrashBoundary>
            <Gate />
          </CrashBoundary>
          {import.meta.env.PROD && <UpdatePrompt />}
        </KeywardProvider>
      ) : (
        <InsecureScreen />
      )}
    </WordingProvider>
  </StrictMode>,
);
