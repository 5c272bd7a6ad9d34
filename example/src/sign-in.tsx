import { useAuth, useClient } from 'keyward/react';

/** It also unlocks, and works offline for someone who has signed in here before. */
export function SignIn() {
  const { authService } = useClient();
  const { isLoading, error } = useAuth();
  const signIn = (form: FormData) => {
    // `useAuth` reports the failure.
    authService.login(String(form.get('email')), String(form.get('password'))).catch(() => {});
  };
  return (
    <form action={signIn}>
      <input name="email" aria-label="Email" placeholder="Email" autoComplete="username" />
      <input name="password" aria-label="Password" placeholder="Password" type="password" />
      <button disabled={isLoading}>Sign in</button>
      {error && <p role="alert">{error}</p>}
    </form>
  );
}
