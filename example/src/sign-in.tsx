import type { SignInStep } from 'keyward/client';
import { useAuth, useClient } from 'keyward/react';
import { useState } from 'react';

/** It also unlocks, and works offline for someone who has signed in here before. */
export function SignIn() {
  const { authService } = useClient();
  const { isLoading, error } = useAuth();
  // The server may ask for more, as of a user whose password was typed by an administrator.
  const [step, setStep] = useState<SignInStep>();
  const send = (form: FormData) => {
    const [password, code] = [String(form.get('password')), String(form.get('code'))];
    const reply = step
      ? authService.answerStep(step.kind === 'code' ? { code } : { password })
      : authService.login(String(form.get('email')), password);
    // `useAuth` reports a failure. A mistyped answer may be tried again, but not an expired step.
    reply.then(setStep, (failure) => failure.code === 'step-expired' && setStep(undefined));
  };
  if (step?.kind === 'set-up-totp') {
    return <p role="alert">Set up your second factor in Keyward first, then reload.</p>;
  }
  return (
    <form action={send}>
      {!step && (
        <>
          <input name="email" aria-label="Email" placeholder="Email" autoComplete="username" />
          <input name="password" aria-label="Password" placeholder="Password" type="password" />
        </>
      )}
      {step?.kind === 'code' && <input name="code" aria-label="Code" placeholder="Code" />}
      {step?.kind === 'new-password' && (
        <input
          name="password"
          aria-label="New password"
          placeholder="New password"
          type="password"
        />
      )}
      <button disabled={isLoading}>Sign in</button>
      {error && <p role="alert">{error}</p>}
    </form>
  );
}
