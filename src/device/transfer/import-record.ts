import { diff } from '../../commands/diff.ts';
import { refOf } from '../../commands/links.ts';
import { requireRight } from '../../commands/rights.ts';
import { splitValues } from '../../commands/split-values.ts';
import { requireTransfer } from '../../commands/transfer.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import { type Failure, KeywardError, attempt, fail, failure } from '../../errors/failure.ts';
import { newName } from '../calls/save.ts';
import type { Desk } from '../workspace/desk.ts';
import type { LinkFinder } from './link-finder.ts';
import { ontoStored } from './onto-stored.ts';
import type { ImportOptions, ImportOutcome, ImportRecord } from './record.ts';
import type { Twins } from './twins.ts';
import { wantedValues } from './wanted-values.ts';

export interface Circumstances extends ImportOptions {
  readonly links: LinkFinder;
  twinsOf(doctype: Doctype): Promise<Twins>;
  /** An earlier run of the same file made a document of this record. */
  readonly wasCreated: boolean;
}

type Done = Omit<ImportOutcome, 'record'>;

/** Turns one record into the commands that typing it would make, and runs them. */
export async function importRecord(
  desk: Desk,
  record: ImportRecord,
  circumstances: Circumstances,
): Promise<Done> {
  const result = await attempt(async (): Promise<Done> => {
    const doctype = desk.doctype(record.doctype);
    const { mistakes = [] } = record;
    requireTransfer(desk.access, 'import', doctype.name);
    if (mistakes.length > 0) fail('invalid', { doctype: doctype.name, mistakes });
    const stored = await findStored(desk, doctype, record.name);
    const { links } = circumstances;
    const wanted = await wantedValues(desk, doctype, record.values, { stored, links });
    if (stored) return update(desk, doctype, stored, wanted);
    return create(desk, doctype, { ...wanted, name: record.name }, circumstances);
  });
  return result.ok ? result.value : { status: 'refused', error: result.error };
}

/** One that the user cannot see answers as one that does not exist. */
async function findStored(desk: Desk, doctype: Doctype, typed: string | undefined) {
  const { company, access } = desk;
  const given = doctype.isSingle ? doctype.name : typed;
  if (!given) return undefined;
  const plain = doctype.series ? given.toUpperCase() : newName(desk, doctype, given.normalize());
  const doc =
    (await company.get({ doctype: doctype.name, name: given })) ??
    (await company.get({ doctype: doctype.name, name: plain }));
  const view = doc && viewOf(access, doc);
  if (!view) return undefined;
  requireRight(access, 'read', doc);
  requireTransfer(access, 'import', doc);
  return view;
}

async function create(desk: Desk, doctype: Doctype, wanted: Values, how: Circumstances) {
  const typed = textOf(wanted, 'name');
  if (doctype.series !== undefined) {
    if (typed !== undefined && !how.renumbers) {
      const code = desk.company.isPartial(doctype.name) ? 'number-not-held' : 'unknown-number';
      const mistakes = [{ field: 'name', code } as const];
      fail('invalid', { doctype: doctype.name, mistakes });
    }
    const twin = how.addsTwins ? undefined : (await how.twinsOf(doctype)).take(desk, wanted);
    if (twin || (how.wasCreated && !how.addsTwins)) return { status: 'twin', name: twin } as const;
  }
  const { fields, secrets } = splitValues(doctype, wanted);
  const tables = doctype.fields.filter(({ fieldname }) => Array.isArray(fields[fieldname]));
  // Without ids, rows are numbered by position.
  const rows = tables.map(({ fieldname }) => [
    fieldname,
    rowsOf(fields, fieldname).map(({ id: _id, ...row }) => row),
  ]);
  // As on the form: whoever made the file knows this password.
  const isTemporary = doctype.name === 'User' && secrets.password !== undefined;
  const command = {
    type: 'create',
    isImport: true,
    doctype: doctype.name,
    name: newName(desk, doctype, typed?.normalize()),
    owner: textOf(wanted, 'owner'),
    ownerTeam: textOf(wanted, 'ownerTeam'),
    values: {
      ...(isTemporary && { mustChangePassword: true }),
      ...fields,
      ...Object.fromEntries(rows),
    },
  } as const;
  const [change] = await desk.run(command, secrets);
  if (change?.after) await how.links.add(desk, change.after);
  return { status: 'created', name: command.name } as const;
}

/** Secrets are left alone, or each run of a file would put its users' passwords back. */
async function update(desk: Desk, doctype: Doctype, stored: Document, wanted: Values) {
  const values = ontoStored(desk.schema, doctype, stored, splitValues(doctype, wanted).fields);
  const edits = diff(desk.schema, doctype, stored, values);
  const owners = (['owner', 'ownerTeam'] as const)
    .filter((key) => wanted[key] !== undefined && (wanted[key] || null) !== (stored[key] || null))
    .map((key) => [key, textOf(wanted, key) ?? null] as const);
  const on = { ...refOf(stored), isImport: true } as const;
  const assign = { type: 'assign', ...on, ...Object.fromEntries(owners) } as const;

  // Asked first, so that a record is saved whole or not at all. It runs last: it may end the right to write.
  const verdict = owners.length > 0 ? await desk.company.decide(assign, {}, desk.now) : undefined;
  if (verdict?.ok === false) throw new KeywardError(verdict.error);
  if (edits.length > 0) {
    const base = stored.version ?? 0;
    const result = await attempt(() => desk.run({ type: 'update', ...on, base, edits }));
    if (!result.ok) throw new KeywardError(byPosition(result.error, values));
  }
  if (verdict) await desk.run(assign);

  const edited = edits.map((edit) => (edit.op === 'set' ? edit.field : edit.table));
  const fields = [...new Set([...edited, ...owners.map(([key]) => key)])];
  const status = fields.length > 0 ? 'updated' : 'unchanged';
  return { status, name: stored.name, fields } as const;
}

/** A file knows its child rows by position, not by the ids that they were given here. */
function byPosition(error: Failure, values: Values): Failure {
  if (error.code !== 'invalid') return error;
  const mistakes = error.details.mistakes.map((mistake) => {
    const rows = rowsOf(values, mistake.field.split('.')[0] ?? '');
    const index = rows.findIndex(({ id }) => id === mistake.row);
    return index === -1 ? mistake : { ...mistake, row: String(index + 1) };
  });
  return failure('invalid', { ...error.details, mistakes });
}
