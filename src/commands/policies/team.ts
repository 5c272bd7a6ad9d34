import { type Document, rowsOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Context } from '../context.ts';
import { isOwn, mayManage, restrictionsOf } from '../restrictions.ts';
import {
  guardAdministratorRole,
  guardAssignments,
  guardHandingOut,
  periodsOf,
} from './assignments.ts';
import { guardLastAdministrator } from './last-administrator.ts';
import type { Policy } from './policy.ts';

export const teamPolicy: Policy = {
  async guard(change, context) {
    const { before, after } = change;
    await guardAssignments(change, context);
    if (hasMembersBeyond(before, after)) {
      guardAdministratorRole(periodsOf(after), context);
      guardHandingOut(periodsOf(after), context);
    }
    if (before && hasMembersBeyond(after, before)) {
      guardAdministratorRole(periodsOf(before), context);
      await guardRelease(before, context);
    }
    await guardLastAdministrator(change, context);
  },
};

function hasMembersBeyond(known: Document | undefined, team: Document | undefined): boolean {
  const members = new Set(rowsOf(known, 'members').map((row) => row.user));
  return rowsOf(team, 'members').some((row) => !members.has(row.user));
}

/** Whoever leaves a team is rid of its restrictions. */
async function guardRelease(team: Document, context: Context): Promise<void> {
  if (context.access.isSystemManager) return;
  for (const row of restrictionsOf(team, context.engine)) {
    if (isOwn(row, context.access) || !(await mayManage(row, context))) {
      fail('team-restricted', { team: team.name });
    }
  }
}
