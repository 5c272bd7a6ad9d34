import { hasOnAll } from '../../commands/rights.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { DocumentLike } from '../../engine/document.ts';
import { RIGHTS, type Right } from '../../engine/rights.ts';
import type { DocPermissions, PermissionCalls, PermissionOptions } from '../api/permissions.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { accessOf, judgedFor, requireAll } from './standing-in.ts';

export function permissionCalls(workspace: Workspace): PermissionCalls {
  return {
    checkPermission: (docType, right, options = {}) =>
      workspace.use(async (desk) => {
        const access = await accessOf(desk, options.userId);
        return access.explain(right, await subjectOf(desk, access, docType, options));
      }),

    docPermissions: (docType, options = {}) =>
      workspace.use(async (desk) => {
        const access = await accessOf(desk, options.userId);
        const subject = await subjectOf(desk, access, docType, options);
        const has = (right: Right): boolean =>
          typeof subject === 'string' ? access.canAny(right, subject) : access.can(right, subject);
        return Object.fromEntries(RIGHTS.map((right) => [right, has(right)])) as DocPermissions;
      }),

    accessSummary: (userId) =>
      workspace.use(async (desk) => {
        const access = await accessOf(desk, userId);
        const doctypes = desk.schema.parents
          .map(({ name }) => ({
            name,
            rights: RIGHTS.filter((right) => access.canAny(right, name)),
          }))
          .filter(({ rights }) => rights.length > 0);
        const { permissions, isAdministrator } = access;
        return { doctypes, permissions: [...permissions], isAdministrator };
      }),

    accessibleDocuments: (docType, userId) =>
      workspace.use(async (desk) => {
        const { name } = desk.doctype(docType);
        const access = await accessOf(desk, userId);
        requireAll(desk, access, name);
        const readable = (await desk.company.all(name)).filter((doc) =>
          access.can('read', judgedFor(desk, access, doc)),
        );
        return {
          hasFullAccess: hasOnAll(access, 'read', name),
          accessibleNames: readable.map((doc) => doc.name).toSorted(),
        };
      }),

    clearAccessCache: () => workspace.use(({ company }) => company.accessCache.clear()),
  };
}

async function subjectOf(
  desk: Desk,
  access: UserAccess,
  doctype: string,
  { doc, docName, owner }: PermissionOptions,
): Promise<DocumentLike | string> {
  if (doc) return judgedFor(desk, access, { ...doc, doctype });
  if (docName === undefined || !access.on(doctype)) return doctype;
  const held = await desk.company.get({ doctype, name: docName });
  if (held && desk.access.can('select', held)) return judgedFor(desk, access, held);

  requireAll(desk, access, doctype);
  // Nothing is known of its links, so a restriction on any of them is taken to stop it.
  const links = access.on(doctype)?.restrictions.links.map(({ path }) => path) ?? [];
  const _withheld = { links, pass: links.length === 0 };
  return { doctype, name: docName, owner: owner ?? null, _withheld };
}
