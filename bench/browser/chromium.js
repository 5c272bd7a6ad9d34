import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { findChromium } from '../../.scripts/find-chromium.js';

const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'];

/** Gives work a way to start Chromium on one profile. It is on disk: a private window's is in memory. */
export async function withProfile(work) {
  const profile = mkdtempSync(join(tmpdir(), 'keyward-profile-'));
  let context;
  const launch = async () => {
    await context?.close();
    context = await chromium.launchPersistentContext(profile, {
      executablePath: findChromium(),
      args: QUIET.map((feature) => `--disable-${feature}`),
      viewport: { width: 1280, height: 800 },
    });
    context.setDefaultTimeout(300_000);
    return context;
  };
  try {
    return await work(launch);
  } finally {
    await context?.close();
    rmSync(profile, { recursive: true });
  }
}
