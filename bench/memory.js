import { readFileSync } from 'node:fs';

/** A line of Linux's account of a process, in MB. */
export function memoryOf(pid, line) {
  const [, kib] = new RegExp(`${line}:\\s+(\\d+)`).exec(
    readFileSync(`/proc/${pid}/status`, 'utf8'),
  );
  return (kib * 1_024) / 1e6;
}

/** Nothing, once the process has ended. */
export function privateMemoryOf(pid) {
  try {
    return memoryOf(pid, 'RssAnon');
  } catch {
    return 0;
  }
}
