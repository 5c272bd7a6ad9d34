// Reads one file as an import does, and prints why it was refused, how soon, and in how much memory.
import { openAsBlob } from 'node:fs';
import { bytesOf, readGrid } from '../../dist/lib/src/formats/read-grid.js';
import { memoryOf } from '../memory.js';

const start = performance.now();
const { code } = await bytesOf(await openAsBlob(process.argv[2]))
  .then((bytes) => readGrid(bytes, (text) => text === 'title'))
  .catch((error) => error);
const took = performance.now() - start;
console.log(JSON.stringify({ code, took, peak: memoryOf(process.pid, 'VmHWM') }));
