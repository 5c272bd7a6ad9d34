import type { UserAccess } from '../../engine/access.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import { SELECT } from '../../engine/rights.ts';
import { NOTHING } from './link-index.ts';

/** Where to look for documents: under these names, and under these values in the link index. */
export interface Lead {
  readonly names?: readonly string[];
  readonly links?: { readonly doctype: string; readonly names: readonly string[] };
}

/** One way to have a right. Each of its leads finds every document that it gives, and maybe others. */
export type Route = readonly Lead[];

/** Past this, a list of values costs a query more than it saves. */
const MOST_VALUES = 5_000;

/**
 * Narrows the search for what a user may select; undefined if it cannot be narrowed. It decides
 * nothing: the engine still judges each document that is found.
 */
export function routesTo(access: UserAccess, on: DoctypeAccess): Route[] | undefined {
  if (on.always & SELECT) return undefined;
  const user = [access.user ?? NOTHING];
  const restricted = throughRestrictions(on);
  const routes: Route[] = [[{ names: on.shares.map(({ shareName }) => shareName) }]];
  if (on.all & SELECT) routes.push(restricted);
  if ((on.team | on.own) & SELECT) routes.push([{ links: { doctype: 'User', names: user } }]);
  if (on.team & SELECT) {
    routes.push([{ links: { doctype: 'Team', names: access.teams } }, ...restricted]);
  }
  if (on.subject & SELECT) routes.push(about(on, user));
  const usable = routes.map((route) =>
    route.filter(({ links }) => (links?.names.length ?? 0) <= MOST_VALUES),
  );
  return usable.every((route) => route.length > 0) ? usable : undefined;
}

/** A restriction that only excludes gives no lead. */
function throughRestrictions({ doctype, restrictions }: DoctypeAccess): Route {
  const leads = restrictions.links.flatMap(({ set, table }): Lead[] => {
    // Even a strict restriction passes a table that has no rows.
    const empty = set.strict && table === undefined ? [] : [NOTHING];
    const names = set.passing && [...textsIn(set.passing), ...empty];
    return names ? [{ links: { doctype: set.type, names } }] : [];
  });
  const own = restrictions.ownName?.allowed;
  if (!own) return leads;
  const links = { doctype: doctype.name, names: textsIn(own.branches) };
  return [{ names: textsIn(own.named), links }, ...leads];
}

function about({ doctype }: DoctypeAccess, user: readonly string[]): Route {
  if (doctype.subject?.field === 'name') return [{ names: user }];
  const field = doctype.fields.find(({ fieldname }) => fieldname === doctype.subject?.field);
  const isIndexed = field?.fieldtype === 'Link' && field.target === 'User';
  return isIndexed ? [{ links: { doctype: 'User', names: user } }] : [];
}

function textsIn(values: Iterable<unknown>): string[] {
  return [...values].filter((value) => typeof value === 'string');
}
