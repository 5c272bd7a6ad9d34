/** Answering for another user. A guess would pass for an answer, so what is missing is refused. */
import { hasOnAll } from '../../commands/rights.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { DocumentLike } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Desk } from '../workspace/desk.ts';

export const DECIDING = ['User', 'Team', 'Role', 'DocShare', 'UserPermission'];

/** Whether this device holds every document of a doctype, and more than their names. */
export function holdsAll({ access, company }: Desk, doctype: string): boolean {
  return hasOnAll(access, 'read', doctype) && company.stateFor(access).isWhole(doctype);
}

export async function accessOf(desk: Desk, user: string | undefined): Promise<UserAccess> {
  const { access, company, now } = desk;
  if (user === undefined || user === access.user) return access;
  const doc = await company.get({ doctype: 'User', name: user });
  const seesRoles = !doc || access.fields('read', doc).includes('roles');
  if (!seesRoles || !DECIDING.every((doctype) => holdsAll(desk, doctype))) refuse(user);
  return company.accessCache.forUser(user, now);
}

/** A held document as another user's rights are judged on it. */
export function judgedFor(desk: Desk, other: UserAccess, doc: DocumentLike): DocumentLike {
  const on = other.on(doc.doctype);
  if (!on || other.user === desk.access.user) return doc;
  const { ownName, links } = on.restrictions;
  const readable = desk.access.fields('read', doc);
  const { parentField } = on.doctype;
  const deciding = [
    ...links.map(({ path }) => path),
    ...(ownName && parentField ? [parentField] : []),
  ];
  const isLegible = !doc.name || desk.access.can('read', doc);
  if (!isLegible || (doc.name && !deciding.every((path) => readable.includes(path)))) {
    refuse(other.user);
  }
  for (const set of [ownName, ...links.map((link) => link.set)]) {
    if (set && desk.schema.get(set.type)?.parentField) requireAll(desk, other, set.type);
  }
  // The verdict on withheld links is the signed-in user's own.
  return { ...doc, _withheld: undefined };
}

export function requireAll(desk: Desk, other: UserAccess, doctype: string): void {
  if (other.user !== desk.access.user && !holdsAll(desk, doctype)) refuse(other.user);
}

export function knowsEveryone(desk: Desk): boolean {
  return DECIDING.every((doctype) => holdsAll(desk, doctype));
}

export function requireEveryone(desk: Desk): void {
  if (!knowsEveryone(desk)) refuse(null);
}

function refuse(user: string | null): never {
  fail('cannot-answer-for-user', { user: user ?? '' });
}
