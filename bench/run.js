// Runs every `*.bench.js` in this folder, or those whose name starts with an argument. Each has a
// default export that takes a Report, and runs in a process of its own so that none warms another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { Report } from './report.js';

const [first, ...rest] = process.argv.slice(2);

if (first === '--one') {
  const report = new Report();
  await (await import(`./${rest[0]}`)).default(report);
  process.exitCode = report.missed > 0 ? 1 : 0;
} else {
  const all = readdirSync(import.meta.dirname).filter((file) => file.endsWith('.bench.js'));
  const chosen = all.filter(
    (file) => !first || [first, ...rest].some((name) => file.startsWith(name)),
  );
  if (chosen.length === 0) {
    console.error(`No such benchmark. There are: ${all.join(', ')}`);
    process.exit(2);
  }
  console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}`);
  for (const file of chosen) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, '--one', file], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
