import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { findChromium } from '../../.scripts/find-chromium.js';

export const FLAGS = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map(
  (feature) => `--disable-${feature}`,
);

/** Gives work a Chromium, and its profile. That is on disk: a private window's storage is in memory. */
export async function withChromium(work, flags = []) {
  const profile = mkdtempSync(join(tmpdir(), 'keyward-profile-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    args: [...FLAGS, ...flags],
    viewport: { width: 1280, height: 800 },
  });
  context.setDefaultTimeout(180_000);
  try {
    return await work(context, profile);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true });
  }
}
