import type { PermissionRow } from '../engine/doctype.ts';
import { RIGHTS, type Right, type RightFlag, flagOf } from '../engine/rights.ts';

type Prerequisite = 'read' | 'write' | 'create' | 'submit';

const NEEDS: Partial<Record<Right, readonly Prerequisite[]>> = {
  write: ['read'],
  submit: ['write'],
  cancel: ['submit', 'write'],
  amend: ['write', 'create'],
  import: ['create'],
};

/** Every right that must be on the same row as this one, however indirectly. */
export function prerequisitesOf(right: Right): Right[] {
  return (NEEDS[right] ?? []).flatMap((needed) => [needed, ...prerequisitesOf(needed)]);
}

export interface RowFault {
  readonly flag: RightFlag;
  readonly code: 'level-zero-only' | `needs-${Prerequisite}`;
}

/** The flags that a row may not carry, be it a Role's row or a doctype's default. */
export function faultsInRow(row: PermissionRow): RowFault[] {
  return RIGHTS.filter((right) => row[flagOf(right)]).flatMap((right): RowFault[] => {
    const flag = flagOf(right);
    if (row.permLevel && right !== 'read' && right !== 'write') {
      return [{ flag, code: 'level-zero-only' }];
    }
    const lacking = NEEDS[right]?.filter((needed) => !row[flagOf(needed)]) ?? [];
    return lacking.map((needed) => ({ flag, code: `needs-${needed}` }));
  });
}
