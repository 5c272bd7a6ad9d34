import { prerequisitesOf } from '../doctypes/row-rules.ts';
import { allow } from '../doctypes/rows.ts';
import type { Doctype } from '../engine/doctype.ts';
import { LEVELS } from '../engine/grants.ts';
import { RIGHTS, type Right, SUBMISSION, bitOf } from '../engine/rights.ts';
import { ADMINISTRATOR } from '../engine/role-names.ts';
import { isRoleName } from './names.ts';
import type { FrappeRule } from './shapes.ts';

/** Rights that a Frappe rule gives and Keyward will not. */
export interface LostRights {
  readonly code: 'needs-other-right' | 'not-importable' | 'retired-right' | 'unusable-rule';
  readonly role: string;
  readonly level: number;
  readonly rights: readonly Right[];
}

interface Place {
  readonly role: string;
  readonly level: number;
  readonly isOwn: boolean;
  readonly rights: Set<Right>;
}

interface Traits {
  readonly isSubmittable: boolean;
  /** Frappe's `allow_import`, without which its import right does nothing. */
  readonly isImportable: boolean;
}

/** One doctype's rules as rows that a Role can hold. To fit Keyward's row rules, it only takes away. */
export function convertRules(rules: readonly FrappeRule[], traits: Traits) {
  const rows: NonNullable<Doctype['permissions']>[number][] = [];
  const lost: LostRights[] = [];
  const places = placesOf(rules, traits);
  for (const { role, level, isOwn, rights } of places) {
    const drop = (code: LostRights['code'], isLost: (right: Right) => boolean): void => {
      const dropped = [...rights].filter(isLost);
      for (const right of dropped) rights.delete(right);
      if (dropped.length > 0) lost.push({ code, role, level, rights: dropped });
    };
    drop('unusable-rule', () => level >= LEVELS || !isRoleName(role));
    drop('not-importable', (right) => right === 'import' && !traits.isImportable);
    drop('retired-right', (right) => right === 'setUserPermissions');
    // Frappe adds a role's rules up, so what it may do to every document it may do to its own.
    const onAll = places.find((other) => other.role === role && !other.level && !other.isOwn);
    const holds = (right: Right) => rights.has(right) || (isOwn && onAll?.rights.has(right));
    drop('needs-other-right', (right) => !prerequisitesOf(right).every(holds));

    const given = new Set([...rights].flatMap((right) => [right, ...prerequisitesOf(right)]));
    const placement = { ...(level > 0 && { permLevel: level }), ...(isOwn && { ifOwner: true }) };
    const ordered = RIGHTS.filter((right) => given.has(right));
    if (ordered.length > 0) rows.push(allow(role, ordered, placement));
  }
  return { rows, lost };
}

/** Rules of one role, level and scope are added together. Flags that Frappe never reads are left out. */
function placesOf(rules: readonly FrappeRule[], { isSubmittable }: Traits): Place[] {
  const places = new Map<string, Place>();
  // In both systems, Administrator needs no rule.
  for (const rule of rules.filter(({ role }) => role !== ADMINISTRATOR)) {
    const { role, permlevel: level } = rule;
    const isOwn = rule.if_owner && level === 0;
    const key = JSON.stringify([role, level, isOwn]);
    const place = places.get(key) ?? { role, level, isOwn, rights: new Set() };
    places.set(key, place);
    for (const right of level > 0 ? (['read', 'write'] as const) : RIGHTS) {
      if (right === 'assign' || (!isSubmittable && bitOf(right) & SUBMISSION)) continue;
      if (rule[right === 'setUserPermissions' ? 'set_user_permissions' : right]) {
        place.rights.add(right);
      }
    }
  }
  return [...places.values()];
}
