import type { Doctype, Field } from '../engine/doctype.ts';
import { type Row, type Values, isEmpty } from '../engine/document.ts';
import { fail } from '../errors/failure.ts';
import type { Mistake } from '../errors/mistake.ts';
import type { Context } from './context.ts';
import { defaultsOf } from './defaults.ts';
import { LIMITS } from './limits.ts';
import { type Fault, faultInName, isSame, parseValue } from './parse-value.ts';
import { policyOf } from './policies/index.ts';
import { isValues } from './relink.ts';

/** Reads the values in one command, noting every mistake and every field that it changes. */
export class Input {
  /** The paths that the command sets. Its author must be able to write them all. */
  readonly touched = new Set<string>();
  readonly #mistakes: Mistake[] = [];
  readonly #doctype: Doctype;
  readonly #context: Context;
  readonly #today: string;

  /** Without `today`, a date that defaults to it takes UTC's, on which device and server agree. */
  constructor(doctype: Doctype, context: Context, today?: string) {
    this.#today = today ?? context.now.toISOString().slice(0, 10);
    this.#doctype = doctype;
    this.#context = context;
    for (const fieldname of Object.keys(context.secrets)) {
      const field = doctype.fields.find((each) => each.fieldname === fieldname);
      if (field?.fieldtype === 'Password') this.touched.add(fieldname);
      else this.note(fieldname, { code: 'unknown-field' });
    }
  }

  note(field: string, fault: Fault | undefined, row?: string): void {
    if (fault) this.#mistakes.push({ field, ...(row !== undefined && { row }), ...fault });
  }

  /** Refuses the command if anything read so far was wrong. */
  confirm(): void {
    const mistakes = this.#mistakes.slice(0, 100);
    if (mistakes.length > 0) fail('invalid', { doctype: this.#doctype.name, mistakes });
  }

  /** A declared field that takes a value: neither a Table nor a secret. */
  field(fieldname: string, table?: Field, row?: string): Field | undefined {
    const field = this.#fieldsIn(table).find((each) => each.fieldname === fieldname);
    if (field && field.fieldtype !== 'Table' && field.fieldtype !== 'Password') return field;
    this.note(pathOf(fieldname, table), { code: 'unknown-field' }, row);
    return undefined;
  }

  table(fieldname: string): Field | undefined {
    const table = this.#doctype.fields.find((each) => each.fieldname === fieldname);
    if (table?.fieldtype === 'Table') return table;
    this.note(fieldname, { code: 'unknown-field' });
    return undefined;
  }

  value(field: Field, given: unknown, table?: Field, row?: string): unknown {
    const parsed = parseValue(field, given);
    if ('value' in parsed) return parsed.value;
    this.note(pathOf(field.fieldname, table), parsed, row);
    return undefined;
  }

  /** A new document's values, with defaults for what is absent. */
  document(given: Values): Values {
    const tables = this.#doctype.fields.filter((field) => field.fieldtype === 'Table');
    const isTable = (key: string): boolean => tables.some((table) => table.fieldname === key);
    const plain = Object.fromEntries(Object.entries(given).filter(([key]) => !isTable(key)));
    const rows = tables.map((table) => [
      table.fieldname,
      this.#rows(table, given[table.fieldname]),
    ]);
    return { ...this.#withDefaults(plain), ...Object.fromEntries(rows) };
  }

  /** A new row's values, with defaults for what is absent. */
  row(table: Field, id: string, given: Values): Row {
    this.touched.add(table.fieldname);
    if (faultInName(id)) this.note(table.fieldname, { code: 'not-a-table' });
    return { id, ...this.#withDefaults(given, table, id) };
  }

  #rows(table: Field, given: unknown): Row[] {
    if (isEmpty(given)) return [];
    if (!Array.isArray(given) || !given.every(isValues)) {
      this.note(table.fieldname, { code: 'not-a-table' });
      return [];
    }
    if (given.length > LIMITS.childRows) {
      this.note(table.fieldname, { code: 'too-many-rows', limit: LIMITS.childRows });
      return [];
    }
    // Rows that come without ids are numbered, so that device and server give them the same ones.
    return given.map(({ id, ...values }, index) =>
      this.row(table, typeof id === 'string' ? id : String(index + 1), values),
    );
  }

  #withDefaults(given: Values, table?: Field, row?: string): Values {
    const { access } = this.#context;
    const fields = this.#fieldsIn(table);
    const initial = {
      ...defaultsOf(fields, {
        access,
        doctype: this.#doctype.name,
        table: table?.fieldname,
        today: this.#today,
      }),
      ...policyOf(this.#doctype.name).defaults?.(given, table?.fieldname),
    };
    const values: Record<string, unknown> = {};
    for (const field of fields) {
      const { fieldname } = field;
      if (Object.hasOwn(initial, fieldname)) {
        values[fieldname] = this.value(field, initial[fieldname], table, row);
      }
    }
    for (const [fieldname, raw] of Object.entries(given)) {
      const field = raw === undefined ? undefined : this.field(fieldname, table, row);
      if (!field || field.formula) continue;
      const value = this.value(field, raw, table, row);
      if (!isSame(value, values[fieldname])) this.touched.add(pathOf(fieldname, table));
      values[fieldname] = value;
    }
    return values;
  }

  #fieldsIn(table: Field | undefined): readonly Field[] {
    return table ? this.#context.engine.schema.childFields(table) : this.#doctype.fields;
  }
}

export function pathOf(fieldname: string, table: Field | undefined): string {
  return table ? `${table.fieldname}.${fieldname}` : fieldname;
}
