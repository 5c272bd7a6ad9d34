import type { UserAccess } from '../../engine/access.ts';
import { type DocumentLike, type Values, textOf } from '../../engine/document.ts';
import type { Right } from '../../engine/rights.ts';
import type { Screen } from '../../engine/screens.ts';

/** What someone lacks: a right on a doctype, a screen, or a named permission. */
export interface Need {
  readonly right?: Right;
  readonly docType?: string;
  /** Without it, the right is wanted on the doctype. */
  readonly docName?: string;
  /** A field that they want to write, such as `rate` or `items.rate`. */
  readonly field?: string;
  /** The restricted type, when they were told that a restriction stopped them. */
  readonly restrictedBy?: string;
  readonly screen?: Screen;
  readonly permission?: string;
}

const KEYS = [
  'right',
  'docType',
  'docName',
  'field',
  'restrictedBy',
  'screen',
  'permission',
] as const satisfies readonly (keyof Need)[];

/** A request's values were checked when it was made. */
export function needOf(request: Values | Need): Need {
  const entries = KEYS.map((key) => [key, textOf({ ...request }, key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Need;
}

export function isSameNeed(a: Need, b: Need): boolean {
  return KEYS.every((key) => a[key] === b[key]);
}

/** The rights that the action takes in all: nobody submits what they cannot write, or open. */
function rightsNeeded({ right, docName }: Need): Right[] {
  if (right === undefined) return [];
  if (right === 'submit' || right === 'cancel') return [right, 'write'];
  return docName === undefined || right === 'select' ? [right] : [right, 'read'];
}

/** Some changes take a standing that no right gives, as their doctypes' policies have it. */
export function lacksStanding(access: UserAccess, { right, docType }: Need): boolean {
  if (right !== 'write' && right !== 'create' && right !== 'delete') return false;
  if (docType === 'Role') return !access.isSystemManager;
  return (docType === 'MailSettings' || docType === 'SignInProvider') && !access.isAdministrator;
}

/**
 * Whether this access has what was asked for, on the document if there is one to judge by.
 * Otherwise restrictions are left aside, and a named document is taken to be someone else's.
 */
export function isMet(access: UserAccess, need: Need, doc: DocumentLike | undefined): boolean {
  const { docType, docName, field, screen, permission } = need;
  if (screen !== undefined) return access.screens.includes(screen);
  if (permission !== undefined) return access.has(permission);
  const on = access.on(docType ?? '');
  if (!on || lacksStanding(access, need)) return false;
  const links = ['name', ...on.restrictions.links.map(({ path }) => path)];
  const subject = doc ?? {
    doctype: on.doctype.name,
    owner: docName === undefined ? access.user : null,
    _withheld: { links, pass: true },
  };
  const isNew = need.right === 'create';
  return (
    rightsNeeded(need).every((right) => access.can(right, subject)) &&
    (field === undefined || access.fields('write', subject, { isNew }).includes(field))
  );
}
