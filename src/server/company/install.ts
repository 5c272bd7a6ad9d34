import { defaultsOf } from '../../commands/defaults.ts';
import { withFormulas } from '../../commands/formulas.ts';
import { provenance } from '../../commands/stamp.ts';
import { SHIPPED_PERMISSIONS, SHIPPED_ROLES } from '../../doctypes/shipped-roles.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Ref, type Values, rowsOf } from '../../engine/document.ts';
import { ADMINISTRATOR } from '../../engine/role-names.ts';
import { reindexLinks } from '../storage/link-index.ts';
import { SERVER_ORIGIN } from '../storage/log.ts';
import { readMeta, writeMeta } from '../storage/meta.ts';
import { guardRemovedFields } from './field-levels.ts';
import type { Transaction } from './transaction.ts';

/** Stores a document that the server makes by itself, with its doctype's defaults. */
export async function establish(
  transaction: Transaction,
  { doctype, name }: Ref,
  values: Values,
  owner: string,
): Promise<void> {
  const { engine, now } = transaction;
  const definition = engine.schema.get(doctype);
  if (!definition) throw new Error(`There is no doctype ${doctype}.`);
  const place = {
    access: transaction.accessOf(null),
    doctype,
    today: now.toISOString().slice(0, 10),
  };
  const after = withFormulas(engine.schema, definition, {
    doctype,
    name,
    ...defaultsOf(definition.fields, place),
    ...values,
    ...provenance(owner, now),
    ownerTeam: null,
  });
  await transaction.store({ doctype, name, before: undefined, after }, SERVER_ORIGIN);
}

export async function installShipped(transaction: Transaction, owner: string): Promise<void> {
  for (const { name, ...values } of SHIPPED_PERMISSIONS) {
    await establish(transaction, { doctype: 'Permission', name }, values, owner);
  }
  for (const { name, customPermissions = [], screens = [], ...values } of SHIPPED_ROLES) {
    const rows = customPermissions.map((permission) => ({ id: crypto.randomUUID(), permission }));
    const role = {
      ...values,
      isCustom: false,
      permissions: [],
      customPermissions: rows,
      screens: screens.map((screen) => ({ id: crypto.randomUUID(), screen })),
    };
    await establish(transaction, { doctype: 'Role', name }, role, owner);
  }
}

/** Brings what is stored in line with the doctypes. Each gets its default rows once, when first loaded. */
export async function installDoctypes(transaction: Transaction): Promise<void> {
  const { db, engine } = transaction;
  await guardRemovedFields(db, engine.schema);
  await reindexLinks(transaction.writer, engine.schema);
  const owner = [...engine.directory.users.keys()].find((user) =>
    transaction.accessOf(user).roles.includes(ADMINISTRATOR),
  );
  if (owner === undefined) return;
  for (const { name } of engine.schema.parents.filter((doctype) => doctype.isSingle)) {
    const ref = { doctype: name, name };
    if (!(await transaction.get(ref))) await establish(transaction, ref, {}, owner);
  }
  const installed = (await readMeta<string[]>(db, 'doctypes')) ?? [];
  const fresh = engine.schema.parents.filter(({ name }) => !installed.includes(name));
  if (fresh.length === 0) return;

  const roles = new Set(
    fresh.flatMap(({ permissions = [] }) => permissions.map((row) => row.role)),
  );
  for (const name of roles) {
    const ref = { doctype: 'Role', name };
    const role = await transaction.get(ref);
    const permissions = [...rowsOf(role, 'permissions'), ...defaultRows(fresh, name)];
    if (role) await transaction.annotate(ref, { permissions });
    else await establish(transaction, ref, { permissions, isCustom: false }, owner);
  }
  await writeMeta(db, 'doctypes', [...installed, ...fresh.map(({ name }) => name)]);
}

function defaultRows(doctypes: readonly Doctype[], roleName: string): Values[] {
  return doctypes.flatMap(({ name, permissions = [] }) =>
    permissions
      .filter(({ role }) => role === roleName)
      .map(({ role: _role, ...row }) => ({
        id: crypto.randomUUID(),
        docType: name,
        permLevel: 0,
        ...row,
      })),
  );
}
