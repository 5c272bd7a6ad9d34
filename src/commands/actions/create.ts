import type { Doctype } from '../../engine/doctype.ts';
import type { Document } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { CreateCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { withFormulas } from '../formulas.ts';
import { Input } from '../input.ts';
import { refOf } from '../links.ts';
import { faultInNewName, requireFreeName } from '../naming.ts';
import { policyOf } from '../policies/index.ts';
import { requireFields, requireRight, settable } from '../rights.ts';
import { provenance } from '../stamp.ts';
import { todayOf } from '../today.ts';
import { validate } from '../validate.ts';
import { requireAssignment } from './assign.ts';

export async function create(command: CreateCommand, doctype: Doctype, context: Context) {
  const { access, engine } = context;
  const policy = policyOf(doctype.name);
  if (doctype.isSingle) fail('is-single', { doctype: doctype.name });
  policy.guardCreate?.();
  if (!policy.authorize) requireRight(access, 'create', doctype.name);

  const today = await todayOf(context.author, context.state, context.now);
  const input = new Input(doctype, context, today);
  input.note('name', faultInNewName(doctype, command.name, context.seriesPart));
  const values = input.document(command.values);
  const asCreators = newDocument({ ...refOf(command), ...values }, context, command.ownerTeam);
  const assigned: Document = {
    ...withFormulas(engine.schema, doctype, asCreators),
    ...(command.owner !== undefined && { owner: command.owner }),
    ...(command.ownerTeam && { ownerTeam: command.ownerTeam }),
  };
  const after = policy.prepare?.(assigned, undefined, context) ?? assigned;

  const open = policy.authorize
    ? engine.schema.paths(doctype).map(({ path }) => path)
    : access.fields('write', after, { isNew: true });
  const writable = settable(access, doctype, open);
  input.confirm();
  if (policy.authorize) await policy.authorize(after, 'create', context);
  else requireRight(access, 'create', after);
  await requireAssignment(asCreators, after, context);
  requireFields(doctype, input.touched, writable);
  await validate({ doctype, before: undefined, after, writable }, input, context);
  await requireFreeName(doctype, command.name, context);
  return [{ ...refOf(command), before: undefined, after }] satisfies Change[];
}

/** A new document belongs to its author, and to their only team or the one of theirs they picked. */
export function newDocument(doc: Document, context: Context, picked?: string | null): Document {
  const teams = context.engine.directory.teamsOf(context.author).map((team) => team.name);
  const ownerTeam = picked && teams.includes(picked) ? picked : teams.length === 1 && teams[0];
  return { ...doc, ...provenance(context.author, context.now), ownerTeam: ownerTeam || null };
}
