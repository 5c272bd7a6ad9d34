import './design/tokens.css';
import './design/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Client } from '../client/index.ts';
import { KeywardProvider } from '../react/index.ts';
import { CrashBoundary, InsecureScreen } from './entry/fault-screens.tsx';
import { Gate } from './entry/gate.tsx';
import { speak, startLanguages } from './i18n/languages.ts';
import type { Language } from './i18n/locales.ts';
import { WordingProvider } from './i18n/use-wording.tsx';
import { UpdatePrompt } from './updates/update-prompt.tsx';

export async function showApp(client: Client | undefined, language: Language): Promise<void> {
  startLanguages();
  await speak(language);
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
}
