import { applicableDoctypes, restrictionsOf, scopeOf } from '../../commands/restrictions.ts';
import type { Ref } from '../../engine/document.ts';
import { RestrictionSet } from '../../engine/restriction-set.ts';
import { branchesOf } from '../../engine/tree.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import type {
  NewRestrictions,
  PermittedValue,
  Restriction,
  RestrictionCalls,
  RestrictionHolder,
} from '../api/restrictions.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';
import { save } from './save.ts';
import { accessOf, holdsAll, requireAll } from './standing-in.ts';

const OPTIONS = ['isDefault', 'hideDescendants', 'exclude', 'strict'] as const;

export function restrictionCalls(session: Session, sync: () => Promise<void>): RestrictionCalls {
  const { workspace, connection } = session;

  async function getRestrictions(holder: RestrictionHolder, allow?: string) {
    const ref = holderRef(holder);
    let rows: readonly Restriction[] | undefined = await workspace.use((desk) =>
      heldRows(desk, ref),
    );
    if (!rows) {
      // What is waiting goes first, so that the answer reflects it.
      await sync();
      rows = (await connection.post('restrictions', ref)).restrictions;
    }
    return rows.filter((row) => allow === undefined || row.allow === allow);
  }
  const scopesOf = async (holder: RestrictionHolder, allow: string, forValue: string) =>
    (await getRestrictions(holder, allow)).filter((row) => row.forValue === forValue).map(scopeOf);
  const applicable = (allow: string) =>
    workspace.use(({ schema }) => applicableDoctypes(schema, allow));

  return {
    getRestrictions,
    getApplicableForDoctypeList: applicable,
    getUserPermissions: (userId) => workspace.use((desk) => permittedValues(desk, userId)),
    getPermittedDocuments: (docType, userId) =>
      workspace.use((desk) => permittedDocuments(desk, docType, userId)),
    userPermissionExists: async (holder, allow, forValue, applicableFor) =>
      (await scopesOf(holder, allow, forValue)).includes(applicableFor),
    async checkApplicableDocPerm(holder, allow, forValue) {
      const scopes = await scopesOf(holder, allow, forValue);
      const all = await applicable(allow);
      return scopes.includes(undefined) ? all : all.filter((doctype) => scopes.includes(doctype));
    },
    addUserPermissions: (holder, rows) => workspace.useBatch((desk) => add(desk, holder, rows)),
    async clearUserPermissions(holder, allow, match) {
      const command = { ...match, type: 'unrestrict', ...holderRef(holder), allow } as const;
      await workspace.use((desk) => desk.run(command));
    },
  };
}

function holderRef(holder: RestrictionHolder): Ref {
  return typeof holder === 'string'
    ? { doctype: 'User', name: holder }
    : { doctype: 'Team', name: holder.team };
}

function heldRows(desk: Desk, holder: Ref): Restriction[] | undefined {
  const { user, teams } = desk.access;
  const isOwn = holder.doctype === 'User' ? holder.name === user : teams.includes(holder.name);
  if (!isOwn && !holdsAll(desk, 'UserPermission')) return undefined;
  return restrictionsOf(holder, desk.company.engine);
}

async function permittedValues(desk: Desk, userId: string | undefined) {
  const access = await accessOf(desk, userId);
  const { restrictions, trees } = access.profile;
  const entries = [...restrictions].map(([type, rows]): [string, PermittedValue[]] => {
    const tree = trees.get(type);
    if (tree) requireAll(desk, access, type);
    const values = rows.flatMap((row) => {
      const { forValue, hideDescendants, isDefault, exclude } = row;
      const names = tree && !hideDescendants ? [...branchesOf(tree, [forValue])] : [forValue];
      const applicableFor = scopeOf(row);
      return names.map((doc) => ({
        doc,
        applicableFor,
        isDefault: isDefault && doc === forValue,
        exclude,
      }));
    });
    return [type, values];
  });
  return Object.fromEntries(entries);
}

async function permittedDocuments(desk: Desk, type: string, userId: string | undefined) {
  const access = await accessOf(desk, userId);
  const { restrictions, trees, strict } = access.profile;
  const rows = restrictions.get(type);
  if (!rows || access.isAdministrator) return undefined;
  const set = new RestrictionSet(type, rows, { tree: trees.get(type), strict });
  if (trees.has(type) || !set.allowed) requireAll(desk, access, type);
  const names = set.allowed
    ? Array.from(set.allowed.values, String)
    : (await desk.company.all(type))
        .filter((doc) => desk.access.can('select', doc))
        .map((doc) => doc.name);
  return names.filter((name) => !set.obstacleTo(name)).toSorted();
}

async function add(desk: Desk, holder: RestrictionHolder, rows: NewRestrictions): Promise<Ref[]> {
  const who = typeof holder === 'string' ? { user: holder } : { team: holder.team };
  const lists = { forValue: [rows.forValue].flat(), applicableFor: [rows.applicableFor].flat() };
  // An empty list would add no row, and so leave open all that its caller means to close.
  const mistakes = Object.entries(lists).flatMap(([field, list]) =>
    list.length === 0 ? { field, code: 'required' as const } : [],
  );
  if (mistakes.length > 0) fail('invalid', { doctype: 'UserPermission', mistakes });

  const added: Ref[] = [];
  for (const forValue of lists.forValue) {
    for (const applicableFor of lists.applicableFor) {
      const values = { ...rows, ...who, forValue, applicableFor };
      try {
        added.push(await save(desk, { doctype: 'UserPermission', values }));
      } catch (error) {
        const held = restrictionsOf(holderRef(holder), desk.company.engine);
        const isThere = held.some((row) => isSameRow(row, values));
        if (!isThere || !hasCode(error, 'restriction-duplicate')) throw error;
      }
    }
  }
  return added;
}

/** A row that allows a value must not pass for the exclusion of it that was asked for. */
function isSameRow(row: Restriction, wanted: NewRestrictions): boolean {
  return (
    row.allow === wanted.allow &&
    row.forValue === wanted.forValue &&
    scopeOf(row) === (wanted.applicableFor || undefined) &&
    OPTIONS.every((option) => row[option] === Boolean(wanted[option]))
  );
}
