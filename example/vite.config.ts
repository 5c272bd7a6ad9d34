import { defineConfig } from 'vite';

export default defineConfig({
  // The page must share an origin with the API.
  server: { proxy: { '/api': 'http://127.0.0.1:4173' } },
  worker: { format: 'es' },
  // Vite would find it only once the worker starts, and reload the page under the first sign-in.
  optimizeDeps: { include: ['keyward/worker'] },
});
