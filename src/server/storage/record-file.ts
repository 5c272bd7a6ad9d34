import { createHash, randomBytes } from 'node:crypto';
import { link, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import * as z from 'zod/mini';
import { causeOf, fail } from '../../errors/failure.ts';

// A record file is gzipped JSON, a record to a line. The first line names the format and its
// version, and the last holds the SHA-256 of all the lines before it.

export interface Format {
  readonly format: string;
  readonly version: number;
  /** What a message calls it. */
  readonly label: string;
}

const opening = z.object({ format: z.string(), version: z.int() });
const closing = z.strictObject({ sha256: z.string() });

/** The file appears whole or not at all, and only its owner may read it. */
export async function writeRecords(
  file: string,
  { format, version }: Format,
  records: AsyncIterable<unknown>,
  { replace }: { replace: boolean },
): Promise<void> {
  async function* lines() {
    const first = `${JSON.stringify({ format, version })}\n`;
    const hash = createHash('sha256').update(first);
    let chunk = first;
    for await (const record of records) {
      const line = `${JSON.stringify(record)}\n`;
      hash.update(line);
      chunk += line;
      if (chunk.length < 65_536) continue;
      yield chunk;
      chunk = '';
    }
    yield `${chunk}${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
  }

  const partial = `${file}.${randomBytes(4).toString('hex')}.partial`;
  try {
    const handle = await open(partial, 'wx', 0o600);
    try {
      await pipeline(lines, createGzip(), async (zipped: AsyncIterable<Buffer>) => {
        for await (const bytes of zipped) await handle.appendFile(bytes);
      });
      await handle.sync();
    } finally {
      await handle.close();
    }
    await (replace ? rename : link)(partial, file);
    await syncFolder(dirname(file));
  } catch (error) {
    if (!isFromSystem(error)) throw error;
    const cause = error.code === 'EEXIST' ? 'it exists already.' : causeOf(error);
    fail('cannot-write-file', { file, cause: cause.replaceAll(partial, file) });
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** Damage may be found only after the last record, so nothing read is to be trusted until then. */
export async function* readRecords(file: string, expected: Format): AsyncGenerator<unknown> {
  const hash = createHash('sha256');
  let state: 'new' | 'open' | 'closed' = 'new';
  for await (const line of linesOf(file, expected)) {
    const record = parseLine(line);
    if (state === 'new') {
      requireFormat(file, record, expected);
      state = 'open';
    } else if (state === 'closed' || record === undefined) {
      refuseDamaged(file, 'a line in it is not a record');
    } else if (!Array.isArray(record) && closing.safeParse(record).success) {
      if (closing.parse(record).sha256 !== hash.copy().digest('hex')) {
        refuseDamaged(file, 'its checksum does not match');
      }
      state = 'closed';
    } else {
      yield record;
    }
    hash.update(`${line}\n`);
  }
  if (state !== 'closed') refuseDamaged(file, 'its end is missing');
}

export function refuseDamaged(file: string, how: string): never {
  return refuseFile(file, `It is damaged: ${how}. Use another copy.`);
}

export function refuseTooNew(file: string): never {
  return refuseFile(file, 'A newer Keyward wrote it. Upgrade Keyward to read it.');
}

function refuseFile(file: string, message: string): never {
  return fail('bad-file', { file, problems: [{ message }] });
}

function requireFormat(file: string, record: unknown, expected: Format): void {
  const found = opening.safeParse(record).data;
  if (found?.format !== expected.format) refuseFile(file, `It is not a Keyward ${expected.label}.`);
  if (found.version > expected.version) refuseTooNew(file);
}

async function* linesOf(file: string, { label }: Format): AsyncGenerator<string> {
  const unzipped = createGunzip();
  try {
    const handle = await open(file);
    // A failure anywhere in the pipeline destroys its end, and so reaches the loop below.
    pipeline(handle.createReadStream(), unzipped).catch(() => undefined);
    yield* splitLines(unzipped.setEncoding('utf8'));
  } catch (error) {
    if (isFromSystem(error)) refuseFile(file, `It cannot be read (${causeOf(error)}).`);
    if (causeOf(error) === 'incorrect header check') {
      refuseFile(file, `It is not a Keyward ${label}, or it was unpacked: gzip it again.`);
    }
    refuseDamaged(file, causeOf(error));
  } finally {
    unzipped.destroy();
  }
}

/** Node's readline would run ahead of a slow reader, and break lines at more than a line feed. */
async function* splitLines(text: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  if (unfinished) yield unfinished;
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Makes the new name survive a power cut. Windows cannot open a folder for this. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

function isFromSystem(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}
