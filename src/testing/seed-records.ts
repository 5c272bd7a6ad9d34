import { seriesName } from '../commands/naming.ts';
import { SEED_PART } from '../doctypes/sample/company.ts';
import type { Doctype } from '../engine/doctype.ts';
import { type Values, rowsOf } from '../engine/document.ts';
import { KeywardError, fail } from '../errors/failure.ts';
import { plant } from '../server/company/seed.ts';
import type { Transaction } from '../server/company/transaction.ts';
import { FOUNDER, givePassword } from './test-server.ts';

/** A document's fields, with its doctype. One whose name exists already is updated. */
export interface SeedRecord {
  readonly doctype: string;
  /** A doctype with a series takes the next of `SERIES-HQ-0001`, `SERIES-HQ-0002` and so on. */
  readonly name?: string;
  /** Who makes it, under their own rights. By default, the first Administrator. */
  readonly createdBy?: string;
  readonly owner?: string;
  readonly ownerTeam?: string;
  /** 1 submits it, and 2 then cancels it. */
  readonly docstatus?: 0 | 1 | 2;
  readonly [field: string]: unknown;
}

/** Through the same commands as typing, so a record that breaks a rule is refused. */
export async function seedRecords(transaction: Transaction, records: readonly SeedRecord[]) {
  const counts = new Map<string, number>();
  const nextName = async ({ name: doctype, series, isSingle }: Doctype): Promise<string> => {
    if (series === undefined) return isSingle ? doctype : '';
    for (let count = (counts.get(doctype) ?? 0) + 1; ; count++) {
      counts.set(doctype, count);
      const name = seriesName(series, SEED_PART, count);
      if (!(await transaction.get({ doctype, name }))) return name;
    }
  };

  const names: string[] = [];
  for (const [index, record] of records.entries()) {
    try {
      const doctype =
        transaction.engine.schema.get(record.doctype) ??
        fail('unknown-doctype', { doctype: record.doctype });
      const name = record.name ?? (await nextName(doctype));
      await seedOne(transaction, doctype, { ...record, name });
      names.push(name);
    } catch (error) {
      if (!(error instanceof KeywardError)) throw error;
      const which = `Record ${index + 1} (${record.doctype})`;
      throw new Error(`${which} was refused: ${error.message}`, { cause: error });
    }
  }
  return names;
}

async function seedOne(
  transaction: Transaction,
  doctype: Doctype,
  record: SeedRecord & { readonly name: string },
): Promise<void> {
  const { doctype: _, name, createdBy: by, owner, ownerTeam, docstatus, ...given } = record;
  const { password, ...ofUser } = given;
  const isUser = doctype.name === 'User';
  const isNew = !(await transaction.get({ doctype: doctype.name, name }));
  const values = withRowIds(doctype, isUser ? ofUser : given);
  const seed = { doctype: doctype.name, name, values, by, owner, ownerTeam };
  await plant(transaction, [{ ...seed, docstatus: docstatus || undefined }], FOUNDER.email);
  if (isUser && (isNew || password !== undefined)) {
    await givePassword(transaction, name, password === undefined ? undefined : String(password));
  }
}

function withRowIds({ fields }: Doctype, values: Values): Values {
  const tables = fields
    .filter(({ fieldname, fieldtype }) => fieldtype === 'Table' && Array.isArray(values[fieldname]))
    .map(({ fieldname }) => [
      fieldname,
      rowsOf(values, fieldname).map((row) => ({ ...row, id: row.id ?? crypto.randomUUID() })),
    ]);
  return { ...values, ...Object.fromEntries(tables) };
}
