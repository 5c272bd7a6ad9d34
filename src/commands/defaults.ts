import type { UserAccess } from '../engine/access.ts';
import type { Field } from '../engine/doctype.ts';
import type { Values } from '../engine/document.ts';

export interface Place {
  readonly access: UserAccess;
  readonly doctype: string;
  /** Set for a child row. */
  readonly table?: string;
  /** What a Date that defaults to `today` takes. */
  readonly today: string;
}

/** What a new document, or a new row of it, starts with. A restriction's default comes first. */
export function defaultsOf(fields: readonly Field[], place: Place): Values {
  const links = place.access.on(place.doctype)?.restrictions.links ?? [];
  const entries = fields.flatMap(({ fieldname, fieldtype, default: initial }) => {
    const link = links.find(
      (check) => check.table === place.table && check.fieldname === fieldname,
    );
    const own = fieldtype === 'Date' && initial === 'today' ? place.today : initial;
    const value = link?.set.defaultValue ?? own ?? (fieldtype === 'Check' ? false : undefined);
    return value === undefined ? [] : [[fieldname, value] as const];
  });
  return Object.fromEntries(entries);
}
