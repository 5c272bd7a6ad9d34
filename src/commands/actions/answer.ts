import { REQUEST } from '../../doctypes/built-in/access-request.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { instantOf } from '../../engine/period.ts';
import { KeywardError, fail } from '../../errors/failure.ts';
import type { AnswerCommand, Grant } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { Input } from '../input.ts';
import { adviceOn, isSettled, wouldDo } from '../requests/advice.ts';
import { type Case, caseOf } from '../requests/case.ts';
import { type Run, commandFor } from '../requests/grant.ts';
import { modified } from '../stamp.ts';

/** Further than any log will come, and still an integer to both databases. */
const LATEST = 2 ** 31 - 1;

/**
 * Closes a request and makes its grant, both or neither. A request closes once, so of two answers
 * made offline the first to arrive counts.
 */
export async function answer(command: AnswerCommand, doctype: Doctype, context: Context, run: Run) {
  const { access, author, state } = context;
  const request = doctype.name === REQUEST ? await state.get(command) : undefined;
  if (request && [author, access.user].includes(String(request.user))) fail('own-request');
  if (request?.status !== 'Open') fail('request-closed');
  const asked = await caseOf(request, context);
  // A device holds only the requests that the server has found its user able to grant.
  const knowsAsker = [REQUEST, 'Role', 'UserPermission'].every((name) => state.isWhole(name));
  if (knowsAsker && !(await adviceOn(asked, { ...context, seen: LATEST }, run))) {
    fail('request-closed');
  }

  const input = new Input(doctype, context);
  const noteField = input.field('note');
  const note = noteField && input.value(noteField, command.note);
  input.confirm();

  // They may have been given it since, on another request or by hand.
  const isNeeded = command.decision === 'approve' && !(knowsAsker && isSettled(asked));
  const grant = isNeeded ? command.grant : undefined;
  if (grant?.kind === 'role' && knowsAsker && !wouldDo(grant.role, asked, context)) {
    fail('grant-would-not-do');
  }
  const granted = grant ? await make(grant, asked, context, run) : [];
  // A sharer hears only of documents that exist, so their name alone would tell that this one does.
  const isSigned = grant !== undefined || isOpenToAsker(asked);
  const values = {
    status: command.decision === 'approve' ? 'Approved' : 'Declined',
    ...(isSigned && { answeredBy: access.user }),
    note,
    grantedRole: grant?.kind === 'role' ? grant.role : undefined,
    grantedUntil: grant?.until,
  };
  const signer = isSigned ? context : { ...context, author: asked.user };
  return [modified(request, values, signer), ...granted] satisfies Change[];
}

function isOpenToAsker({ need, doc, asker }: Case): boolean {
  return need.docName === undefined || (doc !== undefined && asker.can('select', doc));
}

async function make(grant: Grant, asked: Case, context: Context, run: Run): Promise<Change[]> {
  const { until } = grant;
  if (!(instantOf(until, NaN) > +context.now)) fail('grant-already-over', { until });
  // The names in it come from the company as it is now, so there are no renames to follow.
  const result = await run(await commandFor(grant, asked, context), { ...context, seen: LATEST });
  if (result.ok) return result.value;
  if (result.error.code === 'conflict' && grant.kind === 'role') {
    fail('grant-overtaken', { role: grant.role });
  }
  throw new KeywardError(result.error);
}
