import type { UserAccess } from '../engine/access.ts';
import type { DocumentLike } from '../engine/document.ts';
import { fail } from '../errors/failure.ts';
import type { Change } from './context.ts';
import { requireRight } from './rights.ts';

const GATES = {
  import: { permission: 'ACTION_TABLE_ImportData', right: 'import' },
  template: { permission: 'ACTION_TABLE_ImportTemplate', right: 'import' },
  export: { permission: 'ACTION_TABLE_ExportData', right: 'export' },
} as const;

export type Transfer = keyof typeof GATES;

/**
 * The gate on moving data in or out. Ask once with the doctype's name, then with each row: as it
 * would be stored, for an import. The row's own create, write or read is judged besides.
 */
export function requireTransfer(access: UserAccess, kind: Transfer, on: DocumentLike | string) {
  const { permission, right } = GATES[kind];
  if (!access.has(permission)) fail('permission-missing', { permission });
  requireRight(access, right, on);
}

/** A file reaches neither a document that is beyond the import right, nor moves one there. */
export function guardImport(changes: readonly Change[], access: UserAccess): void {
  for (const doc of changes.flatMap(({ before, after }) => [before, after])) {
    if (doc) requireTransfer(access, 'import', doc);
  }
}
