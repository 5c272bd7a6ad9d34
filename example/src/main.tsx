import { createClient } from 'keyward/client';
import { KeywardProvider, useAuth } from 'keyward/react';
import { createRoot } from 'react-dom/client';
import { Repairs } from './repairs.tsx';
import { SignIn } from './sign-in.tsx';

const client = createClient({
  worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
});

function App() {
  return useAuth().isAuthenticated ? <Repairs /> : <SignIn />;
}

createRoot(document.querySelector('main') ?? document.body).render(
  <KeywardProvider client={client}>
    <App />
  </KeywardProvider>,
);
