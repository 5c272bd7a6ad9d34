import { lookup } from './lookup.ts';

export const RIGHTS = [
  'read',
  'write',
  'create',
  'delete',
  'submit',
  'cancel',
  'amend',
  'report',
  'export',
  'import',
  'share',
  'print',
  'email',
  'select',
  'assign',
  'setUserPermissions',
] as const;

export type Right = (typeof RIGHTS)[number];

/** The check box that carries a right on a Role's row. */
export type RightFlag = `${Exclude<Right, 'setUserPermissions'>}Perm` | 'setUserPermissions';

export function flagOf(right: Right): RightFlag {
  return right === 'setUserPermissions' ? right : `${right}Perm`;
}

/** A set of rights, one bit each. */
export type Mask = number;

const BITS = lookup<Mask>(RIGHTS.map((right, index) => [right, 1 << index]));

/** An unknown right has no bit, so every test against it says no. */
export function bitOf(right: Right): Mask {
  // Most checks are for read, which is first.
  return right === 'read' ? 1 : (BITS[right] ?? 0);
}

export function maskOf(rights: readonly Right[]): Mask {
  return rights.reduce((mask, right) => mask | bitOf(right), 0);
}

export const EVERY_RIGHT = maskOf(RIGHTS);
export const READ = bitOf('read');
export const WRITE = bitOf('write');
export const CREATE = bitOf('create');
export const SELECT = bitOf('select');
export const SUBMISSION = maskOf(['submit', 'cancel', 'amend']);

/** Read implies select; no other right implies another. */
export function withImplied(mask: Mask): Mask {
  return mask & READ ? mask | SELECT : mask;
}
