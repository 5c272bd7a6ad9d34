import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { KeywardError, causeOf, fail } from '../errors/failure.ts';
import { scrubbed } from '../frappe/names.ts';
import { type Found, recordsIn } from '../frappe/records.ts';
import { readJsonFile } from './read-json-file.ts';

export interface FrappeFolder {
  readonly records: readonly Found[];
  readonly guardedByCode: readonly string[];
  /** JSON files that could not be read, and that lie where Frappe keeps no definitions. */
  readonly unread: readonly string[];
}

const NOT_SOURCE = /^(\.|node_modules$|__pycache__$|test_records\.json$|[jt]sconfig.*\.json$)/;
const HOOKS = /^(?:has_permission|permission_query_conditions)\b[^=\n]*=\s*(\{[^}]*\}|.*)/gm;
const OVERRIDE = /^[ \t]+def has_permission\(self\b/m;

/** Reads one file, or every file under a folder: an app, a module, or loose DocType files. */
export async function readFrappeFolder(path: string): Promise<FrappeFolder> {
  const isFolder = (await stat(path).catch(unreadable(path))).isDirectory();
  const files = isFolder ? await filesUnder(path) : [path];
  const records: Found[][] = [];
  const unread: string[] = [];
  for (const file of files.filter((name) => !isFolder || /\.json$/i.test(name))) {
    try {
      records.push(recordsIn(await readJsonFile(file)));
    } catch (error) {
      if (!(error instanceof KeywardError) || !isFolder || mayDefine(file, path)) throw error;
      unread.push(file);
    }
  }
  const guardedByCode: string[] = [];
  for (const file of files.filter((name) => basename(name) === 'hooks.py')) {
    guardedByCode.push(...hookedIn(await readFile(file, 'utf8').catch(unreadable(file))));
  }
  for (const { kind, file, data } of records.flat()) {
    const name = kind === 'DocType' ? String((data as { name?: unknown }).name) : '';
    const controller = join(dirname(file.name), `${scrubbed(name)}.py`);
    if (!name || !files.includes(controller)) continue;
    const code = await readFile(controller, 'utf8').catch(unreadable(controller));
    if (OVERRIDE.test(code)) guardedByCode.push(name);
  }
  return { records: records.flat(), guardedByCode, unread };
}

/** The keys of the permission hooks. Where they are not written out, it could be any doctype. */
function hookedIn(code: string): string[] {
  return [...code.replace(/#.*/g, '').matchAll(HOOKS)].flatMap(([, value = '']) => {
    const entries = value
      .replace(/\[[^\]]*\]/g, '""')
      .replace(/^\{|\}$/g, '')
      .split(',');
    return entries
      .filter((entry) => entry.trim() !== '')
      .map((entry) => /^\s*(["'])(.+?)\1\s*:/.exec(entry)?.[2] ?? '*');
  });
}

function mayDefine(file: string, root: string): boolean {
  const folder = basename(dirname(file));
  return (
    join(root, basename(file)) === file ||
    [basename(file, '.json'), 'fixtures', 'custom'].includes(folder)
  );
}

async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(unreadable(folder));
  const files: string[] = [];
  for (const entry of entries.filter(({ name }) => !NOT_SOURCE.test(name))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await filesUnder(path)));
    else if (entry.isFile() || entry.isSymbolicLink()) files.push(path);
  }
  return files.toSorted();
}

function unreadable(file: string) {
  return (error: unknown): never =>
    fail('bad-file', { file, problems: [{ message: `This cannot be read (${causeOf(error)}).` }] });
}
