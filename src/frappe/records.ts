import type { z } from 'zod';
import { isValues } from '../commands/relink.ts';
import type { JsonFile } from '../formats/json-file.ts';
import { type Path, checkShape, under } from '../formats/problem.ts';

/** One record of a Frappe file, and where it is. */
export interface Found {
  readonly file: JsonFile;
  readonly path: Path;
  /** Its `doctype`, such as DocType or Custom DocPerm. */
  readonly kind: string | undefined;
  readonly data: unknown;
}

/** The lists in a file that Export Customizations wrote. Their records need not say what they are. */
const CUSTOMISATIONS = {
  custom_fields: 'Custom Field',
  custom_perms: 'Custom DocPerm',
  property_setters: 'Property Setter',
};

/** A file holds one record, a list of them, or a doctype's customisations. */
export function recordsIn(file: JsonFile): Found[] {
  const { value } = file;
  const found = (data: unknown, path: Path, given?: string): Found => {
    const kind = isValues(data) && typeof data.doctype === 'string' ? data.doctype : undefined;
    return { file, path, data, kind: given ?? kind };
  };
  if (Array.isArray(value)) return value.map((data, index) => found(data, [index]));
  if (!isValues(value) || !Object.keys(CUSTOMISATIONS).some((key) => key in value)) {
    return [found(value, [])];
  }
  return Object.entries(CUSTOMISATIONS).flatMap(([key, kind]) => {
    const list = value[key] ?? [];
    if (!Array.isArray(list)) return [found(list, [key], kind)];
    return list.map((data, index) => found(data, [key, index], kind));
  });
}

/** One that cannot be read refuses its file: skipping it might skip what limits someone. */
export function parseRecord<Value>({ file, path, data }: Found, shape: z.ZodType<Value>): Value {
  const checked = checkShape(shape, data);
  return file.accept(checked.ok ? checked : { ok: false, problems: under(path, checked.problems) });
}

export function parseKind<Value>(all: readonly Found[], kind: string, shape: z.ZodType<Value>) {
  return all.filter((found) => found.kind === kind).map((found) => parseRecord(found, shape));
}
