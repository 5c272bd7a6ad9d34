import * as z from 'zod/mini';
import type { Command } from '../../commands/command.ts';
import { diff } from '../../commands/diff.ts';
import { refOf } from '../../commands/links.ts';
import { seriesName } from '../../commands/naming.ts';
import { requireFields } from '../../commands/rights.ts';
import { splitValues } from '../../commands/split-values.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { Document, Ref, Values } from '../../engine/document.ts';
import { GUEST } from '../../engine/role-names.ts';
import { Schema } from '../../engine/schema.ts';
import { KeywardError, fail } from '../../errors/failure.ts';
import { name as text } from '../../protocol/scalars.ts';
import type { Company } from '../company/company.ts';
import { execute } from '../company/execute.ts';
import { NO_SECRETS, type PreparedSecrets, prepareSecrets } from '../company/secrets.ts';
import type { Transaction } from '../company/transaction.ts';
import { readMeta, writeMeta } from '../storage/meta.ts';
import type { RestCaller } from './caller.ts';
import { refuseQuery } from '../../query/columns.ts';
import { doctypeIn, findShown, shownOf } from './read.ts';
import { AuditedRefusal } from './refusal-log.ts';
import { withRowIds } from './rows.ts';

/** An enrolment's part has no vowel, so this one is never a device's. */
const SERVER_PART = 'API';

const owners = { owner: z.optional(z.nullable(text)), ownerTeam: z.optional(z.nullable(text)) };
const version = z.optional(z.int());

export const documentBody = z.looseObject({ name: z.optional(text), version, ...owners });
export const actionBody = z.strictObject({ newName: z.optional(text), version, ...owners });

export const ACTIONS = ['submit', 'cancel', 'amend', 'assign', 'rename'] as const;

type DocumentBody = z.infer<typeof documentBody>;
type ActionBody = z.infer<typeof actionBody>;

/** Each of these has a command of its own. To pass over them would be to lose what was meant. */
const NOT_BY_SAVING = ['name', 'docstatus', 'owner', 'ownerTeam'];

export async function create(
  company: Company,
  caller: RestCaller,
  name: string,
  body: DocumentBody,
): Promise<Values> {
  const { doctype, fields, secrets } = await readBody(company, name, body);
  if (body.docstatus) refuseQuery('a new document is a draft. Submit it afterwards.');
  return run(company, caller, secrets, async (transaction) => ({
    type: 'create',
    doctype: name,
    name: await newName(transaction, doctype, body.name),
    owner: body.owner,
    ownerTeam: body.ownerTeam,
    values: fields,
  }));
}

export async function update(company: Company, caller: RestCaller, ref: Ref, body: DocumentBody) {
  const { doctype, fields, secrets } = await readBody(company, ref.doctype, body);
  return run(company, caller, secrets, async (transaction) => {
    const { schema } = transaction.engine;
    // Edits are made against the caller's view, or a right guess at a hidden value would pass.
    const { view, base } = await seen(transaction, caller, ref, body.version);
    const moved = NOT_BY_SAVING.find((key) => key in body && body[key] !== (view[key] ?? null));
    if (moved) refuseQuery(`${moved} changes only by an action: ${ACTIONS.join(', ')}.`);
    const { wanted, paths } = withRowIds(schema, doctype, fields);
    const stored = (await transaction.get(ref)) ?? view;
    requireFields(doctype, paths, transaction.accessOf(caller.user).fields('read', stored));
    return { type: 'update', ...ref, base, edits: diff(schema, doctype, view, wanted) };
  });
}

export function act(
  company: Company,
  caller: RestCaller,
  ref: Ref,
  type: (typeof ACTIONS)[number] | 'delete',
  body: ActionBody,
): Promise<Values> {
  return run(company, caller, NO_SECRETS, async (transaction) => {
    const { base } = await seen(transaction, caller, ref, body.version);
    if (type === 'assign') return { type, ...ref, owner: body.owner, ownerTeam: body.ownerTeam };
    if (type !== 'amend' && type !== 'rename') return { type, ...ref, base };
    const doctype = doctypeIn(transaction.engine.schema, ref.doctype);
    return { type, ...ref, newName: await newName(transaction, doctype, body.newName) };
  });
}

async function readBody(company: Company, name: string, body: Values) {
  const doctype = doctypeIn(new Schema(company.doctypes), name);
  const { fields, secrets } = splitValues(doctype, body);
  return { doctype, fields, secrets: await prepareSecrets(name, secrets) };
}

async function seen(
  transaction: Transaction,
  { user }: RestCaller,
  ref: Ref,
  expected: number | undefined,
): Promise<{ view: Document; base: number }> {
  const view = await findShown(transaction.db, transaction.accessOf(user), ref);
  if (expected !== undefined && expected !== view.version) fail('changed-meanwhile', ref);
  return { view, base: (await transaction.get(ref))?.version ?? 0 };
}

/** The count moves on in `run`, once the name is used, so that a refusal leaves no gap. */
async function newName(transaction: Transaction, doctype: Doctype, typed: string | undefined) {
  const { series } = doctype;
  if (series === undefined) return typed ?? '';
  if (typed !== undefined) fail('named-by-series', { doctype: doctype.name });
  let count = (await readMeta<number>(transaction.db, `series:${doctype.name}`)) ?? 0;
  const next = () => ({ doctype: doctype.name, name: seriesName(series, SERVER_PART, ++count) });
  for (let ref = next(); ; ref = next()) {
    if (!(await transaction.get(ref))) return ref.name;
  }
}

async function noteName({ db, engine }: Transaction, { doctype, name }: Ref): Promise<void> {
  if (engine.schema.get(doctype)?.series === undefined) return;
  await writeMeta(db, `series:${doctype}`, Number(name.split('-').at(-1)));
}

/** Answers with the document as the caller sees it now, or its name alone if they no longer do. */
async function run(
  company: Company,
  caller: RestCaller,
  secrets: PreparedSecrets,
  commandFor: (transaction: Transaction) => Promise<Command>,
): Promise<Values> {
  const actor = { ...caller, origin: caller.device, seriesPart: SERVER_PART };
  // A refusal commits too, with its audit entry.
  const outcome = await company.write(async (transaction) => {
    const command = await commandFor(transaction);
    const result = await execute(transaction, command, actor, secrets);
    // Anyone can be a visitor, so their refusals are taken back here, and entered sparingly.
    if (!result.ok && caller.user === GUEST) throw new KeywardError(result.error);
    if (!result.ok) return result;
    const ref = { ...refOf(command), ...('newName' in command && { name: command.newName }) };
    if (command.type === 'create' || command.type === 'amend') await noteName(transaction, ref);
    const view = shownOf(transaction.accessOf(caller.user), await transaction.get(ref));
    return { ok: true, value: view ?? ref } as const;
  });
  if (!outcome.ok) throw new AuditedRefusal(outcome.error);
  return outcome.value;
}
