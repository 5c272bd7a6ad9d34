import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { BUILT_IN_DOCTYPES } from '../doctypes/built-in/index.ts';
import { checkDoctypes } from '../doctypes/check/check-doctypes.ts';
import type { Doctype } from '../engine/doctype.ts';
import { causeOf, fail } from '../errors/failure.ts';
import { verdict } from '../formats/problem.ts';
import { readJsonFile } from './read-json-file.ts';

/** The doctypes in a folder's JSON files. Each file holds one, or a list. */
export async function readDoctypes(folder: string): Promise<Doctype[]> {
  const files = await Promise.all((await jsonFilesIn(folder)).map(readJsonFile));
  const found = files.flatMap((file) =>
    Array.isArray(file.value)
      ? file.value.map((data: unknown, index) => ({ file, data, path: [index] }))
      : [{ file, data: file.value, path: [] }],
  );
  // They are checked together, since one may name another, and each problem is traced to its file.
  const checked = checkDoctypes(
    found.map(({ data }) => data),
    BUILT_IN_DOCTYPES,
  );
  if (checked.ok) return checked.value;
  const traced = checked.problems.flatMap(({ path: [index, ...rest], ...problem }) => {
    const place = found[Number(index)];
    return place ? [{ ...problem, file: place.file, path: [...place.path, ...rest] }] : [];
  });
  const first = files.find((file) => traced.some((problem) => problem.file === file));
  const problems = traced.filter((problem) => problem.file === first);
  return first?.accept(verdict([], problems)) ?? refuse(folder, 'holds a doctype that is wrong');
}

async function jsonFilesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: unknown) =>
    refuse(folder, `cannot be read (${causeOf(error)})`),
  );
  // macOS leaves a hidden `._name.json` beside each file that it copies to another disk.
  const files = names.filter((name) => /^[^.].*\.json$/i.test(name)).toSorted();
  return files.length > 0
    ? files.map((name) => join(folder, name))
    : refuse(folder, 'has no .json file');
}

function refuse(folder: string, problem: string): never {
  return fail('bad-option', { option: '--doctypes', problem: `names ${folder}, which ${problem}` });
}
