import type { ReactNode } from 'react';
import { ForgotScreen } from './forgot-screen.tsx';
import { LinkScreen } from './link-screen.tsx';
import type { ErrandPath } from './paths.ts';
import { ProviderScreen } from './provider-screen.tsx';
import { RegisterScreen } from './register-screen.tsx';

interface ErrandProps {
  readonly path: ErrandPath;
  /** The address's fragment, which no server log or referrer sees. */
  readonly token: string;
  readonly onDone: () => void;
}

export default function Errand({ path, token, onDone }: ErrandProps): ReactNode {
  switch (path) {
    case '/forgot-password':
      return <ForgotScreen onDone={onDone} />;
    case '/register':
      return <RegisterScreen onDone={onDone} />;
    case '/provider':
      return <ProviderScreen onDone={onDone} />;
    case '/set-password':
    case '/verify-email':
      return <LinkScreen token={token} onDone={onDone} />;
  }
}
