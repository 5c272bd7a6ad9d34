import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { APP_VERSION } from './app-version.ts';

test('devices report the version of the package', () => {
  expect(APP_VERSION).toBe(manifest.version);
});
