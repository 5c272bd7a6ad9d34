import { fail, hasCode } from '../errors/failure.ts';
import {
  type Cell,
  GRID_LIMITS,
  type Grid,
  type GridRow,
  isBlank,
  requireWithinLimits,
} from './grid.ts';
import { JsonFile } from './json-file.ts';
import { sizeUpJson } from './size-up.ts';

/** A list of objects, laid out as rows: `items: [{ rate }]` gives a column `items.rate`. */
export function readJson(text: string): Grid {
  sizeUpJson(text);
  const objects = objectsIn(parse(text));
  const columns = new Map<string, number>();
  const rows: GridRow[] = [];
  for (const [index, object] of objects.entries()) {
    const own: Cell[][] = [];
    const put = (row: number, path: string, value: unknown): void => {
      if (isObject(value)) {
        for (const [key, each] of Object.entries(value)) put(row, `${path}.${key}`, each);
        return;
      }
      const column = columns.get(path) ?? columns.size;
      columns.set(path, column);
      requireWithinLimits(rows.length + row, columns.size);
      (own[row] ??= [])[column] = Array.isArray(value) ? JSON.stringify(value) : (value as Cell);
    };
    for (const [key, value] of Object.entries(object)) {
      const items: unknown[] = Array.isArray(value) ? value : [value];
      for (const [row, item] of items.entries()) put(row, key, item);
    }
    const filled = own.filter((cells) => !cells.every(isBlank));
    for (const cells of filled) rows.push({ line: index + 1, cells });
  }
  return { format: 'json', rows: [{ line: 0, cells: [...columns.keys()] }, ...rows], objects };
}

function parse(text: string): unknown {
  try {
    // The file was measured as it came, perhaps in a more compact encoding.
    return new JsonFile('', new TextEncoder().encode(text), Infinity).value;
  } catch (error) {
    if (!hasCode(error, 'bad-file') || error.failure.code !== 'bad-file') throw error;
    const { line = 1, column = 1, message = '' } = error.failure.details.problems[0] ?? {};
    return fail('file-bad-json', { line, column, cause: message });
  }
}

/** The list may stand alone or, as in a REST reply, under `data`. One object is a list of one. */
function objectsIn(value: unknown): object[] {
  const inner = isObject(value) && 'data' in value && value.data instanceof Object;
  const list: unknown[] = [inner ? value.data : value].flat();
  if (list.length > GRID_LIMITS.rows) fail('file-too-many-rows', { limit: GRID_LIMITS.rows });
  return list.every(isObject) ? list : fail('file-not-records');
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
