import { expose } from 'comlink';
import { createAccessWorker } from '../src/device/access-worker.ts';
import { browserPlatform } from '../src/device/platform.ts';

expose(createAccessWorker(browserPlatform()));
