import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { fold } from '../../formats/fold.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { type FileColumn, inLocale, wordsOfField } from './file-columns.ts';

/** Text without case, accents, spaces or punctuation: `Credit Limit`, `credit_limit` and `CREDITLIMIT` agree. */
export function squash(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]/gu, '');
}

/** Finds the columns that headings stand for. A heading that fits two alike stands for neither. */
export class ColumnMatcher {
  readonly #byPath: ReadonlyMap<string, FileColumn>;
  /** From the surest way of naming a column to the loosest. */
  readonly #tiers: readonly ReadonlyMap<string, readonly FileColumn[]>[];

  constructor(schema: Schema, { titleField }: Doctype, columns: readonly FileColumn[]) {
    const imported = columns.filter((column) => column.isImported);
    const firstOf = (column: FileColumn) => imported.find(({ table }) => table === column.table);
    this.#byPath = new Map(columns.map((column) => [column.path, column]));
    this.#tiers = [
      index(imported, ({ words }) => words),
      index(columns, ({ words, isImported }) => (isImported ? [] : words)),
      // Frappe heads a child's column `Rate (Items)`.
      index(columns, ({ path, field, table, isTitle }) => [
        ...(path === 'name' ? [] : [path]),
        ...(table && !isTitle
          ? wordsOfField(schema, field).map(
              (word, at) => `${word} ${wordsOfField(schema, table)[at]}`,
            )
          : []),
      ]),
      index(imported, ({ path }) => (path === titleField ? FILE_WORDS.name : [])),
      index(columns, (column) => {
        const { path, field, table, isTitle } = column;
        if (path === 'name') return ['name', 'id'];
        if (!table || isTitle || field.fieldname === 'id') return [];
        const whole =
          column === firstOf(column) ? [table.fieldname, ...wordsOfField(schema, table)] : [];
        return [field.fieldname, ...wordsOfField(schema, field), ...whole];
      }),
    ];
  }

  readonly isHeading = (text: string): boolean => text.length < 500 && this.#fits(text).length > 0;

  /** Each column goes to the heading that names it most surely, and to no other. */
  match(headings: readonly string[]): (FileColumn | undefined)[] {
    const fits = headings
      .flatMap((text, at) => this.#fits(text).map((fit) => ({ ...fit, at })))
      .toSorted((a, b) => a.tier - b.tier);
    const matched = headings.map((): FileColumn | undefined => undefined);
    for (const { column, at } of fits) {
      if (!matched.includes(column)) matched[at] ??= column;
    }
    return matched;
  }

  /** Its label; with its path too, where the label alone would not be read back as this column. */
  headingOf(column: FileColumn, locale: string): string {
    const label = inLocale(column.words, locale);
    return this.#fits(label)[0]?.column.path === column.path ? label : `${label} [${column.path}]`;
  }

  #fits(text: string): { column: FileColumn; tier: number }[] {
    const exact = this.#byPath.get(/\[([^[\]]+)\]$/.exec(text.trim())?.[1] ?? text);
    if (exact) return [{ column: exact, tier: -1 }];
    const key = squash(text);
    const found = this.#tiers.map((tier) => tier.get(key) ?? []);
    const doubt = found.findIndex((columns) => columns.length > 1);
    return found
      .slice(0, doubt === -1 ? undefined : doubt)
      .flatMap((columns, tier) => columns.map((column) => ({ column, tier })));
  }
}

function index(columns: readonly FileColumn[], spell: (column: FileColumn) => readonly string[]) {
  const found = new Map<string, FileColumn[]>();
  for (const column of columns) {
    for (const key of new Set(spell(column).map(squash))) {
      if (key) found.set(key, [...(found.get(key) ?? []), column]);
    }
  }
  return found;
}
