import { failure } from '../errors/failure.ts';
import type { AccessWorker } from './api/calls.ts';
import { Device } from './device.ts';
import { type Platform, holdLock } from './platform.ts';

export function createAccessWorker(platform: Platform): AccessWorker {
  let device: Device | undefined;
  return {
    async start(options, listener) {
      const lifeline = `keyward-worker-${crypto.randomUUID()}`;
      [device] = await Promise.all([
        Device.start(platform, options, (event) => void listener(event)),
        holdLock(platform.locks, lifeline),
      ]);
      return lifeline;
    },
    call: async (name, args) =>
      device?.call(name, args) ?? { ok: false, error: failure('worker-stopped') },
  };
}
