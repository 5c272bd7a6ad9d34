import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import react from '@vitejs/plugin-react';
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** `npm run dev`: the real API with the sample company, in Vite's own process. */
function developmentApi(): Plugin {
  return {
    name: 'keyward-api',
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    async configureServer(vite) {
      const loaded = await vite.ssrLoadModule('/src/server/open-service.ts');
      const { openService } = loaded as typeof import('./src/server/open-service.ts');
      const service = await openService({ demo: true });
      const answer = getRequestListener(service.app.fetch, { overrideGlobalObjects: false });
      vite.middlewares.use((request, response, next) =>
        request.url?.startsWith('/api/') ? void answer(request, response) : next(),
      );
      vite.httpServer?.once('close', () => void service.close());
    },
  };
}

/** Spares the server compressing every script again for each new device. */
function precompress(): Plugin {
  return {
    name: 'keyward-precompress',
    writeBundle({ dir }, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (!name.startsWith('assets/')) continue;
        writeFileSync(
          `${dir}/${name}.gz`,
          gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }),
        );
      }
    },
  };
}

const SCREENS = /src[\\/]app[\\/]show-app\.tsx$/;
const EARLY_TEXTS = /i18n[\\/](\w+)[\\/]early\.ts$/;

/** The entry starts the worker and only then imports the screens, which must not wait for that. */
function preloadScreens(): Plugin {
  return {
    name: 'keyward-preload-screens',
    apply: 'build',
    transformIndexHtml(_, { bundle = {} }) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const screens = chunks.find(({ moduleIds }) => moduleIds.some((id) => SCREENS.test(id)));
      if (!screens) throw new Error(`No script holds ${SCREENS}.`);
      const scripts = [screens.fileName, ...screens.imports];
      const styles = [...(screens.viteMetadata?.importedCss ?? [])];
      return [
        ...scripts.map((file) => link('modulepreload', file)),
        ...styles.map((file) => link('stylesheet', file)),
      ];
    },
  };
}

function link(rel: string, file: string): HtmlTagDescriptor {
  return { tag: 'link', attrs: { rel, crossorigin: true, href: `/${file}` }, injectTo: 'head' };
}

const isSimulation = ({ moduleId }: TestSpecification) => moduleId.endsWith('simulation.test.ts');

/** The simulation is by far the longest file. Started last, it would leave a core idle. */
class SimulationFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => +isSimulation(b) - +isSimulation(a));
  }
}

export default defineConfig({
  plugins: [
    react(),
    developmentApi(),
    preloadScreens(),
    precompress(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'workers',
      filename: 'service-worker.ts',
      injectRegister: false,
      manifest: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,svg,png,webmanifest}'],
        rollupFormat: 'iife',
      },
    }),
  ],
  // The same Dexie, without the compiling down to ES5.
  resolve: { alias: [{ find: /^dexie$/, replacement: 'dexie/dist/modern/dexie.mjs' }] },
  // The Content-Security-Policy allows no inline script, style or font.
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The largest script, the workspace, is precached and runs only after sign-in.
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            // A first load is these three. Each further script would cost a request, and gzip worse.
            { name: 'client', tags: ['$initial'] },
            { name: 'screens', test: SCREENS },
            {
              debugName: 'early texts',
              name: (id) => id.match(EARLY_TEXTS)?.[1]?.concat('-early'),
            },
            // The largest library gets a script of its own.
            {
              name: 'components',
              test: /node_modules[\\/]react-(aria|stately)/,
              includeDependenciesRecursively: false,
            },
          ],
        },
      },
    },
  },
  // A lazy script must not import from the worker's entry, which Safari would then run twice.
  worker: {
    format: 'es',
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            {
              name: 'device',
              tags: ['$initial'],
              test: (id) => !id.endsWith('workers/access-worker.ts'),
            },
          ],
        },
      },
    },
  },
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    // Loading the server anew for each file would cost more than most files' tests.
    isolate: false,
    maxWorkers: '100%',
    alias: { './password-cost.ts': './fixtures/password-cost.ts' },
    sequence: { sequencer: SimulationFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
