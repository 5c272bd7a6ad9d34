import { rowsOf } from '../../engine/document.ts';
import { instantOf } from '../../engine/period.ts';
import type { Right } from '../../engine/rights.ts';
import { type Result, fail } from '../../errors/failure.ts';
import type { Command, Edit, Grant } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { periodsOf } from '../policies/assignments.ts';
import { findVisible } from '../rights.ts';
import type { Case } from './case.ts';
import { lacksStanding } from './need.ts';

/** `runCommand`, which is passed in because it is what calls this. */
export type Run = (command: Command, context: Context) => Promise<Result<Change[]>>;

const SHARE_FLAGS: Partial<Record<Right, string>> = {
  select: 'readAccess',
  read: 'readAccess',
  write: 'writeAccess',
  submit: 'submitAccess',
  share: 'shareAccess',
};

/** The flag of the share that would do. A share opens one document, and only its level 0. */
export function shareFlagFor({ need, doc, asker }: Case, { engine }: Context): string | undefined {
  const doctype = engine.schema.get(doc?.doctype);
  if (!doctype || need.right === undefined || lacksStanding(asker, need)) return undefined;
  const field = engine.schema.paths(doctype).find(({ path }) => path === need.field);
  return field && field.levels !== 1 ? undefined : SHARE_FLAGS[need.right];
}

/** The ordinary command that makes a grant. It has no power that its approver lacks. */
export async function commandFor(grant: Grant, asked: Case, context: Context): Promise<Command> {
  if (grant.kind === 'role') return assignment(grant, asked, context);
  const flag = shareFlagFor(asked, context);
  if (!asked.doc || flag === undefined) fail('grant-would-not-do');
  const values = {
    shareDocType: asked.doc.doctype,
    shareName: asked.doc.name,
    user: asked.user,
    [flag]: true,
    expiresAt: grant.until,
  };
  return { type: 'create', doctype: 'DocShare', name: grant.name, values };
}

/** A user has one row for each role, so one that has run out is used again. */
async function assignment(
  { role, until, row }: Extract<Grant, { kind: 'role' }>,
  { user }: Case,
  context: Context,
): Promise<Command> {
  const ref = { doctype: 'User', name: user };
  const account = await findVisible(ref, 'write', context);
  const period = periodsOf(account).find((each) => each.role === role);
  // One that is yet to start can be neither replaced without loss, nor stretched without excess.
  if (period && period.from > +context.now) fail('grant-would-not-do');
  const old = rowsOf(account, 'roles').find(({ id }) => id === period?.row);
  const edits: Edit[] = [];
  if (!old) edits.push({ op: 'add-row', table: 'roles', row, values: { role, validUntil: until } });
  else if (instantOf(old.validUntil, Infinity) < instantOf(until, NaN)) {
    const place = { table: 'roles', row: old.id, field: 'validUntil' };
    edits.push({ op: 'set-in-row', ...place, from: old.validUntil, to: until });
  }
  // On what the approver had seen, so that a late approval never brings back a role since taken away.
  return { type: 'update', ...ref, base: context.seen, edits };
}
