import type { ReactNode } from 'react';
import { useLive } from '../../react/index.ts';
import { CredentialCards } from '../credentials/credential-cards.tsx';
import { PasskeySection } from './passkey-section.tsx';
import { PasswordSection } from './password-section.tsx';
import { SecondFactorSection } from './second-factor-section.tsx';
import { SessionSection } from './session-section.tsx';

/** How the signed-in user signs in, and where they are signed in. */
export function SecuritySettings(): ReactNode {
  const { value: security } = useLive(({ authService }) => authService.getSecurity(), []);
  return (
    security && (
      <>
        <PasswordSection />
        <PasskeySection isShared={security.barsPlatformPasskeys} />
        <SecondFactorSection factor={security.secondFactor} />
        <SessionSection />
        <CredentialCards />
      </>
    )
  );
}
