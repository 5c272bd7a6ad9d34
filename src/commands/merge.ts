import type { Field } from '../engine/doctype.ts';
import { type Document, type Row, type Values, rowsOf } from '../engine/document.ts';
import type { Schema } from '../engine/schema.ts';
import type { Conflict } from '../errors/command-errors.ts';
import type { Edit } from './command.ts';
import type { Change } from './context.ts';
import { type Input, pathOf } from './input.ts';
import { isSame, parseValue } from './parse-value.ts';

type EditOf<Op extends Edit['op']> = Extract<Edit, { op: Op }>;

/**
 * Lays one person's edits over a document that others may have changed. No clock takes part: an
 * edit conflicts when someone else changed the same place after the version that its author saw.
 */
export class Merge {
  readonly conflicts: Conflict[] = [];
  readonly #values: Record<string, unknown>;
  readonly #tables = new Map<string, Map<string, Row>>();
  readonly #schema: Schema;
  readonly #input: Input;
  readonly #others: readonly Change[];

  constructor(schema: Schema, input: Input, stored: Document, others: readonly Change[]) {
    this.#schema = schema;
    this.#input = input;
    this.#values = { ...stored };
    this.#others = others;
  }

  get result(): Values {
    const tables = [...this.#tables].map(([table, rows]) => [table, [...rows.values()]]);
    return { ...this.#values, ...Object.fromEntries(tables) };
  }

  apply(edit: Edit): void {
    if (edit.op === 'set') return this.#set(edit);
    const table = this.#input.table(edit.table);
    if (!table) return;
    this.#input.touched.add(table.fieldname);
    const rows = this.#rowsOf(table.fieldname);
    if (edit.op === 'set-in-row') this.#setInRow(edit, table, rows);
    else if (edit.op === 'add-row') this.#addRow(edit, table, rows);
    else if (edit.op === 'remove-row') this.#removeRow(edit, table, rows);
    else this.#tables.set(table.fieldname, ordered(rows, edit.rows));
  }

  #set(edit: EditOf<'set'>): void {
    const field = this.#input.field(edit.field);
    if (!field) return;
    this.#input.touched.add(field.fieldname);
    const mine = this.#input.value(field, edit.to);
    const theirs = this.#values[field.fieldname];
    if (this.#collides(field, { from: edit.from, mine, theirs }, (doc) => doc)) {
      this.conflicts.push({ field: field.fieldname, mine: mine ?? null, theirs: theirs ?? null });
    }
    this.#values[field.fieldname] = mine;
  }

  #setInRow(edit: EditOf<'set-in-row'>, table: Field, rows: Map<string, Row>): void {
    const field = this.#input.field(edit.field, table, edit.row);
    if (!field) return;
    const path = pathOf(field.fieldname, table);
    this.#input.touched.add(path);
    const mine = this.#input.value(field, edit.to, table, edit.row);
    const row = rows.get(edit.row);
    if (!row) {
      const values = { [field.fieldname]: mine ?? null };
      this.conflicts.push({ field: edit.table, row: edit.row, mine: values, theirs: null });
      return;
    }
    const theirs = row[field.fieldname];
    const inRow = (doc?: Document) => rowsOf(doc, edit.table).find(({ id }) => id === edit.row);
    if (this.#collides(field, { from: edit.from, mine, theirs }, inRow)) {
      this.conflicts.push({ field: path, row: row.id, mine: mine ?? null, theirs: theirs ?? null });
    }
    rows.set(row.id, { ...row, [field.fieldname]: mine });
  }

  #addRow(edit: EditOf<'add-row'>, table: Field, rows: Map<string, Row>): void {
    const row = this.#input.row(table, edit.row, edit.values);
    if (rows.has(row.id))
      return this.#input.note(table.fieldname, { code: 'duplicate-row' }, row.id);
    const key = this.#schema.get(table.target)?.rowKey;
    const isLike = (other: Row) => key?.every((column) => isSame(other[column], row[column]));
    const had = (doc?: Document) => rowsOf(doc, edit.table).some(isLike);
    const twin = [...rows.values()].find(isLike);
    const byOthers = this.#others.filter(({ before, after }) => had(before) !== had(after));
    if (byOthers.length > 0 && !twin) {
      // Someone took this very grant away since: an edit made before that must not bring it back.
      this.conflicts.push({ field: edit.table, row: row.id, mine: edit.values, theirs: null });
    }
    const isTheirs = byOthers.length > 0 && twin && !this.#differs(table, row, twin);
    if (!isTheirs) rows.set(row.id, row);
  }

  #removeRow(edit: EditOf<'remove-row'>, table: Field, rows: Map<string, Row>): void {
    const row = rows.get(edit.row);
    rows.delete(edit.row);
    // Taking a grant away wins over any edit of it.
    if (!row || this.#schema.get(table.target)?.rowKey) return;
    const wasEdited = this.#others.some(({ before, after }) => {
      const [old, next] = [before, after].map((doc) =>
        rowsOf(doc, edit.table).find(({ id }) => id === row.id),
      );
      return old && next && this.#differs(table, old, next);
    });
    if (wasEdited) this.conflicts.push({ field: edit.table, row: row.id, mine: null, theirs: row });
  }

  /** A value that was changed and changed back counts too, or a revoked grant could return. */
  #collides(
    field: Field,
    { from, mine, theirs }: { from: unknown; mine: unknown; theirs: unknown },
    placeIn: (doc: Document | undefined) => Values | undefined,
  ): boolean {
    if (isSame(mine, theirs)) return false;
    const seen = parseValue(field, from);
    const valueIn = (doc: Document | undefined) => placeIn(doc)?.[field.fieldname];
    return (
      !(isSame(from, theirs) || ('value' in seen && isSame(seen.value, theirs))) ||
      this.#others.some(({ before, after }) => !isSame(valueIn(before), valueIn(after)))
    );
  }

  #differs(table: Field, a: Values, b: Values): boolean {
    return this.#schema
      .childFields(table)
      .some(({ fieldname }) => !isSame(a[fieldname], b[fieldname]));
  }

  #rowsOf(table: string): Map<string, Row> {
    const rows =
      this.#tables.get(table) ?? new Map(rowsOf(this.#values, table).map((row) => [row.id, row]));
    this.#tables.set(table, rows);
    return rows;
  }
}

/** Rows that the author did not know of go last. */
function ordered(rows: ReadonlyMap<string, Row>, order: readonly string[]): Map<string, Row> {
  const ids = new Set([...order, ...rows.keys()]);
  return new Map([...ids].flatMap((id) => rows.get(id) ?? []).map((row) => [row.id, row]));
}
