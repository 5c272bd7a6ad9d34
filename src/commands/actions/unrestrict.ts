import type { UnrestrictCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { mayManage, requireManager, restrictionsOf, scopeOf } from '../restrictions.ts';
import { removed } from '../stamp.ts';

/** Removes the matching rows that its author manages, who need not be able to read them. */
export async function unrestrict(command: UnrestrictCommand, context: Context): Promise<Change[]> {
  const { doctype, name, allow, forValue, applicableFor } = command;
  requireManager(doctype === 'Team' ? { team: name } : { user: name }, allow, context.access);
  const rows = restrictionsOf(command, context.engine).filter(
    (row) =>
      row.allow === allow &&
      (forValue === undefined || row.forValue === forValue) &&
      (applicableFor === undefined || (scopeOf(row) ?? null) === applicableFor),
  );
  const changes: Change[] = [];
  for (const row of rows) {
    const doc = (await mayManage(row, context)) && (await context.state.get(row));
    if (doc) changes.push(removed(doc));
  }
  return changes;
}
