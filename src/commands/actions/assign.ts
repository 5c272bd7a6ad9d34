import type { UserAccess } from '../../engine/access.ts';
import type { Document } from '../../engine/document.ts';
import type { Scope } from '../../engine/grants.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { AssignCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { refOf, standardLinks } from '../links.ts';
import { findVisible, requireRight } from '../rights.ts';
import { modified } from '../stamp.ts';

export async function assign(command: AssignCommand, context: Context): Promise<Change[]> {
  const before = await findVisible(command, 'assign', context);
  requireRight(context.access, 'assign', before);
  const { owner = before.owner, ownerTeam = before.ownerTeam } = command;
  const change = modified(before, { owner, ownerTeam }, context);
  await requireAssignment(before, change.after, context);
  return [change];
}

/** Checks a change of owner or owning team, if there is one. */
export async function requireAssignment(before: Document, after: Document, context: Context) {
  const { access, state } = context;
  const changed = (['owner', 'ownerTeam'] as const).filter(
    (key) => (before[key] ?? null) !== (after[key] ?? null),
  );
  if (changed.length === 0) return;
  requireRight(access, 'assign', before);

  const scope = widestScope(access, before);
  // Emptying one of the two hands the document to the other.
  const receivers = changed.some((key) => !after[key]) ? ['owner', 'ownerTeam'] : changed;
  if (scope !== 'all' && !receivers.every((key) => isWithin(scope, key, after, access))) {
    fail('assign-out-of-scope', { ...refOf(after), scope });
  }

  const mistakes: Mistake[] = [];
  if (!after.owner && !after.ownerTeam) mistakes.push({ field: 'owner', code: 'required' });
  for (const { path, to } of standardLinks(after)) {
    if (
      changed.some((key) => key === path) &&
      state.isWhole(to.doctype) &&
      !(await state.get(to))
    ) {
      mistakes.push({ field: path, code: 'missing-link' });
    }
  }
  if (mistakes.length > 0) fail('invalid', { doctype: after.doctype, mistakes });
}

function widestScope(access: UserAccess, doc: Document): Scope {
  const scopes = access
    .explain('assign', doc)
    .steps.flatMap((step) => (step.code === 'role-grants' ? [step.scope] : []));
  if (access.isAdministrator || scopes.includes('all')) return 'all';
  return scopes.includes('team') ? 'team' : 'own';
}

function isWithin(scope: Scope, key: string, doc: Document, access: UserAccess): boolean {
  const teams = scope === 'team' ? [...access.profile.teams.values()] : [];
  if (!doc[key]) return scope === 'team' || key === 'ownerTeam';
  if (key === 'ownerTeam') return teams.some((team) => team.name === doc.ownerTeam);
  const isTeammate = teams.some((team) => team.members.some(({ user }) => user === doc.owner));
  return doc.owner === access.user || isTeammate;
}
