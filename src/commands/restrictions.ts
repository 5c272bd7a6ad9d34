import type { UserAccess } from '../engine/access.ts';
import type { Ref } from '../engine/document.ts';
import type { CompanyEngine } from '../engine/engine.ts';
import { recordsIn } from '../engine/holder-index.ts';
import type { RestrictionRecord } from '../engine/records.ts';
import type { Schema } from '../engine/schema.ts';
import { fail } from '../errors/failure.ts';
import type { State } from './context.ts';
import { requireRight } from './rights.ts';

type Holder = Partial<Pick<RestrictionRecord, 'user' | 'team'>>;

/** The rows that name this very User or Team. */
export function restrictionsOf(holder: Ref, { directory }: CompanyEngine): RestrictionRecord[] {
  const isTeam = holder.doctype === 'Team';
  if (!isTeam && holder.doctype !== 'User') return [];
  const groups = directory.restrictions.lend(
    isTeam ? '' : holder.name,
    isTeam ? [holder.name] : [],
  );
  return recordsIn([...groups.values()].flat());
}

/** The one doctype that a row is for; undefined when it is for all. */
export function scopeOf(row: RestrictionRecord): string | undefined {
  return row.applyToAllDoctypes ? undefined : row.applicableFor;
}

/** The doctypes in which a restriction on this type has something to check. */
export function applicableDoctypes(schema: Schema, allow: string): string[] {
  return schema.parents
    .filter(
      (doctype) =>
        doctype.name === allow ||
        schema.restrictedLinks(doctype).some(({ field }) => field.target === allow),
    )
    .map(({ name }) => name);
}

export function isOwn({ user, team }: Holder, access: UserAccess): boolean {
  return user === access.user || (team !== undefined && access.teams.includes(team));
}

/** What is needed to manage any restriction of this holder on this type. */
export function requireManager(holder: Holder, allow: string, access: UserAccess): void {
  if (access.isSystemManager) return;
  requireRight(access, 'setUserPermissions', allow);
  if (isOwn(holder, access)) fail('own-restriction');
}

/** The right must reach the row's value, so nobody opens to others what is closed to them. */
export async function mayManage(
  { allow, forValue }: RestrictionRecord,
  { access, state }: { access: UserAccess; state: Pick<State, 'get' | 'isWhole'> },
): Promise<boolean> {
  if (access.isSystemManager) return true;
  if (!access.canAny('setUserPermissions', allow)) return false;
  const value = await state.get({ doctype: allow, name: forValue });
  return value ? access.can('setUserPermissions', value) : !state.isWhole(allow);
}
